#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace pitchsail {

/// The chosen tone's phase as a hand on a clock, which can be turned. Its slider serves the keyboard.
class PhaseDial : public QWidget {
public:
    explicit PhaseDial(Session &session);
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;

private:
    Session &m_session;
    Editor::Gesture m_gesture = Editor::noGesture;
};

} // namespace pitchsail
