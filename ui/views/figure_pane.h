#pragma once

#include "ui/controls/control_groups.h"

namespace pitchsail {

class FigureView;

/// One of a workspace's three places for a figure: a card, headed by what the figure shows now.
class FigurePane : public Card {
public:
    FigurePane(Session &session, ControlGroups &groups, Workspace workspace, int index);

    QString figure() const;
    /// Puts the drawer of controls beside the figure.
    void hold(QWidget &drawer);

private:
    void showViews(const QWidget &under);

    Session &m_session;
    Workspace m_workspace;
    int m_index;
    FigureView *m_view;
    QBoxLayout *m_body;
};

} // namespace pitchsail
