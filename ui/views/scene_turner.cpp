#include "ui/views/scene_turner.h"

#include "ui/views/figure_view.h"

namespace pitchsail {

SceneTurner::SceneTurner(Session &session, FigureView &view) : m_session(session), m_view(view)
{
    m_coasting.setStartValue(0.0);
    m_coasting.setEasingCurve(QEasingCurve::OutCubic);
    QObject::connect(&m_coasting, &QVariantAnimation::valueChanged, &view, [this](const QVariant &degrees) {
        if (m_coasting.state() != QAbstractAnimation::Running)
            return;
        moveCamera(Phase(degrees.toDouble() - m_coasted), {}, 0);
        m_coasted = degrees.toDouble();
    });
    QObject::connect(&session.editor(), &Editor::interrupted, &m_coasting, &QAbstractAnimation::stop);
}

void SceneTurner::press(QPointF pixel)
{
    stop();
    m_last = pixel;
    m_sinceMove.start();
}

void SceneTurner::move(QPointF pixel)
{
    constexpr double degreesInPixel = 0.45;
    if (!m_last || (!m_hasTurned && (pixel - *m_last).manhattanLength() < 4))
        return;
    const std::vector<Panel> &panels = m_view.figure().panels;
    const Scene *scene = panels.empty() ? nullptr : std::get_if<Scene>(&panels[0].content);
    const QPointF moved =
        QTransform().rotate(scene != nullptr ? -scene->lean.value() : 0).map(pixel - *m_last) * degreesInPixel;
    const auto milliseconds = static_cast<double>(std::max<qint64>(m_sinceMove.restart(), 4));
    m_degreesInMillisecond = std::lerp(m_degreesInMillisecond, -moved.x() / milliseconds, 0.5);
    m_hasTurned = true;
    m_last = pixel;
    moveCamera(Phase(-moved.x()), Phase(moved.y()), 0);
}

std::optional<QPointF> SceneTurner::release()
{
    const std::optional<QPointF> clicked = m_hasTurned ? std::nullopt : m_last;
    const int milliseconds = 3 * m_session.glideMilliseconds() / 2;
    // The curve starts at three times its mean speed.
    const double degrees = std::clamp(m_degreesInMillisecond * milliseconds / 3, -45.0, 45.0);
    const bool isThrown = m_hasTurned && m_sinceMove.elapsed() < 50 && std::abs(degrees) > 3;
    stop();
    if (isThrown) {
        m_coasted = 0;
        m_coasting.setEndValue(degrees);
        m_coasting.setDuration(milliseconds);
        m_coasting.start();
    }
    return clicked;
}

void SceneTurner::stop()
{
    m_coasting.stop();
    m_last.reset();
    m_hasTurned = false;
    m_degreesInMillisecond = 0;
}

void SceneTurner::moveCamera(Phase turned, Phase tilted, double zoomed)
{
    Viewpoint viewpoint = m_view.kind().viewpointIn(m_session.state(), m_session.results());
    if (!m_session.state().view.cameras.contains(m_view.kind().name))
        viewpoint = m_view.figure().viewpoint.value_or(viewpoint);
    viewpoint.turn = Phase(std::round(10 * std::remainder((viewpoint.turn + turned).value(), 360)) / 10);
    viewpoint.tilt = Phase(
        std::round(10 * std::clamp((viewpoint.tilt + tilted).value(), m_view.kind().leastTilt.value(), 90.0)) / 10);
    viewpoint.zoom = std::clamp(viewpoint.zoom * std::pow(1.15, zoomed), Viewpoint::leastZoom, Viewpoint::mostZoom);
    m_view.skipGlide();
    m_session.editor().look([&](ViewState &view) { view.cameras[m_view.kind().name] = viewpoint; });
}

} // namespace pitchsail
