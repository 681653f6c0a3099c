#pragma once

#include "ui/controls/control_groups.h"

namespace pitchsail {

/// What the views of a recording draw.
void addDisplayControls(ControlGroups &controls);
/// In what colours, and over which octaves.
void addColourControls(Session &session, ControlGroups &controls);

/// From the notes alone, through their harmonics, to everything.
SliderSpec amountShownSlider();

} // namespace pitchsail
