#pragma once

#include "ui/session/session.h"

class QToolButton;

namespace pitchsail {

/// One of a workspace's three places for a figure: a menu of figures, buttons to export and enlarge, and the view.
class FigurePane : public QWidget {
public:
    FigurePane(Session &session, Workspace workspace, int index);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    QToolButton *m_explaining = nullptr;
};

} // namespace pitchsail
