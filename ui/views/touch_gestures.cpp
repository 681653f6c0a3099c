#include "ui/views/touch_gestures.h"

#include "core/support/numeric.h"

#include <QApplication>
#include <QLineF>
#include <QTouchEvent>
#include <QWidget>

namespace pitchsail {

TouchGestures::TouchGestures(QWidget &widget) : QObject(&widget), m_widget(widget)
{
    widget.setAttribute(Qt::WA_AcceptTouchEvents);
    widget.installEventFilter(this);
}

void TouchGestures::sendMouse(QEvent::Type type, QPointF at)
{
    QMouseEvent event(type, at, m_widget.mapToGlobal(at), type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                      type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::LeftButton, Qt::NoModifier);
    QCoreApplication::sendEvent(&m_widget, &event);
}

void TouchGestures::lift()
{
    if (m_finger)
        sendMouse(QEvent::MouseButtonRelease, *m_finger);
    m_finger.reset();
}

void TouchGestures::zoom(double ratio, QPointF about)
{
    constexpr double ratioOfANotch = 1.25;
    const int eighths = nearestInt(120 * std::log(std::clamp(ratio, 0.1, 10.0)) / std::log(ratioOfANotch));
    QWheelEvent wheel(about, m_widget.mapToGlobal(about), {}, {0, eighths}, Qt::NoButton, Qt::NoModifier,
                      Qt::ScrollUpdate, false);
    QCoreApplication::sendEvent(&m_widget, &wheel);
}

void TouchGestures::follow(const QTouchEvent &touch)
{
    constexpr double tapReach = 24;
    const QList<QEventPoint> &fingers = touch.points();
    if (fingers.size() > 1) {
        lift();
        const QLineF between(fingers[0].position(), fingers[1].position());
        if (m_spread > 0)
            zoom(between.length() / m_spread, between.center());
        m_spread = between.length();
        return;
    }
    m_spread = 0;
    if (fingers.isEmpty() || !(touch.isBeginEvent() || m_finger))
        return;
    const QPointF at = fingers[0].position();
    if (m_finger) {
        sendMouse(QEvent::MouseMove, at);
    } else {
        const bool again = m_sinceTap.isValid() && m_sinceTap.elapsed() < QApplication::doubleClickInterval()
                           && QLineF(at, m_lastTap).length() < tapReach;
        sendMouse(again ? QEvent::MouseButtonDblClick : QEvent::MouseButtonPress, at);
        m_lastTap = at;
        m_sinceTap.start();
    }
    m_finger = at;
}

bool TouchGestures::eventFilter(QObject * /*watched*/, QEvent *event)
{
    const QEvent::Type type = event->type();
    if (const auto *gesture = type == QEvent::NativeGesture ? static_cast<QNativeGestureEvent *>(event) : nullptr;
        gesture != nullptr && gesture->gestureType() == Qt::ZoomNativeGesture) {
        zoom(1 + gesture->value(), gesture->position());
        return true;
    }
    if (type != QEvent::TouchBegin && type != QEvent::TouchUpdate && type != QEvent::TouchEnd
        && type != QEvent::TouchCancel)
        return false;
    const auto &touch = *static_cast<QTouchEvent *>(event);
    if (touch.deviceType() != QInputDevice::DeviceType::TouchScreen) // a touchpad moves the mouse
        return false;
    if (type == QEvent::TouchBegin || type == QEvent::TouchUpdate) {
        follow(touch);
    } else {
        lift();
        m_spread = 0;
    }
    event->accept();
    return true;
}

} // namespace pitchsail
