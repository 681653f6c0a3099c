#pragma once

#include <QElapsedTimer>
#include <QEvent>
#include <QObject>
#include <QPointF>

#include <optional>

class QTouchEvent;
class QWidget;

namespace pitchsail {

/// Makes one finger on a widget the mouse, and a pinch the wheel.
class TouchGestures : public QObject {
public:
    explicit TouchGestures(QWidget &widget);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void follow(const QTouchEvent &touch);
    void sendMouse(QEvent::Type type, QPointF at);
    void lift();
    /// By the ratio of the fingers' distances.
    void zoom(double ratio, QPointF about);

    QWidget &m_widget;
    /// Where the one finger is, while it is the mouse.
    std::optional<QPointF> m_finger;
    QPointF m_lastTap;
    QElapsedTimer m_sinceTap;
    double m_spread = 0;
};

} // namespace pitchsail
