#pragma once

#include "ui/session/session.h"

namespace pitchsail {

struct Answer {
    /// The largest text on the screen.
    QString headline;
    QString detail;
    /// What the headline means, on hover.
    QString about;
    /// Where there are two answers: whose the first is, whose the second is, and the second.
    QString label;
    QString secondLabel;
    QString second;
    friend bool operator==(const Answer &, const Answer &) = default;
};

/// Shows a workspace's answer. Its height never changes, so the views below hold still.
class AnswerBanner : public QWidget {
public:
    explicit AnswerBanner(Session &session);
    void setAnswer(const Answer &answer);
    const Answer &answer() const { return m_answer; }
    QSize sizeHint() const override { return {0, fontMetrics().height() * 18 / 5}; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    Session &m_session;
    Answer m_answer;
};

} // namespace pitchsail
