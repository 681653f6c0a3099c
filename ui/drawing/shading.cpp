#include "ui/drawing/shading.h"

#include <QVector2D>
#include <QVector3D>

namespace pitchsail {

namespace {

/// Smooth colour needs no more, and a file stays small.
constexpr double mostEmbeddedPixels = 1400;

QVector3D channelsOf(const QColor &colour)
{
    return QVector3D(colour.redF(), colour.greenF(), colour.blueF()) * 255;
}

/// A pixel belongs to the triangle that holds its centre, so neighbours leave no gap.
void rasterise(ShadedTriangle corners, QImage &image)
{
    std::ranges::sort(corners, {}, [](const ShadedCorner &corner) { return corner.at.y(); });
    const auto &[top, middle, bottom] = corners;
    const QVector2D toMiddle(middle.at - top.at);
    const QVector2D toBottom(bottom.at - top.at);
    const float twiceArea = toMiddle.x() * toBottom.y() - toBottom.x() * toMiddle.y();
    if (std::abs(twiceArea) < 0.05F)
        return;
    const QVector3D start = channelsOf(top.colour);
    const QVector3D atMiddle = channelsOf(middle.colour) - start;
    const QVector3D atBottom = channelsOf(bottom.colour) - start;
    const QVector3D across = (atMiddle * toBottom.y() - atBottom * toMiddle.y()) / twiceArea;
    const QVector3D down = (atBottom * toMiddle.x() - atMiddle * toBottom.x()) / twiceArea;
    const auto firstPixel = [](double edge, int size) { return ceilInt(std::clamp<double>(edge - 0.5, 0, size)); };
    const auto fixedPoint = [](float value) { return static_cast<int>(std::clamp(value, -256.0F, 256.0F) * 65536); };
    for (int row = firstPixel(top.at.y(), image.height()); row < firstPixel(bottom.at.y(), image.height()); ++row) {
        const double y = row + 0.5;
        const auto xOn = [y](QPointF from, QPointF to) {
            return from.x() + (to.x() - from.x()) * (y - from.y()) / (to.y() - from.y());
        };
        const auto [left, right] = std::minmax(
            {xOn(top.at, bottom.at), y < middle.at.y() ? xOn(top.at, middle.at) : xOn(middle.at, bottom.at)});
        const int first = firstPixel(left, image.width());
        const int end = firstPixel(right, image.width());
        const QVector3D colour = start + across * static_cast<float>(first + 0.5 - top.at.x())
                                 + down * static_cast<float>(y - top.at.y()) + QVector3D(0.5F, 0.5F, 0.5F);
        int red = fixedPoint(colour.x());
        int green = fixedPoint(colour.y());
        int blue = fixedPoint(colour.z());
        const std::array steps{fixedPoint(across.x()), fixedPoint(across.y()), fixedPoint(across.z())};
        auto *const pixels = reinterpret_cast<QRgb *>(image.scanLine(row));
        for (int column = first; column < end; ++column) {
            pixels[column] = qRgb(red >> 16, green >> 16, blue >> 16);
            red += steps[0];
            green += steps[1];
            blue += steps[2];
        }
    }
}

} // namespace

void paintShaded(const Canvas &canvas, std::span<const ShadedTriangle> triangles, double opacity)
{
    QPolygonF corners;
    for (const ShadedTriangle &triangle : triangles)
        corners << triangle[0].at << triangle[1].at << triangle[2].at;
    const QRectF bounds = corners.boundingRect() & canvas.box();
    if (bounds.isEmpty())
        return;
    double scale = canvas.style().imageScale;
    if (canvas.isVector())
        scale = std::min(scale, mostEmbeddedPixels / std::max(bounds.width(), bounds.height()));
    const QRect pixels = QRectF(bounds.topLeft() * scale, bounds.size() * scale).toAlignedRect();
    QImage image(pixels.size(), QImage::Format_ARGB32_Premultiplied);
    if (image.isNull())
        throw std::bad_alloc();
    image.fill(Qt::transparent);
    for (ShadedTriangle triangle : triangles) {
        for (ShadedCorner &corner : triangle)
            corner.at = corner.at * scale - pixels.topLeft();
        rasterise(triangle, image);
    }
    if (opacity < 1) { // in the image, since an SVG from Qt would forget the painter's
        QPainter fading(&image);
        fading.setCompositionMode(QPainter::CompositionMode_DestinationIn);
        fading.fillRect(image.rect(), withAlpha(Qt::black, opacity));
    }
    const QRectF place(QPointF(pixels.topLeft()) / scale, QSizeF(pixels.size()) / scale);
    canvas.picture(place, image);
}

} // namespace pitchsail
