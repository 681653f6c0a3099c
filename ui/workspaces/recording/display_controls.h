#pragma once

#include "ui/controls/control_column.h"

namespace pitchsail {

/// What the views of a recording draw.
void addDisplayControls(ControlColumn &controls);
/// In what colours, and over which octaves.
void addColourControls(Session &session, ControlColumn &controls);

} // namespace pitchsail
