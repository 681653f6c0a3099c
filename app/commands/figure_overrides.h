#pragma once

#include "app/commands/command.h"
#include "ui/document/panel_overrides.h"

namespace pitchsail {

/// The flags for a panel's axes, tones' names and annotations.
QList<QCommandLineOption> overrideOptions();

/// Annotations are added to those that are there. Throws InputError.
void applyOverrideOptions(const Arguments &arguments, PanelOverrides &overrides);

} // namespace pitchsail
