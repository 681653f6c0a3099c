#include "ui/views/export/export_preview.h"

#include <QMouseEvent>
#include <QPainter>

namespace pitchsail {

ExportPreview::ExportPreview(ExportDraft &draft) : m_draft(draft)
{
    setAlignment(Qt::AlignCenter);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setAccessibleName(i18n("Preview"));
    setBackgroundRole(QPalette::Mid);
    setAutoFillBackground(true);
    setMouseTracking(true);
}

QSize ExportPreview::roomFor(QSize pixels) const
{
    return pixels.scaled((size() - QSize(16, 16)).expandedTo({32, 32}) * devicePixelRatioF(), Qt::KeepAspectRatio)
        .expandedTo({1, 1});
}

void ExportPreview::showPage(const QImage &image, QSizeF page)
{
    QPixmap picture = QPixmap::fromImage(image);
    picture.setDevicePixelRatio(devicePixelRatioF());
    m_page = page;
    setPixmap(picture);
}

QTransform ExportPreview::toWidget() const
{
    const QSizeF shown = pixmap().deviceIndependentSize();
    return QTransform::fromTranslate((width() - shown.width()) / 2, (height() - shown.height()) / 2)
        .scale(shown.width() / m_page.width(), shown.height() / m_page.height());
}

std::optional<ExportPreview::Grip> ExportPreview::gripAt(QPointF position) const
{
    if (pixmap().isNull() || m_draft.painted.size() != m_draft.recipe.panels.size())
        return std::nullopt;
    const QPointF onPage = toWidget().inverted().map(position);
    std::optional<Grip> found;
    for (int panel = 0; panel < countOf(m_draft.painted); ++panel) {
        const std::vector<PlacedAnnotation> &annotations = m_draft.painted[panel].annotations;
        const int count = std::min(countOf(annotations), countOf(m_draft.recipe.panels[panel].overrides.annotations));
        const double margin = m_draft.painted[panel].em / 2;
        for (int index = 0; index < count; ++index) {
            const PlacedAnnotation &placed = annotations[index];
            const bool onPoint = QLineF(position, placeOf(placed.point)).length() < 0.8 * fontMetrics().height();
            if (!placed.outside && (onPoint || placed.place.adjusted(-margin, 0, margin, 0).contains(onPage)))
                found = {.panel = panel,
                         .annotation = index,
                         .onText = !onPoint,
                         .pressedAt = onPage,
                         .point = placed.point,
                         .text = placed.place.center()};
        }
    }
    return found;
}

void ExportPreview::mousePressEvent(QMouseEvent *event)
{
    m_grip = event->button() == Qt::LeftButton ? gripAt(event->position()) : std::nullopt;
    if (!m_grip)
        return;
    m_draft.panel = m_grip->panel;
    m_draft.annotation = m_grip->annotation;
    m_draft.changed();
}

void ExportPreview::mouseMoveEvent(QMouseEvent *event)
{
    if (!m_grip) {
        setCursor(gripAt(event->position()) ? Qt::SizeAllCursor : Qt::ArrowCursor);
        return;
    }
    const PanelOnPage *panel = m_draft.onPage();
    Annotation *annotation = m_draft.chosenAnnotation();
    if (panel == nullptr || annotation == nullptr || pixmap().isNull())
        return;
    const QPointF moved = toWidget().inverted().map(event->position()) - m_grip->pressedAt;
    const auto within = [](QPointF at, const QRectF &box) {
        return QPointF(std::clamp(at.x(), box.left(), box.right()), std::clamp(at.y(), box.top(), box.bottom()));
    };
    const QPointF point = m_grip->onText ? m_grip->point : within(m_grip->point + moved, panel->drawing);
    if (!m_grip->onText)
        panel->point(*annotation, point);
    annotation->offset =
        panel->offsetBetween(point, m_grip->onText ? within(m_grip->text + moved, panel->box) : m_grip->text);
    m_draft.changed();
}

void ExportPreview::mouseReleaseEvent(QMouseEvent * /*event*/)
{
    m_grip.reset();
}

void ExportPreview::paintEvent(QPaintEvent *event)
{
    QLabel::paintEvent(event);
    const PanelOnPage *panel = m_draft.onPage();
    if (pixmap().isNull() || panel == nullptr || m_draft.annotation >= countOf(panel->annotations))
        return;
    const PlacedAnnotation &chosen = panel->annotations[m_draft.annotation];
    if (chosen.outside)
        return;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(palette().highlight(), 1.5, Qt::DotLine));
    painter.drawRect(toWidget().mapRect(chosen.place).adjusted(-3, -1, 3, 1));
    painter.drawEllipse(placeOf(chosen.point), 7, 7);
}

} // namespace pitchsail
