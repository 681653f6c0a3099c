#pragma once

#include "ui/figures/figure.h"

#include <QRectF>

namespace pitchsail {

/// Keeps names off the bars and beams that a figure has drawn, and off each other, by leaving out those with no room.
/// It works in ems with y up, before the figure is laid out, so its sizes are a little generous.
class LabelRoom {
public:
    explicit LabelRoom(const QRectF &bounds) : m_bounds(bounds) {}

    void reserve(const QRectF &mark) { m_taken << mark.normalized(); }
    /// Takes the room on one side of a point, as a Label or Caption would stand there, if it is free.
    bool claim(QPointF point, const Lettering &lettering, QPointF side);

private:
    QRectF m_bounds;
    QList<QRectF> m_taken;
};

/// About where a point of a plot will be, if its axes are of this size.
inline QPointF emsOf(QPointF point, const Plot &plot, QSizeF size)
{
    return {plot.x.shareOf(point.x()) * size.width(), plot.y.shareOf(point.y()) * size.height()};
}

} // namespace pitchsail
