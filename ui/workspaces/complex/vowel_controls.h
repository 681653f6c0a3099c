#pragma once

#include "ui/controls/control_stack.h"

namespace pitchsail {

void addVowelControls(ControlStack &row);

} // namespace pitchsail
