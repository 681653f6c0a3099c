#pragma once

#include "ui/session/session.h"

#include <QElapsedTimer>
#include <QVariantAnimation>

namespace pitchsail {

class FigureView;

/// Moves the camera of a view's scene. A scene that is let go while it turns runs on a little.
class SceneTurner {
public:
    SceneTurner(Session &session, FigureView &view);

    bool isHolding() const { return m_last.has_value(); }
    void press(QPointF pixel);
    void move(QPointF pixel);
    /// Gives the place of a press that turned nothing.
    std::optional<QPointF> release();
    void stop();
    void moveCamera(Phase turned, Phase tilted, double zoomed);

private:
    Session &m_session;
    FigureView &m_view;
    std::optional<QPointF> m_last;
    bool m_hasTurned = false;
    QElapsedTimer m_sinceMove;
    double m_degreesInMillisecond = 0;
    QVariantAnimation m_coasting;
    double m_coasted = 0;
};

} // namespace pitchsail
