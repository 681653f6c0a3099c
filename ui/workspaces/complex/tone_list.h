#pragma once

#include "ui/controls/control_stack.h"

namespace pitchsail {

/// The sliders of every tone. Pointing at one lights that tone in every view.
class ToneList : public ControlStack {
public:
    explicit ToneList(Session &session);

private:
    /// With more, they are bars, and only the chosen one has sliders.
    static constexpr std::size_t mostListed = 4;

    void showRows();

    int m_chosen = 0;
    int m_first = 0;
    std::vector<QWidget *> m_rows;
};

} // namespace pitchsail
