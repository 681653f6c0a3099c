#pragma once

#include "ui/controls/control_column.h"

namespace pitchsail {

/// How the spectrogram and the spectrum at the cursor are measured.
void addSpectrumControls(ControlColumn &controls);

} // namespace pitchsail
