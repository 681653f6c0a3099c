#include "ui/scene/projection.h"

#include <QPolygonF>

namespace pitchsail {

QVector3D towardsViewer(const Viewpoint &viewpoint)
{
    const double turned = radians(viewpoint.turn);
    const double tilted = radians(viewpoint.tilt);
    return point3(std::sin(turned) * std::cos(tilted), std::sin(tilted), std::cos(turned) * std::cos(tilted));
}

QVector3D viewersRight(const Viewpoint &viewpoint)
{
    return point3(std::cos(radians(viewpoint.turn)), 0, -std::sin(radians(viewpoint.turn)));
}

QPointF seenAt(QVector3D point, const Viewpoint &viewpoint)
{
    const QVector3D right = viewersRight(viewpoint);
    const QVector3D up = QVector3D::crossProduct(towardsViewer(viewpoint), right);
    return {QVector3D::dotProduct(point, right), QVector3D::dotProduct(point, up)};
}

Projection::Projection(const Scene &scene, const Viewpoint &viewpoint, const QRectF &viewport, const Style &style)
    : box(viewport), right(viewersRight(viewpoint)), eye(towardsViewer(viewpoint))
{
    up = QVector3D::crossProduct(eye, right);
    if (scene.levelsX && std::abs(right.x()) > 0.5F)
        up -= right * (up.x() / right.x() * std::min(1.0F, (std::abs(right.x()) - 0.5F) / 0.3F));
    const double lean = radians(scene.lean);
    std::tie(right, up) = std::pair(scaled(right, std::cos(lean)) + scaled(up, std::sin(lean)),
                                    scaled(up, std::cos(lean)) - scaled(right, std::sin(lean)));
    const QRectF natural = toPixels(scene.extent).boundingRect();
    const QRectF room = box.marginsRemoved(scene.margins.scaledBy(style.em()));
    const QVector3D middle = toScene(natural.center());
    scale =
        static_cast<float>(viewpoint.zoom
                           * std::min(std::max(room.width(), box.width() / 3) / std::max(natural.width(), 1e-3),
                                      std::max(room.height(), box.height() / 3) / std::max(natural.height(), 1e-3)));
    centre = middle - toScene(room.center());
}

QPolygonF Projection::toPixels(const Path &points) const
{
    QPolygonF pixels;
    pixels.reserve(points.size());
    for (const QVector3D point : points)
        pixels << toPixel(point);
    return pixels;
}

QVector3D Projection::toScene(QPointF pixel) const
{
    const QPointF offset = (pixel - box.center()) / scale;
    const double shear = QVector3D::dotProduct(up, right);
    return centre + scaled(right, offset.x()) - scaled(up - scaled(right, shear), offset.y() + shear * offset.x());
}

} // namespace pitchsail
