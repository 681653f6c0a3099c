#include "ui/figures/recording/label_room.h"

#include <algorithm>

namespace pitchsail {

bool LabelRoom::claim(QPointF point, const Lettering &lettering, QPointF side)
{
    const double scale = std::max(lettering.scale, tickScale);
    const double perLetter = lettering.bold ? 0.74 : 0.66;
    QRectF room(0, 0, scale * perLetter * static_cast<double>(lettering.text.size()) + 0.3, 1.05 * scale);
    room.moveCenter(point + QPointF(side.x() * (room.width() / 2 + 0.25), side.y() * (room.height() / 2 + 0.3)));
    if (!m_bounds.contains(room)
        || std::ranges::any_of(m_taken, [&](const QRectF &other) { return other.intersects(room); }))
        return false;
    m_taken << room;
    return true;
}

} // namespace pitchsail
