#include "ui/views/answer_banner.h"

#include "ui/drawing/canvas.h"

namespace pitchsail {

AnswerBanner::AnswerBanner(Session &session) : m_session(session)
{
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setAttribute(Qt::WA_OpaquePaintEvent);
}

void AnswerBanner::setAnswer(const Answer &answer)
{
    if (std::exchange(m_answer, answer) == answer)
        return;
    setAccessibleName(answer.headline);
    setAccessibleDescription(answer.detail);
    setToolTip("<p>" + answer.about.toHtmlEscaped() + "</p><p>" + answer.detail.toHtmlEscaped() + "</p>");
    update();
}

void AnswerBanner::paintEvent(QPaintEvent * /*event*/)
{
    const Style style = m_session.styleFor(*this);
    QPainter painter(this);
    painter.fillRect(rect(), style.theme->background);
    const Canvas canvas(painter, style, rect());
    const QRectF room = QRectF(rect()).adjusted(0.7 * style.em(), 0, -0.7 * style.em(), -0.2 * style.em());
    const double split = room.bottom() - 1.4 * style.em();
    canvas.text({room.topLeft(), QPointF(room.right(), split)},
                style.fitted({m_answer.headline, style.theme->text, 2.1, true}, room.width(), 1.2), Qt::AlignLeft);
    canvas.text({QPointF(room.left(), split), room.bottomRight()},
                style.fitted({m_answer.detail.simplified(), style.theme->muted, 1}, room.width(), 0.8), Qt::AlignLeft);
}

} // namespace pitchsail
