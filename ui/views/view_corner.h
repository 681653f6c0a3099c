#pragma once

#include "ui/controls/control_groups.h"
#include "ui/views/figure_view.h"

namespace pitchsail {

/// What stands at the top right of a view: whether its result is whole, its settings, and its menu. The menu opens on a
/// right click too.
class ViewCorner : public QWidget {
public:
    /// The tone editor has no pane.
    ViewCorner(Session &session, ControlGroups &groups, FigureView &view, std::optional<int> pane);

private:
    void showMenu(QPoint place);

    Session &m_session;
    FigureView &m_view;
    std::optional<int> m_pane;
};

} // namespace pitchsail
