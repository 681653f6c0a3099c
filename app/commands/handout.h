#pragma once

#include "app/commands/command.h"

namespace pitchsail {

/// Runs `pitchsail handout` on the words after it. It needs a QGuiApplication, but no display.
int runHandoutCommand(const QStringList &words);

} // namespace pitchsail
