#pragma once

#include "ui/controls/control_groups.h"

namespace pitchsail {

void addRecordingTuningControls(ControlGroups &controls);

} // namespace pitchsail
