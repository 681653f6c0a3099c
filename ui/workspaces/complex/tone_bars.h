#pragma once

#include "ui/controls/control_stack.h"

namespace pitchsail {

/// Many tones at once: a bar for each, set by drawing across them, and under the bars a switch for each.
class ToneBars : public QWidget {
public:
    /// `choose` is told which tone the user has picked out.
    ToneBars(Session &session, const std::function<void(int)> &choose);
};

} // namespace pitchsail
