#pragma once

#include "ui/figures/figure.h"

namespace pitchsail {

/// Takes out what only keeps a view steady as its sound changes: keys to marks that are not there, and the labels of an
/// axis that a neighbouring plot repeats.
void finishForPrint(Figure &figure);

} // namespace pitchsail
