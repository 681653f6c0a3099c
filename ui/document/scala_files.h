#pragma once

#include "core/tuning/scale.h"

#include <QString>

namespace pitchsail {

// These throw InputError, naming the file.

Scale readScale(const QString &path);
KeyMap readKeyMap(const QString &path);
/// In Latin-1, as Scala expects, unless the description needs UTF-8.
void writeScale(const QString &path, const Scale &scale);

} // namespace pitchsail
