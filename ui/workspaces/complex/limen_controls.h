#pragma once

#include "ui/controls/control_groups.h"

namespace pitchsail {

/// A staircase for whoever is listening. Its result joins the class's.
void addLimenControls(ControlGroups &groups);

} // namespace pitchsail
