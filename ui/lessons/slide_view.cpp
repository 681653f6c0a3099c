#include "ui/lessons/slide_view.h"

#include "ui/controls/look.h"
#include "ui/drawing/picture_file.h"

#include <QPainter>

namespace pitchsail {
namespace {

constexpr int centredLines = int{Qt::AlignHCenter} | int{Qt::TextWordWrap};

/// Sets the largest type, up to so many pixels, at which the text fits. Gives the height that it takes.
int fitSlideType(QPainter &painter, const QString &text, QSize room, int pixels, bool bold)
{
    if (text.isEmpty())
        return 0;
    for (QFont font = typeOf(TypeSize::Body, bold);; pixels = pixels * 9 / 10) {
        font.setPixelSize(std::max(pixels, 8));
        painter.setFont(font);
        const QSize taken = painter.boundingRect(QRect({}, room), centredLines, text).size();
        if ((taken.height() <= room.height() && taken.width() <= room.width()) || pixels <= 8)
            return std::min(taken.height(), room.height());
    }
}

} // namespace

SlideView::SlideView(Session &session) : m_session(session)
{
    setAttribute(Qt::WA_OpaquePaintEvent);
    session.watch(this, [this] { refresh(); });
}

void SlideView::refresh()
{
    constexpr int longestSide = 3840;
    const LessonStep *step = m_session.editor().document().step();
    if (step == nullptr)
        return;
    m_title = step->title;
    m_text = step->text;
    if (std::exchange(m_path, step->picture) != step->picture) {
        m_picture = {};
        m_fault.clear();
        try {
            m_picture = m_path.isEmpty() ? QImage() : readPicture(m_path, longestSide);
        } catch (const InputError &error) {
            m_fault = translated(error);
        }
    }
    if (m_title.isEmpty() && m_text.isEmpty() && m_path.isEmpty() && !m_session.isPresenting())
        m_text = i18n("Type this slide's title and text on the right.");
    setAccessibleName(m_title);
    setAccessibleDescription(m_text);
    update();
}

void SlideView::paintEvent(QPaintEvent * /*event*/)
{
    const Theme &theme = m_session.theme();
    const bool hasPicture = !m_path.isEmpty();
    const int gap = height() / 40;
    QRect room = rect().marginsRemoved(QMargins() + (hasPicture ? gap : 4 * gap));
    QPainter painter(this);
    painter.fillRect(rect(), theme.background);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    const int textHeight =
        fitSlideType(painter, m_text, {room.width(), room.height() / (hasPicture ? 5 : 2)}, height() / 20, false);
    const QFont textFont = painter.font();
    const int titleHeight = fitSlideType(painter, m_title, {room.width(), room.height() / (hasPicture ? 7 : 3)},
                                         height() / (hasPicture ? 16 : 10), true);
    if (!hasPicture)
        room = {room.left(), room.center().y() - (titleHeight + textHeight) / 2 - gap, room.width(),
                titleHeight + textHeight + 2 * gap};
    painter.setPen(theme.text);
    painter.drawText(room, centredLines, m_title);
    painter.setFont(textFont);
    painter.drawText(room, centredLines | int{Qt::AlignBottom}, m_text);
    const QRect frame = room.adjusted(0, titleHeight + gap / 2, 0, -textHeight - gap / 2);
    QRect place({}, m_picture.size().scaled(frame.size(), Qt::KeepAspectRatio));
    place.moveCenter(frame.center());
    if (!m_picture.isNull() && !frame.isEmpty()) {
        painter.fillRect(place, Qt::white); // a drawing with no background is made for paper
        painter.drawImage(place, m_picture.scaled(place.size() * devicePixelRatioF(), Qt::IgnoreAspectRatio,
                                                  Qt::SmoothTransformation));
    }
    painter.setFont(typeOf(TypeSize::Body));
    painter.setPen(theme.warning);
    painter.drawText(frame, centredLines | int{Qt::AlignVCenter}, m_fault);
}

} // namespace pitchsail
