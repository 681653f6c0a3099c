#pragma once

#include "ui/views/export/export_form.h"

#include <QLabel>

namespace pitchsail {

/// The page as it will be, on which annotations are dragged.
class ExportPreview : public QLabel {
public:
    explicit ExportPreview(ExportDraft &draft);

    /// The most pixels that a picture of this size can have here.
    QSize roomFor(QSize pixels) const;
    /// The page is in the units of the draft's painted panels.
    void showPage(const QImage &image, QSizeF page);
    /// Where a point of the page is in this widget.
    QPointF placeOf(QPointF onPage) const { return toWidget().map(onPage); }

protected:
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    /// A hold on an annotation's text or point, with where both were on the page.
    struct Grip {
        int panel = 0;
        int annotation = 0;
        bool onText = false;
        QPointF pressedAt;
        QPointF point;
        QPointF text;
    };

    QTransform toWidget() const;
    std::optional<Grip> gripAt(QPointF position) const;

    ExportDraft &m_draft;
    QSizeF m_page;
    std::optional<Grip> m_grip;
};

} // namespace pitchsail
