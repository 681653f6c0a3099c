#pragma once

#include "ui/export/motion.h"

namespace pitchsail {

/// The arguments of `pitchsail figure` that make this very file.
QStringList figureArguments(const FigureRecipe &recipe, const QString &output, const Motion &motion);

/// Those as one line for a POSIX shell.
QString shellCommand(const QStringList &arguments);

} // namespace pitchsail
