#include "ui/views/answer_banner.h"

#include "ui/controls/look.h"
#include "ui/drawing/canvas.h"
#include <QRegularExpression>

namespace pitchsail {
namespace {

/// On at most two lines. A longer one ends with a clause, and not in the middle of a word. The tooltip has the rest.
Lettering detailThatFits(QString text, double width, const Style &style)
{
    static const QRegularExpression endOfClause("[.:;] |, (?=which|and |so )| · ");
    Lettering detail{.text = text, .colour = style.theme->muted, .scale = 1};
    if (style.sizeOf(detail).width() <= width)
        return detail;
    detail.scale = scaleOf(TypeSize::Small);
    while (style.wrapped(detail, width).text.count('\n') > 1) {
        if (!text.contains(endOfClause))
            return {};
        text.truncate(text.lastIndexOf(endOfClause));
        detail.text = text + '.';
    }
    return style.wrapped(detail, width);
}

/// Small words and then large ones, on one line.
struct Statement {
    Lettering label;
    Lettering value;

    double widthIn(const Style &style) const
    {
        return (label.text.isEmpty() ? 0 : style.sizeOf(label).width() + 0.6 * style.em())
               + style.sizeOf(value).width();
    }

    void paint(const Canvas &canvas, double left, double baseline) const
    {
        for (const Lettering &part : {label, value}) {
            const QFontMetricsF metrics(canvas.style().fontFor(part));
            canvas.text({left, baseline - metrics.ascent(), 0, metrics.height()}, part, Qt::AlignLeft);
            left += part.text.isEmpty() ? 0 : canvas.style().sizeOf(part).width() + 0.6 * canvas.style().em();
        }
    }
};

} // namespace

AnswerBanner::AnswerBanner(Session &session) : m_session(session)
{
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setAttribute(Qt::WA_OpaquePaintEvent);
}

void AnswerBanner::setAnswer(const Answer &answer)
{
    if (answer == m_answer)
        return;
    m_answer = answer;
    setAccessibleName(
        QStringList{answer.label, answer.headline, answer.secondLabel, answer.second}.join(' ').trimmed());
    setAccessibleDescription(answer.detail);
    setToolTip("<p>" + answer.about.toHtmlEscaped() + "</p><p>" + answer.detail.toHtmlEscaped() + "</p>");
    update();
}

void AnswerBanner::paintEvent(QPaintEvent * /*event*/)
{
    const Style style = m_session.styleFor(*this);
    const Theme &theme = *style.theme;
    const double em = style.em();
    QPainter painter(this);
    painter.fillRect(rect(), theme.ground);
    const Canvas canvas(painter, style, rect());
    const QRectF room = QRectF(rect()).adjusted(spacingUnit(), 0, -spacingUnit(), 0);

    Statement first{.label = {m_answer.label, theme.muted, 1},
                    .value = {m_answer.headline, theme.text, scaleOf(TypeSize::Headline), true}};
    Statement second{.label = {m_answer.secondLabel, theme.muted, 1}, .value = {m_answer.second, theme.text, 1, true}};
    const auto excess = [&] { return first.widthIn(style) + second.widthIn(style) + em - room.width(); };
    if (excess() > 0) // the second answer can do without its note name
        second.value.text = m_answer.second.section(" · ", 0, 0);
    if (excess() > 0)
        first.value = style.fitted(first.value, style.sizeOf(first.value).width() - excess(), 1);

    const double baseline = room.center().y() + 0.65 * em;
    first.paint(canvas, room.left(), baseline);
    second.paint(canvas, room.right() - second.widthIn(style), baseline);
    const double left = room.left() + first.widthIn(style) + 1.3 * em;
    const double width = room.right() - second.widthIn(style) - em - left;
    const Lettering detail = width > 8 * em ? detailThatFits(m_answer.detail.simplified(), width, style) : Lettering();
    if (detail.text.contains('\n'))
        canvas.text({left, room.top(), width, room.height()}, detail, Qt::AlignLeft);
    else
        Statement{.value = detail}.paint(canvas, left, baseline);
}

} // namespace pitchsail
