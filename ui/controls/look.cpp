#include "ui/controls/look.h"

#include "core/support/numeric.h"

#include <QApplication>
#include <QPainter>
#include <QScreen>
#include <QScrollArea>
#include <QScrollBar>

namespace pitchsail {
namespace {

constexpr const char *lookProperty = "look";

/// Never narrower than what it holds.
class UprightScroller : public QScrollArea {
public:
    QSize sizeHint() const override { return widget()->sizeHint() + QSize(barWidth(), 0); }
    QSize minimumSizeHint() const override
    {
        return {widget()->minimumSizeHint().width() + barWidth(), controlHeight()};
    }

private:
    int barWidth() const { return verticalScrollBar()->sizeHint().width(); }
};

int bodyPixels()
{
    return QFontInfo(QApplication::font()).pixelSize();
}

} // namespace

QFont typeOf(TypeSize size, bool bold)
{
    QFont font = QApplication::font();
    font.setPixelSize(nearestInt(bodyPixels() * scaleOf(size)));
    font.setBold(bold);
    return font;
}

int spacingUnit()
{
    return std::clamp(2 * nearestInt(bodyPixels() / 3.5), 4, 12);
}

int controlHeight()
{
    return bodyPixels() + std::min(bodyPixels(), 16);
}

void setLook(QWidget &widget, Look look)
{
    widget.setProperty(lookProperty, static_cast<int>(look));
    widget.setAttribute(Qt::WA_Hover);
    widget.update();
}

Look lookOf(const QWidget *widget)
{
    return widget == nullptr ? Look::Plain : static_cast<Look>(widget->property(lookProperty).toInt());
}

void Card::paintEvent(QPaintEvent * /*event*/)
{
    // Rectangles are far quicker to fill than one large rounded shape, and this lies under every slider.
    const int radius = spacingUnit();
    QPainter painter(this);
    painter.fillRect(rect().adjusted(radius, 0, -radius, 0), palette().base());
    painter.fillRect(0, radius, radius, height() - 2 * radius, palette().base());
    painter.fillRect(width() - radius, radius, radius, height() - 2 * radius, palette().base());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(palette().base());
    for (const int x : {radius, width() - radius}) {
        for (const int y : {radius, height() - radius})
            painter.drawEllipse(QPoint(x, y), radius, radius);
    }
}

ElidedLabel::ElidedLabel(QPalette::ColorRole role)
{
    setTextFormat(Qt::PlainText);
    setForegroundRole(role);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

void ElidedLabel::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.drawText(rect(), static_cast<int>(alignment()), fontMetrics().elidedText(text(), Qt::ElideRight, width()));
}

void fitToScreen(QWidget &dialog, QSize lines)
{
    constexpr QSize windowFrame(8, 36);
    const QScreen *screen = dialog.parentWidget() != nullptr ? dialog.parentWidget()->screen() : dialog.screen();
    dialog.resize((lines * dialog.fontMetrics().height()).boundedTo(screen->availableSize() - windowFrame));
}

QWidget *scrolling(QWidget *content)
{
    auto *area = new UprightScroller;
    area->setWidget(content);
    content->setAutoFillBackground(false);
    area->viewport()->setAutoFillBackground(false);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

} // namespace pitchsail
