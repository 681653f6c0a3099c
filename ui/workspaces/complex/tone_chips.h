#pragma once

#include "ui/controls/chip_row.h"

namespace pitchsail {

/// The chips under the tone editor, each with the row of controls that it adds: they act on all the tones at once.
void addToneChips(ChipRow &chips, ControlGroups &groups, Session &session);

} // namespace pitchsail
