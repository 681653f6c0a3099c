#pragma once

#include "ui/controls/control_column.h"

namespace pitchsail {

/// The choice of sound, and the sliders of those that are not tones.
void addStimulusControls(ControlStack &stack);

/// The groups that shape the whole complex and add noise to it.
void addShapingControls(ControlColumn &controls);

} // namespace pitchsail
