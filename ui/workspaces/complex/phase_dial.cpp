#include "ui/workspaces/complex/phase_dial.h"

#include "ui/controls/look.h"

#include <QMouseEvent>
#include <QPainter>

namespace pitchsail {

PhaseDial::PhaseDial(Session &session) : m_session(session)
{
    setAccessibleName(i18n("Dial of the phase"));
    setToolTip(i18n("Turn it to set the phase."));
    setCursor(Qt::PointingHandCursor);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    session.watch(this, [this] { update(); });
}

QSize PhaseDial::sizeHint() const
{
    return {controlHeight(), controlHeight()};
}

void PhaseDial::paintEvent(QPaintEvent * /*event*/)
{
    const int tone = m_session.state().chosenTone();
    const double angle = radians(m_session.state().complex.tones[tone].tone.phase);
    const QColor colour = m_session.theme().tone(tone);
    const QPointF centre = QRectF(rect()).center();
    const double radius = 0.39 * width();
    const QPointF tip = centre + QPointF(std::cos(angle), -std::sin(angle)) * radius;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(m_session.theme().tint(m_session.theme().muted, 0.6), 1.2));
    painter.drawEllipse(centre, radius, radius);
    painter.setPen(QPen(colour, 2, Qt::SolidLine, Qt::RoundCap));
    painter.setBrush(colour);
    painter.drawLine(centre, tip);
    painter.drawEllipse(tip, radius / 6, radius / 6);
}

void PhaseDial::mousePressEvent(QMouseEvent *event)
{
    m_gesture = m_session.editor().newGesture();
    m_session.setDragging(true);
    mouseMoveEvent(event);
}

void PhaseDial::mouseMoveEvent(QMouseEvent *event)
{
    const Phase angle = reduced(Phase(std::round(QLineF(QRectF(rect()).center(), event->position()).angle())));
    m_session.editor().edit(
        i18n("Turn the phase"),
        [angle](State &state) {
            state.complex.set({ParameterKind::PhaseAngle, state.chosenTone()}, angle.value());
        },
        m_gesture);
}

void PhaseDial::mouseReleaseEvent(QMouseEvent * /*event*/)
{
    m_session.setDragging(false);
}

} // namespace pitchsail
