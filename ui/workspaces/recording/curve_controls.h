#pragma once

#include "ui/controls/control_groups.h"

namespace pitchsail {

void addCurveControls(ControlGroups &controls);
void addVoicesChoice(ControlStack &stack);

} // namespace pitchsail
