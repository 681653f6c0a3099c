#include "ui/figures/complex/callouts.h"

namespace pitchsail {
namespace {

QVector3D rightOf(const Viewpoint &viewpoint)
{
    return around(radians(viewpoint.turn), 1, 0);
}

QVector3D upOf(const Viewpoint &viewpoint)
{
    return QVector3D::crossProduct(towardsViewer(viewpoint), rightOf(viewpoint));
}

/// Moves rising heights apart until there is a gap between each two, with each run centred where it was.
std::vector<double> spreadApart(std::vector<double> heights, double gap)
{
    std::vector<double> downwards = heights;
    for (int i = 1; i < countOf(heights); ++i)
        heights[i] = std::max(heights[i], heights[i - 1] + gap);
    for (int i = countOf(heights) - 2; i >= 0; --i)
        downwards[i] = std::min(downwards[i], downwards[i + 1] - gap);
    std::ranges::transform(heights, downwards, heights.begin(), [](double a, double b) { return (a + b) / 2; });
    return heights;
}

Lettering letteringOf(const Callout &callout)
{
    return {.text = callout.text, .colour = callout.colour, .scale = 0.9, .bold = true};
}

/// About how many of the scene's units an em is, allowing for a title and a caption.
double unitsInEm(const Scene &scene, const FigureInput &input)
{
    QPolygonF seen;
    for (const QVector3D point : scene.extent)
        seen << seenAt(point, input.viewpoint);
    const QSizeF room = input.size - QSizeF(scene.margins.left + scene.margins.right + 1, 8);
    return std::max(seen.boundingRect().width() / std::max(room.width(), 5.0),
                    seen.boundingRect().height() / std::max(room.height(), 5.0))
           / input.viewpoint.zoom;
}

} // namespace

QPointF seenAt(QVector3D point, const Viewpoint &viewpoint)
{
    return {QVector3D::dotProduct(point, rightOf(viewpoint)), QVector3D::dotProduct(point, upOf(viewpoint))};
}

void addCallouts(Scene &scene, const std::vector<Callout> &callouts, double radius, CalloutSides sides,
                 const FigureInput &input)
{
    const Viewpoint &viewpoint = input.viewpoint;
    if (viewpoint.zoom > 1.05) {
        for (const Callout &callout : callouts)
            scene.captions.push_back({.at = callout.at,
                                      .lettering = letteringOf(callout),
                                      .side = callout.at * QVector3D(1, 0, 1),
                                      .distance = 0.2});
        return;
    }
    const double em = unitsInEm(scene, input);
    for (const double side : {-1.0, 1.0}) {
        std::vector<Callout> column = callouts;
        std::erase_if(column, [&](const Callout &callout) {
            return (sides == CalloutSides::Right || seenAt(callout.at, viewpoint).x() >= 0) != (side > 0);
        });
        const auto heightOf = [&](const Callout &callout) { return seenAt(callout.at, viewpoint).y(); };
        std::ranges::stable_sort(column, {}, heightOf);
        std::vector<double> heights(column.size());
        std::ranges::transform(column, heights.begin(), heightOf);
        heights = spreadApart(heights, 1.25 * em);
        for (int i = 0; i < countOf(column); ++i) {
            const QPointF step = QPointF(side * (radius + 1.6 * em), heights[i]) - seenAt(column[i].at, viewpoint);
            const QVector3D end =
                column[i].at + scaled(rightOf(viewpoint), step.x()) + scaled(upOf(viewpoint), step.y());
            scene.strokes.push_back({.points = {column[i].at, end}, .ink = {column[i].colour, 0.6}, .inFront = true});
            scene.captions.push_back(
                {.at = end, .lettering = letteringOf(column[i]), .side = scaled(rightOf(viewpoint), side)});
        }
    }
}

} // namespace pitchsail
