#pragma once

#include "ui/drawing/style.h"

#include <QPainter>

namespace pitchsail {

/// Draws on any device, keeping to a box.
class Canvas {
public:
    Canvas(QPainter &painter, const Style &style, const QRectF &box);

    Canvas within(const QRectF &box) const { return {m_painter, m_style, box}; }
    QPainter &painter() const { return m_painter; }
    const Style &style() const { return m_style; }
    const Theme &theme() const { return *m_style.theme; }
    const QRectF &box() const { return m_box; }
    bool isVector() const;

    void line(const QPolygonF &points, const Ink &ink) const;
    void line(QPointF from, QPointF to, const Ink &ink) const { line(QPolygonF({from, to}), ink); }
    void fill(const QPolygonF &corners, const QBrush &brush) const;
    /// A box with round ends.
    void pill(const QRectF &rectangle, const QColor &colour) const;
    /// Rectangles that stand side by side, from left to right, filled as one shape.
    void bars(const QList<QRectF> &rectangles, const QColor &colour) const;
    /// The size is the symbol's width in ems.
    void symbol(QPointF centre, Symbol symbol, const Ink &ink, double size) const;
    /// One or more lines of plain text, aligned across the rectangle and centred down it.
    void text(const QRectF &rectangle, const Lettering &lettering, Qt::Alignment alignment = Qt::AlignHCenter) const;
    /// Centred on a point, and reading upwards.
    void uprightText(QPointF centre, const Lettering &lettering) const;
    /// Cells of colour, usually with sharp edges. In a vector file they are embedded at the style's resolution.
    void cells(const QRectF &rectangle, const QImage &image,
               Qt::TransformationMode edges = Qt::FastTransformation) const;
    /// An image that has clear parts.
    void picture(const QRectF &rectangle, const QImage &image) const;

private:
    QPainter &m_painter;
    const Style &m_style;
    QRectF m_box;
};

/// Text without the characters that XML cannot hold at all.
QString printable(QString text);

/// The corners of an arrowhead that points along a direction, with its tip at the origin.
QPolygonF arrowhead(QPointF direction, double length);

} // namespace pitchsail
