#pragma once

#include "ui/controls/control_stack.h"

namespace pitchsail {

/// The sliders of every tone. Pointing at one lights that tone in every view.
class ToneList : public ControlStack {
public:
    explicit ToneList(Session &session);

private:
    std::vector<QWidget *> m_rows;
};

} // namespace pitchsail
