#pragma once

#include "ui/figures/catalogue.h"

namespace pitchsail {

/// A vertex of a graph that is read downwards, with its name in a box so that no arrow can cross it.
struct GraphBox {
    /// In the plot's units, whose x runs from 0 to 1. With no size it is a dot.
    QRectF area;
    QString text;
    /// No arrow leaves it.
    bool terminal = false;
    bool chosen = false;
};

inline QRectF areaAround(QPointF middle, QSizeF size)
{
    return {middle - QPointF(size.width(), size.height()) / 2, size};
}

void addGraphBox(Plot &plot, const GraphBox &box, const Theme &theme);
/// From the foot of one box to the head of a lower one.
Curve arrowBetween(const GraphBox &from, const GraphBox &to, const Ink &ink);

} // namespace pitchsail
