#pragma once

#include "app/commands/command.h"

namespace pitchsail {

// Each is defined in the file of its name. `figure` is apart, in figure.h, because it needs Qt's graphics.
Command analyseCommand();
Command convertCommand();
Command evaluateCommand();
Command gridCommand();
Command hearCommand();
Command intervalCommand();
Command noteCommand();
Command pitchCommand();
Command roughnessCommand();
Command scaleCommand();
Command simulateCommand();
Command sweepCommand();
Command synthCommand();

inline std::vector<Command> plainCommands()
{
    return {pitchCommand(),     hearCommand(),     sweepCommand(),  synthCommand(),    analyseCommand(),
            noteCommand(),      evaluateCommand(), gridCommand(),   simulateCommand(), intervalCommand(),
            roughnessCommand(), scaleCommand(),    convertCommand()};
}

} // namespace pitchsail
