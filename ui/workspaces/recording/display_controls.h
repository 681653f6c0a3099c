#pragma once

#include "ui/controls/control_column.h"

namespace pitchsail {

/// What the views of a recording draw, and in what colours.
void addDisplayControls(Session &session, ControlColumn &controls);

} // namespace pitchsail
