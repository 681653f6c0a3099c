#pragma once

#include <QSlider>

namespace pitchsail {

/// A slider that moves a tenth as far with Shift, and that a screen reader reads by its value and not its position.
class FineSlider : public QSlider {
    Q_OBJECT

public:
    static constexpr int positions = 100000;

    /// What it stands for, in its own unit.
    struct Reading {
        double value = 0;
        double from = 0;
        double to = 1;
        double step = 1;
        /// Such as "585 hertz".
        QString words;
    };

    FineSlider();

    const Reading &reading() const { return m_reading; }
    void setReading(const Reading &reading);
    /// The share of the range that one pixel of the present drag covers.
    double sharePerPixel() const { return m_fineness / trackLength(); }
    /// The pixels between its two ends.
    double trackLength() const;

signals:
    /// By a screen reader, in the slider's own unit.
    void valueAsked(double value);

protected:
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    /// The wheel scrolls a list of controls, and must not change what passes under it.
    void wheelEvent(QWheelEvent *event) override;

private:
    Reading m_reading;
    double m_share = 0;
    double m_lastX = 0;
    double m_fineness = 1;
};

/// A value as it is shown, with its units and signs spelt out.
QString spoken(QString text);

} // namespace pitchsail
