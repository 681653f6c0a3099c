#pragma once

#include "ui/controls/control_column.h"

namespace pitchsail {

/// The group for the views of the ear, in the Complex or the Recording workspace.
void addEarControls(ControlColumn &controls, Workspace workspace);

} // namespace pitchsail
