#pragma once

#include "app/commands/command.h"

namespace pitchsail {

QList<QCommandLineOption> complexOptions();

/// The first option that makes or shapes a complex, if any was given.
QString complexOptionIn(const Arguments &arguments);
/// Loads the complex given by --tone, --preset or a file into the state. Returns false if none was given.
bool loadComplex(const Arguments &arguments, const QStringList &files, State &state);

/// The same for a command that needs one, and has no other operand.
State requiredComplex(const Arguments &arguments);

/// The same, for a command whose model needs steady sines.
State requiredTones(const Arguments &arguments);

} // namespace pitchsail
