#pragma once

#include "core/tuning/scale.h"

#include <QWidget>

namespace pitchsail {

/// Asks for a name, and writes a Scala file. Throws InputError if it cannot.
void saveScale(QWidget *parent, const Scale &scale);

} // namespace pitchsail
