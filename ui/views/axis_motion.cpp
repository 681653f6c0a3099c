#include "ui/views/axis_motion.h"

namespace pitchsail {
namespace {

bool isTheSameAxis(const Axis &axis, const Axis &earlier)
{
    return axis.title == earlier.title && axis.logarithmic == earlier.logarithmic && !axis.hidden
           && (axis.ticks.empty() || axis.between);
}

/// Calls visit(axis, the same axis as it was).
template <class AnyFigure, class Visit>
void forEachSameAxis(AnyFigure &figure, const Figure &earlier, Visit visit)
{
    for (std::size_t panel = 0; panel < figure.panels.size() && figure.panels.size() == earlier.panels.size();
         ++panel) {
        auto *now = std::get_if<Plot>(&figure.panels[panel].content);
        const auto *then = std::get_if<Plot>(&earlier.panels[panel].content);
        if (now == nullptr || then == nullptr)
            continue;
        if (isTheSameAxis(now->x, then->x))
            visit(now->x, then->x);
        if (isTheSameAxis(now->y, then->y))
            visit(now->y, then->y);
    }
}

} // namespace

void keepAxes(Figure &figure, const Figure &earlier)
{
    forEachSameAxis(figure, earlier, [](Axis &axis, const Axis &before) { axis = before; });
}

bool axesDiffer(const Figure &figure, const Figure &earlier)
{
    bool differ = false;
    forEachSameAxis(figure, earlier, [&](const Axis &axis, const Axis &before) {
        differ = differ || axis.from != before.from || axis.to != before.to;
    });
    return differ;
}

Figure withAxesBetween(const Figure &earlier, Figure later, double share)
{
    // By ratio where it can be, so that a hundredfold change takes as long at its start as at its end.
    const auto between = [share](double from, double to) {
        return from * to > 0 ? from * std::pow(to / from, share) : std::lerp(from, to, share);
    };
    forEachSameAxis(later, earlier, [&](Axis &axis, const Axis &before) {
        axis.from = between(before.from, axis.from);
        axis.to = between(before.to, axis.to);
    });
    return later;
}

Viewpoint viewpointBetween(const Viewpoint &earlier, const Viewpoint &later, double share)
{
    return {.turn = earlier.turn + Phase(share * std::remainder((later.turn - earlier.turn).value(), 360)),
            .tilt = earlier.tilt + (later.tilt - earlier.tilt) * share,
            .zoom = std::lerp(earlier.zoom, later.zoom, share)};
}

} // namespace pitchsail
