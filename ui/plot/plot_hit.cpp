#include "ui/plot/plot_hit.h"

#include "ui/drawing/clipping.h"
#include "ui/text/i18n.h"
#include "ui/text/numbers.h"

#include <QLineF>

namespace pitchsail {
namespace {

QString readingOf(const Axis &axis, double value)
{
    if (axis.hidden)
        return {};
    // Four digits of the axis's span are finer than a pixel, however far it is zoomed.
    const double span = axis.logarithmic ? std::abs(value) : std::abs(axis.to - axis.from);
    const double step = std::pow(10, std::floor(std::log10(std::max(span, 1e-100))) - 3);
    const QString words = axis.describe ? axis.describe(value) : shortNumber(std::round(value / step) * step, 7);
    return axis.title.isEmpty() ? words : i18n("%1: %2", axis.title, words);
}

/// The point of a curve that lies nearest to a pixel, if it is nearer than `nearest`, which then becomes its distance.
std::optional<QPointF> nearerPointOf(const Curve &curve, const PlotFrame &frame, QPointF pixel, double &nearest)
{
    std::optional<QPointF> found;
    const QPolygonF points = frame.toPixels(curve.points);
    for (qsizetype i = 1; i < points.size(); ++i) {
        const double distance = distanceToLine(pixel, {points[i - 1], points[i]});
        if (!(distance < nearest))
            continue;
        const QPointF along = points[i] - points[i - 1];
        const double share =
            QPointF::dotProduct(pixel - points[i - 1], along) / std::max(QPointF::dotProduct(along, along), 1e-12);
        nearest = distance;
        found = frame.toValue(points[i - 1] + along * std::clamp(share, 0.0, 1.0));
    }
    return found;
}

} // namespace

QString valuesAt(const PlotFrame &frame, QPointF at)
{
    return (readingOf(frame.x, at.x()) + '\n' + readingOf(frame.y, at.y())).trimmed();
}

Hit hitIn(const Plot &plot, const PlotFrame &frame, QPointF pixel, const Style &style)
{
    Hit hit;
    double nearest = 0.6 * style.em();
    const auto named = [&](const QString &name, QPointF at) { return (name + '\n' + valuesAt(frame, at)).trimmed(); };
    for (const Mark &mark : plot.marks) {
        if (const auto *area = std::get_if<Area>(&mark)) {
            if (!area->tip.isEmpty() && frame.toPixels(area->corners).containsPoint(pixel, Qt::OddEvenFill))
                hit.tip = area->tip;
        } else if (const auto *curve = std::get_if<Curve>(&mark)) {
            if (curve->name.isEmpty() || !curve->ink.colour.isValid())
                continue;
            if (const std::optional<QPointF> at = nearerPointOf(*curve, frame, pixel, nearest))
                hit = {.tone = curve->tone, .tip = named(curve->name, *at)};
        } else if (const auto *marker = std::get_if<Marker>(&mark); marker != nullptr && !marker->name.isEmpty()) {
            if (const double distance = QLineF(pixel, frame.toPixel(marker->at)).length() / 2; distance < nearest) {
                nearest = distance;
                hit = {.tone = marker->tone, .tip = named(marker->name, marker->at)};
            }
        }
    }
    return hit;
}

} // namespace pitchsail
