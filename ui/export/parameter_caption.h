#pragma once

#include "ui/figures/figure.h"

namespace pitchsail {

/// The settings that a reader of a figure needs in order to make it again.
QString parameterCaption(const FigureKind &kind, const State &state, Results &results);

/// The files behind a figure that could be read only in part.
QStringList damagedFiles(const FigureKind &kind, const State &state, Results &results);
QString damageSentence(const QString &path);

} // namespace pitchsail
