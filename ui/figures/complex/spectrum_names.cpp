#include "ui/figures/complex/spectrum_names.h"

#include <numeric>

namespace pitchsail {

SpectrumNames::SpectrumNames(const Plot &plot, QSizeF size, const QPolygonF &tops, const QStringList &names)
    : m_area((size - QSizeF(5.5, 9)).expandedTo({4, 4})), m_sides(tops.size())
{
    QList<QRectF> stems;
    for (const QPointF top : tops)
        stems.emplace_back(plot.x.shareOf(top.x()) * m_area.width() - 0.25, 0, 0.5,
                           plot.y.shareOf(top.y()) * m_area.height() + 0.25);
    std::vector<int> order(tops.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](int stem) { return tops[stem].y(); });
    // Among many, a name that is off to one side could be taken for a neighbour's.
    const QList<double> sides = tops.size() <= 6 ? QList{0.0, -1.0, 1.0} : QList{0.0};
    for (const int stem : order) {
        const auto beside = [&](const QRectF &other) { return std::abs(other.left() - stems[stem].left()) < 0.6; };
        if (sides.size() == 1 && std::ranges::count_if(stems, beside) > 1)
            continue;
        const double width = 0.58 * static_cast<double>(names[stem].size()) + 0.2;
        for (const double side : sides) {
            const QRectF box(stems[stem].center().x() - width / 2 + side * (width / 2 + 0.35),
                             stems[stem].bottom() + 0.1, width, 1);
            const auto touches = [&](const QRectF &other) { return other.intersects(box); };
            if (std::ranges::none_of(stems, touches) && std::ranges::none_of(m_boxes, touches)) {
                m_boxes << box;
                m_sides[stem] = QPointF(side, 1);
                break;
            }
        }
    }
    std::ranges::sort(m_boxes, {}, &QRectF::top);
}

void SpectrumNames::addUprightClearOfThem(Plot &plot, double x, const Ink &ink) const
{
    const double across = plot.x.shareOf(x) * m_area.width();
    double from = 0;
    const auto drawUpTo = [&](double to) {
        if (to > from)
            plot.addLine({x, plot.y.valueAt(from / m_area.height())}, {x, plot.y.valueAt(to / m_area.height())}, ink);
    };
    for (const QRectF &box : m_boxes) {
        if (across < box.left() || across > box.right())
            continue;
        drawUpTo(box.top() - 0.2);
        from = std::max(from, box.bottom() + 0.7);
    }
    drawUpTo(m_area.height());
}

} // namespace pitchsail
