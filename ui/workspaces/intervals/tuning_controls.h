#pragma once

#include "ui/controls/control_stack.h"

namespace pitchsail {

/// Choosing, opening, editing and saving tunings, and the keyboard that plays them.
void addTuningChoices(ControlStack &stack);

} // namespace pitchsail
