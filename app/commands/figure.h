#pragma once

#include "app/commands/command.h"

namespace pitchsail {

/// Runs `pitchsail figure` on the words after it. It needs a QGuiApplication, but no display.
int runFigureCommand(const QStringList &words);

} // namespace pitchsail
