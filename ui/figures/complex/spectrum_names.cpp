#include "ui/figures/complex/spectrum_names.h"

#include <numeric>

namespace pitchsail {

SpectrumNames::SpectrumNames(const Plot &plot, QSizeF size, const QPolygonF &tops, const QStringList &names)
    : m_area((size - QSizeF(5.5, 9)).expandedTo({4, 4})), m_places(tops.size())
{
    QList<QRectF> stems;
    for (const QPointF top : tops)
        stems.emplace_back(plot.x.shareOf(top.x()) * m_area.width() - 0.25, 0, 0.5,
                           plot.y.shareOf(top.y()) * m_area.height() + 0.25);
    std::vector<int> order(tops.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](int stem) { return tops[stem].y(); });
    // Among many, a name that is not right on its stem could be taken for a neighbour's.
    std::vector<Place> places{{.side = {0, 1}}};
    if (tops.size() <= 6)
        places.insert(places.end(), {{.side = {-1, 1}}, {.side = {1, 1}}, {.side = {0, 1}, .lift = 1.6}});
    for (const int stem : order) {
        const auto beside = [&](const QRectF &other) { return std::abs(other.left() - stems[stem].left()) < 0.6; };
        if (places.size() == 1 && std::ranges::count_if(stems, beside) > 1)
            continue;
        const double width = 0.58 * static_cast<double>(names[stem].size()) + 0.2;
        for (const Place &place : places) {
            // The placer takes 0.7 of a distance upwards.
            const QRectF box(stems[stem].center().x() - width / 2 + place.side.x() * (width / 2 + 0.35),
                             stems[stem].bottom() + 0.1 + 0.7 * place.lift, width, 1);
            const auto touches = [&](const QRectF &other) { return other.intersects(box); };
            const auto liesUnder = [&](const QRectF &other) {
                return place.side.x() != 0 && other != stems[stem] && other.right() > box.left()
                       && other.left() < box.right();
            };
            if (std::ranges::none_of(stems, touches) && std::ranges::none_of(m_boxes, touches)
                && std::ranges::none_of(stems, liesUnder)) {
                m_boxes << box;
                m_places[stem] = place;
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
