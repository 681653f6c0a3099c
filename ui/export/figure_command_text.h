#pragma once

#include "ui/export/motion.h"

#include <QJsonValue>

namespace pitchsail {

/// What `pitchsail figure` shows of a recording unless it is told.
void chooseUsualPassage(State &state, const FigureKind &kind, bool asNumbers);

/// The arguments of `pitchsail figure` that make this very file.
QStringList figureArguments(const FigureRecipe &recipe, const QString &output, const Motion &motion);

enum class Shell { Posix, WindowsPrompt };
#ifdef Q_OS_WIN
inline constexpr Shell nativeShell = Shell::WindowsPrompt;
#else
inline constexpr Shell nativeShell = Shell::Posix;
#endif

/// Those as one line to type.
QString shellCommand(const QStringList &arguments, Shell shell = nativeShell);

/// The keys that `--set` takes for a figure, with their values in this state.
std::vector<std::pair<QString, QJsonValue>> settingsOf(const FigureKind &kind, const State &state);

} // namespace pitchsail
