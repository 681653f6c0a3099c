#pragma once

#include <QLineF>
#include <QPolygonF>
#include <QRectF>

#include <optional>

namespace pitchsail {

// Geometry is clipped before it is drawn, because Qt's SVG writer ignores a painter's clip.

std::optional<QLineF> clippedLine(const QLineF &line, const QRectF &box);
QList<QPolygonF> clippedPolyline(const QPolygonF &points, const QRectF &box);
QPolygonF clippedPolygon(QPolygonF corners, const QRectF &box);

double distanceToLine(QPointF point, const QLineF &line);

} // namespace pitchsail
