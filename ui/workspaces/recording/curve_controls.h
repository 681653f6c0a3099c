#pragma once

#include "ui/controls/control_column.h"

namespace pitchsail {

void addCurveControls(ControlColumn &controls);
void addVoicesChoice(ControlStack &stack);

} // namespace pitchsail
