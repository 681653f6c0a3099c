#pragma once

#include "ui/controls/control_groups.h"

namespace pitchsail {

/// How the spectrogram and the spectrum at the cursor are measured.
void addSpectrumControls(ControlGroups &controls);

} // namespace pitchsail
