#pragma once

#include <QPolygonF>
#include <QRectF>

namespace pitchsail {

/// A finely sampled function of x, in pixels, with points added wherever zooming has left long straight pieces in the
/// box. It passes through every sample, never overshoots one, and keeps sharp corners. Any other line is unchanged.
QPolygonF smoothedWithin(const QPolygonF &points, const QRectF &box);

} // namespace pitchsail
