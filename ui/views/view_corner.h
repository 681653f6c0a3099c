#pragma once

#include "ui/controls/control_groups.h"
#include "ui/controls/control_stack.h"
#include "ui/figures/figure.h"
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
    void showSwitches();
    ButtonSpec buttonFor(const ViewSwitch &way) const;

    Session &m_session;
    FigureView &m_view;
    std::optional<int> m_pane;
    QWidget *m_switches;
    const FigureKind *m_switchesOf = nullptr;
};

} // namespace pitchsail
