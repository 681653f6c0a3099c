#include "ui/scene/relief_painter.h"

namespace pitchsail {

namespace {

/// All four channels, by a share in 256ths.
QRgb timesShare(QRgb pixel, unsigned share)
{
    return ((pixel & 0xFF00FFU) * share >> 8U & 0xFF00FFU) | ((pixel >> 8U & 0xFF00FFU) * share & 0xFF00FF00U);
}

/// By its centre. Left of the image it may be one out, which does no harm.
int firstPixelAfter(double x)
{
    return static_cast<int>(x + 1.5) - 1;
}

class ReliefRaster {
public:
    ReliefRaster(QImage &image, const Projection &projection, QPointF corner, double scale)
        : m_pixels(reinterpret_cast<QRgb *>(image.bits())), m_size(image.size()), m_projection(projection),
          m_corner(corner), m_scale(scale)
    {
    }

    void add(const Relief &relief)
    {
        m_horizon.assign(m_size.width(), static_cast<float>(m_size.height()));
        m_pixelsInHeight = static_cast<float>(-stepOf({0, relief.fullHeight, 0}).y() / 255);
        const QPointF origin = m_projection.toPixel(relief.origin) * m_scale - m_corner;
        const QPointF byColumn = stepOf({relief.columnStep, 0, 0});
        const QPointF byRow = stepOf({0, 0, relief.rowStep});
        const double firstColumn = std::max(0.0F, (relief.fromX - relief.origin.x()) / relief.columnStep);
        const double lastColumn =
            std::min<double>(relief.field.width() - 1, (relief.toX - relief.origin.x()) / relief.columnStep);
        const auto *field = reinterpret_cast<const QRgb *>(relief.field.constBits());
        const int columns = relief.field.width();
        const int rows = relief.field.height();
        // The slices are rows, unless those are seen nearly end on.
        if (std::abs(m_projection.right.x()) > 0.2F) {
            for (int slice = 0; slice < rows; ++slice) {
                const int row = m_projection.eye.z() > 0 ? rows - 1 - slice : slice;
                addSlice({field + row * columns, 1, firstColumn, lastColumn}, origin + byRow * row, byColumn, byRow);
            }
            return;
        }
        for (int slice = ceilInt(firstColumn); slice <= lastColumn; ++slice) {
            const int column = m_projection.eye.x() > 0 ? ceilInt(firstColumn) + floorInt(lastColumn) - slice : slice;
            addSlice({field + column, columns, 0, rows - 1.0}, origin + byColumn * column, byRow, byColumn);
        }
    }

private:
    struct Slice {
        const QRgb *values;
        int stride;
        double first;
        double last;
    };

    QPointF stepOf(QVector3D step) const { return m_projection.direction(step) * m_scale; }

    void addSlice(const Slice &slice, QPointF start, QPointF along, QPointF toNextSlice)
    {
        // Each slice reaches down to the floor of the one before it, so that no gap opens between them.
        const auto reach = static_cast<float>(std::abs(toNextSlice.y() - along.y() * toNextSlice.x() / along.x()));
        const auto perPixel = static_cast<float>(1 / along.x());
        const auto slope = static_cast<float>(along.y());
        for (int index = floorInt(slice.first); index < slice.last; ++index) {
            const QRgb from = slice.values[index * slice.stride];
            const QRgb to = slice.values[(index + 1) * slice.stride];
            if ((from | to) == 0)
                continue;
            const QRgb fromColour = (from != 0 ? from : to) | 0xFF000000U;
            const QRgb toColour = (to != 0 ? to : from) | 0xFF000000U;
            const auto fromHeight = static_cast<float>(qAlpha(from)) * m_pixelsInHeight;
            const auto rise = static_cast<float>(qAlpha(to)) * m_pixelsInHeight - fromHeight;
            const auto [left, right] = std::minmax({start.x() + along.x() * std::max<double>(index, slice.first),
                                                    start.x() + along.x() * std::min(index + 1.0, slice.last)});
            const auto firstFloor = static_cast<float>(start.y() + along.y() * index);
            const auto firstX = static_cast<float>(start.x() + along.x() * index - 0.5);
            const int end = std::min(firstPixelAfter(right), m_size.width());
            for (int x = std::max(0, firstPixelAfter(left)); x < end; ++x) {
                const float share = std::clamp((static_cast<float>(x) - firstX) * perPixel, 0.0F, 1.0F);
                const float floor = firstFloor + slope * share;
                const float top = std::max(0.0F, floor - fromHeight - rise * share);
                const float bottom = std::min(floor + reach, m_horizon[x]);
                if (top >= bottom)
                    continue;
                const auto weight = static_cast<unsigned>(256 * share);
                cover(x, top, bottom, timesShare(fromColour, 256 - weight) + timesShare(toColour, weight));
                m_horizon[x] = top;
            }
        }
    }

    /// Behind what is there already. A pixel at either end is only partly covered, which smooths the edges.
    void cover(int x, float top, float bottom, QRgb colour)
    {
        QRgb *pixel = m_pixels + static_cast<std::ptrdiff_t>(top) * m_size.width() + x;
        const int end = static_cast<int>(256 * bottom);
        for (int from = static_cast<int>(256 * top); from < end; pixel += m_size.width()) {
            const int next = std::min(end, (from / 256 + 1) * 256);
            *pixel += timesShare(colour, std::min(next - from, 255 - qAlpha(*pixel)));
            from = next;
        }
    }

    QRgb *m_pixels;
    QSize m_size;
    const Projection &m_projection;
    QPointF m_corner;
    double m_scale;
    float m_pixelsInHeight = 0;
    std::vector<float> m_horizon;
};

} // namespace

void paintReliefs(const Canvas &canvas, std::span<const Relief> reliefs, const Projection &projection)
{
    QRectF bounds;
    for (const Relief &relief : reliefs) {
        const QVector3D &origin = relief.origin;
        const float depth = relief.rowStep * static_cast<float>(relief.field.height());
        bounds |= projection
                      .toPixels(boxCorners({relief.fromX, origin.y(), origin.z()},
                                           {relief.toX, origin.y() + relief.fullHeight, origin.z() + depth}))
                      .boundingRect();
    }
    bounds &= canvas.box();
    const double scale = canvas.style().imageScale;
    const QRect pixels = QRectF(bounds.topLeft() * scale, bounds.size() * scale).toAlignedRect();
    if (pixels.isEmpty())
        return;
    QImage image(pixels.size(), QImage::Format_ARGB32_Premultiplied);
    if (image.isNull())
        throw std::bad_alloc();
    image.fill(Qt::transparent);
    ReliefRaster raster(image, projection, pixels.topLeft(), scale);
    for (const Relief &relief : reliefs)
        raster.add(relief);
    canvas.picture({QPointF(pixels.topLeft()) / scale, QSizeF(pixels.size()) / scale}, image);
}

} // namespace pitchsail
