#pragma once

#include "ui/controls/control_column.h"

namespace pitchsail {

void addRecordingTuningControls(ControlColumn &controls);

} // namespace pitchsail
