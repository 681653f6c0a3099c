#pragma once

#include <QPolygonF>
#include <QRectF>

namespace pitchsail {

/// A finely sampled function of x, in pixels, with points added wherever zooming has left long straight pieces in the
/// box. It passes through every sample, never overshoots one, and keeps sharp corners. Any other line is unchanged.
QPolygonF smoothedWithin(const QPolygonF &points, const QRectF &box);

/// Many cycles get few points each, which miss the crests by turns and ripple the outline. This lifts the point nearest
/// each crest to the top of the parabola through it and its neighbours.
QPolygonF withTrueCrests(const QPolygonF &wave);

} // namespace pitchsail
