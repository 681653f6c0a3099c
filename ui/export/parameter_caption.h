#pragma once

#include "ui/figures/figure.h"

namespace pitchsail {

/// The settings that a reader of a figure needs in order to make it again.
QString parameterCaption(const FigureKind &kind, const State &state, Results &results);

/// A sentence on each thing that was left out of the files behind a figure.
QStringList omissionsFromFiles(const FigureKind &kind, const State &state, Results &results);

} // namespace pitchsail
