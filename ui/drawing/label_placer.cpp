#include "ui/drawing/label_placer.h"

#include <QTransform>

namespace pitchsail {

std::optional<QRectF> LabelPlacer::place(QPointF anchor, QSizeF size, QPointF direction, bool mayMove)
{
    if (!m_box.adjusted(-m_gap, -m_gap, m_gap, m_gap).contains(anchor) || size.width() > m_box.width() + 1)
        return std::nullopt;
    const std::optional<QRectF> room = findRoom(anchor, size, direction, mayMove, /*sparing=*/mayMove);
    return room || !mayMove || m_spared.isEmpty() ? room
                                                  : findRoom(anchor, size, direction, mayMove, /*sparing=*/false);
}

std::optional<QRectF> LabelPlacer::findRoom(QPointF anchor, QSizeF size, QPointF direction, bool mayMove, bool sparing)
{
    for (const double distance : {m_gap, m_gap + size.height()}) {
        for (const double angle : {0, 45, -45, 90, -90, 180}) {
            QPointF way = QTransform().rotate(angle).map(direction);
            way /= std::max({std::abs(way.x()), std::abs(way.y()), 1e-9});
            QRectF room({}, size);
            room.moveCenter(
                anchor
                + QPointF(way.x() * (size.width() / 2 + distance), way.y() * (size.height() / 2 + distance * 0.7)));
            room.moveLeft(std::max(m_box.left(), std::min(room.left(), m_box.right() - size.width())));
            room.moveTop(std::max(m_box.top(), std::min(room.top(), m_box.bottom() - size.height())));
            // Glyphs do not fill their line, so labels may come a little closer vertically than their boxes.
            const QRectF ink = room.adjusted(-m_gap / 4, m_gap / 6, m_gap / 4, -m_gap / 6);
            const auto touched = [&](const QRectF &other) { return other.intersects(ink); };
            if (std::ranges::none_of(m_taken, touched) && !(sparing && std::ranges::any_of(m_spared, touched))) {
                m_taken << ink;
                return room;
            }
            if (!mayMove)
                return std::nullopt;
        }
    }
    return std::nullopt;
}

} // namespace pitchsail
