#pragma once

#include "ui/session/session.h"

#include <QDeadlineTimer>

namespace pitchsail {

/// How loud the microphone is, as a bar and in decibels below full scale.
class LevelMeter : public QWidget {
public:
    explicit LevelMeter(Session &session);

    QSize sizeHint() const override { return {8 * fontMetrics().height(), fontMetrics().height() + 4}; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    void showPeak(double peak);

    Session &m_session;
    double m_peak = 0;
    QDeadlineTimer m_clipWarning;
};

} // namespace pitchsail
