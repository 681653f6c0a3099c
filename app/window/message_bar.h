#pragma once

#include "core/units/pitch_remarks.h"
#include "ui/session/session.h"

#include <QTimer>

class QLabel;

namespace pitchsail {

/// Tells of a problem without stopping anything: no dialog ever interrupts a drag.
class MessageBar : public QWidget {
public:
    explicit MessageBar(Session &session, QWidget *parent);
    QString text() const;

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    void tell(const QString &problem);
    void place();

    Session &m_session;
    QLabel *m_label;
    QTimer m_timer;
    /// They wait until the edit is over, so that they come together, and after any refusal.
    PitchRemarks m_remarks{[this] { QTimer::singleShot(0, this, [this] { tell({}); }); }};
};

} // namespace pitchsail
