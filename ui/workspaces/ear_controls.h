#pragma once

#include "ui/controls/control_groups.h"

namespace pitchsail {

/// The group for the views of the ear, in the Complex or the Recording workspace.
void addEarControls(ControlGroups &controls, Workspace workspace);

} // namespace pitchsail
