#pragma once

#include "ui/controls/control_stack.h"

namespace pitchsail {

/// The sliders of each sound that is not steady tones. They show while it is the kind of sound.
void addStimulusSliders(ControlStack &stack);

void addTremoloControls(ControlStack &row);
void addVibratoControls(ControlStack &row);
void addEarChoice(ControlStack &row);

} // namespace pitchsail
