#include "ui/drawing/label_placer.h"

#include "ui/drawing/clipping.h"

#include <QTransform>

#include <algorithm>

namespace pitchsail {

QRectF keptInside(QRectF place, const QRectF &box)
{
    place.moveLeft(std::max(box.left(), std::min(place.left(), box.right() - place.width())));
    place.moveTop(std::max(box.top(), std::min(place.top(), box.bottom() - place.height())));
    return place;
}

int LabelPlacer::marksUnder(const QRectF &ink) const
{
    const auto crosses = [&](const QPolygonF &line) {
        for (qsizetype i = 1; i < line.size(); ++i) {
            const QRectF span = QRectF(line[i - 1], line[i]).normalized().adjusted(-0.01, -0.01, 0.01, 0.01);
            if (span.intersects(ink) && !clippedPolyline(line.mid(i - 1, 2), ink).empty())
                return true;
        }
        return false;
    };
    // Hiding a mark is worse than crossing a line.
    return static_cast<int>(
        2 * std::ranges::count_if(m_spared, [&](const QRectF &mark) { return mark.intersects(ink); })
        + std::ranges::count_if(m_lines, crosses));
}

std::optional<QRectF> LabelPlacer::place(QPointF anchor, QSizeF size, QPointF direction, bool mayMove)
{
    if (!m_box.adjusted(-m_gap, -m_gap, m_gap, m_gap).contains(anchor) || size.width() > m_box.width() + 1)
        return std::nullopt;
    // Glyphs do not fill their line, so labels may come a little closer vertically than their boxes.
    const auto inkOf = [&](const QRectF &room) { return room.adjusted(-m_gap / 4, m_gap / 8, m_gap / 4, -m_gap / 8); };
    constexpr std::array angles{0, 45, -45, 90, -90, 135, -135, 180};
    std::optional<QRectF> best;
    int leastCost = std::numeric_limits<int>::max();
    for (std::size_t attempt = 0; attempt < (mayMove ? 2 * angles.size() : 1) && leastCost > 0; ++attempt) {
        const bool far = attempt >= angles.size();
        const double distance = m_gap + (far ? size.height() : 0);
        QPointF way = QTransform().rotate(angles[attempt % angles.size()]).map(direction);
        way /= std::max({std::abs(way.x()), std::abs(way.y()), 1e-9});
        QRectF room({}, size);
        room.moveCenter(
            anchor + QPointF(way.x() * (size.width() / 2 + distance), way.y() * (size.height() / 2 + distance * 0.7)));
        room = keptInside(room, m_box);
        if (std::ranges::any_of(m_taken, [&](const QRectF &other) { return other.intersects(inkOf(room)); }))
            continue;
        const int cost = mayMove ? 2 * marksUnder(room.adjusted(0, m_gap / 4, 0, -m_gap / 4)) + (far ? 1 : 0) : 0;
        if (cost < leastCost)
            std::tie(best, leastCost) = std::pair(room, cost);
    }
    if (best)
        m_taken << inkOf(*best);
    return best;
}

} // namespace pitchsail
