#pragma once

#include "ui/figures/answer.h"
#include "ui/session/session.h"

namespace pitchsail {

/// Shows a workspace's answer. Its height never changes, so the views below hold still.
class AnswerBanner : public QWidget {
public:
    explicit AnswerBanner(Session &session);
    void setAnswer(const Answer &answer);
    const Answer &answer() const { return m_answer; }
    QSize sizeHint() const override { return {0, fontMetrics().height() * 14 / 5}; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    Session &m_session;
    Answer m_answer;
};

} // namespace pitchsail
