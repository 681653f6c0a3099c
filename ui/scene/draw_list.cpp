#include "ui/scene/draw_list.h"

#include "ui/drawing/canvas.h"
#include "ui/drawing/label_placer.h"

namespace pitchsail {
namespace {

double pixelLength(const Projection &projection, QVector3D vector)
{
    const QPointF pixels = projection.direction(vector);
    return std::hypot(pixels.x(), pixels.y());
}

/// Dashes are cut here, so that both back ends put them in the same places.
void addDashes(const Path &points, Ink ink, const Projection &projection, const Style &style, std::vector<Part> &parts)
{
    const double dash = (ink.dash == Qt::DotLine ? 0.08 : 0.35) * style.em();
    const double period = dash + 0.2 * style.em() + ink.width * style.line();
    ink.dash = Qt::SolidLine;
    double travelled = 0;
    for (qsizetype i = 1; i < points.size(); ++i) {
        const double length = std::max(pixelLength(projection, points[i] - points[i - 1]), 1e-6);
        for (int count = floorInt(travelled / period); count * period < travelled + length; ++count) {
            const double from = std::max(0.0, count * period - travelled) / length;
            const double to = std::min(length, count * period + dash - travelled) / length;
            if (to > from)
                parts.emplace_back(
                    LinePart{between(points[i - 1], points[i], from), between(points[i - 1], points[i], to), ink});
        }
        travelled += length;
    }
}

void addStroke(const Stroke &stroke, const Projection &projection, const Style &style, std::vector<Part> &parts)
{
    const Ink ink = style.emphasised(stroke.ink, stroke.tone);
    Path points = stroke.points;
    if (stroke.arrow) {
        const QVector3D tip = points.last();
        const QVector3D shaft = tip - points[points.size() - 2];
        const double length = std::max(pixelLength(projection, shaft), 1e-6);
        const double head = std::min(0.45 * style.em() + 2 * ink.width * style.line(), length);
        parts.emplace_back(
            BadgePart{.at = tip, .outline = arrowhead(projection.direction(shaft), head), .colour = ink.colour});
        points.last() = tip - scaled(shaft, 0.8 * head / length);
    }
    if (ink.dash != Qt::SolidLine)
        return addDashes(points, ink, projection, style, parts);
    for (qsizetype i = 1; i < points.size(); ++i)
        parts.emplace_back(LinePart{points[i - 1], points[i], ink});
}

BadgePart badgeOf(const Bead &bead, const Style &style)
{
    constexpr int corners = 20;
    const bool lit = bead.tone != noTone && bead.tone == style.highlight;
    BadgePart badge{.at = bead.at, .colour = style.emphasised({bead.colour}, bead.tone).colour};
    for (int corner = 0; corner < corners; ++corner)
        badge.outline << QPointF(std::cos(turn * corner / corners), std::sin(turn * corner / corners))
                             * (bead.size * style.em() * (lit ? 0.7 : 0.5));
    return badge;
}

/// The nearest free place along a way. Where the box ends first, the lines above and below are tried.
QRectF slidToRoom(const QRectF &start, QPointF step, const QRectF &box, const QList<QRectF> &taken)
{
    for (int attempt = 0; attempt < 24; ++attempt) {
        const int lines = attempt % 2 == 0 ? -attempt / 2 : (attempt + 1) / 2;
        for (QRectF ink = start.translated(0, lines * start.height() / 2); box.contains(ink); ink.translate(step)) {
            if (std::ranges::none_of(taken, [&](const QRectF &other) { return other.intersects(ink); }))
                return ink;
        }
    }
    return start;
}

/// Names pack as tightly as their capitals allow. One that had to slide keeps a line to its point.
void addSlidingCaptions(const Scene &scene, const Style &style, LabelPlacer &placer, DrawList &list)
{
    QList<QRectF> taken;
    for (const Caption &caption : scene.captions) {
        const QPointF point = list.projection.toPixel(caption.at);
        if (!caption.slides || !list.projection.box.contains(point))
            continue;
        const double reach = pixelLength(list.projection, caption.side);
        const QPointF way = reach > 1e-3 ? list.projection.direction(caption.side) / reach : QPointF(-1, 0);
        const QSizeF size = style.sizeOf(caption.lettering);
        QRectF ink(0, 0, size.width() + 0.25 * style.em(),
                   0.95 * std::max(caption.lettering.scale, style.leastScale) * style.em());
        ink.moveCenter(point + QPointF(way.x() * ink.width(), way.y() * ink.height()) / 2
                       + way * ((0.5 + caption.distance) * style.em()));
        const QPointF wanted = ink.center();
        ink = slidToRoom(ink, way * (0.15 * style.em()), list.projection.box, taken);
        taken << ink;
        placer.reserve(ink);
        if (const QPointF slid = ink.center() - wanted; slid.manhattanLength() > 0.9 * style.em())
            list.parts.emplace_back(
                LinePart{caption.at,
                         caption.at + list.projection.toScene(point + slid) - list.projection.toScene(point),
                         {style.theme->grid, 0.7}});
        QRectF place({}, size);
        place.moveCenter(ink.center() - point);
        list.parts.emplace_back(
            TextPart{.at = caption.at, .place = place, .lettering = caption.lettering, .backed = false});
    }
}

void addCaptions(const Scene &scene, const Style &style, DrawList &list)
{
    LabelPlacer placer(list.projection.box, 0.4 * style.em());
    addSlidingCaptions(scene, style, placer, list);
    const QPointF reach = QPointF(0.15, 0.15) * style.em();
    for (const Caption &caption : scene.captions) {
        if (const QPointF point = list.projection.toPixel(caption.at); caption.mayMove)
            placer.spare({point - reach, point + reach});
    }
    for (const Bead &bead : scene.beads) {
        const QPointF half = QPointF(0.45, 0.45) * bead.size * style.em();
        placer.spare({list.projection.toPixel(bead.at) - half, list.projection.toPixel(bead.at) + half});
    }
    for (const Stroke &stroke : scene.strokes) {
        if (stroke.arrow || (stroke.ink.colour != style.theme->grid && (style.exact || stroke.points.size() < 4)))
            placer.spareLine(list.projection.toPixels(stroke.points));
        if (!stroke.arrow)
            continue;
        QLineF head(list.projection.toPixel(stroke.points.last()),
                    list.projection.toPixel(stroke.points[stroke.points.size() - 2]));
        head.setLength(0.35 * style.em());
        placer.spare({head.p2() - 2 * reach, head.p2() + 2 * reach});
    }
    for (const Caption &caption : scene.captions) {
        if (caption.slides)
            continue;
        const QPointF point = list.projection.toPixel(caption.at);
        QPointF side = list.projection.direction(caption.side);
        if (!caption.side.isNull()) {
            const double length = std::hypot(side.x(), side.y());
            side = length > 1e-3 ? side / length : QPointF(0, -1);
        }
        const QPointF anchor = point + side * caption.distance * style.em();
        const QRectF &box = list.projection.box;
        const QPointF inside(std::clamp(anchor.x(), box.left(), box.right()),
                             std::clamp(anchor.y(), box.top(), box.bottom()));
        if (const auto place = placer.place(box.contains(point) ? inside : point, style.sizeOf(caption.lettering), side,
                                            caption.mayMove && !side.isNull()))
            list.parts.emplace_back(
                TextPart{.at = caption.at, .place = place->translated(-point), .lettering = caption.lettering});
        else if (box.contains(point) && caption.mayMove) // the rest are the ticks of axes, which may thin out
            style.noteOmitted(caption.lettering);
    }
}

} // namespace

DrawList drawListOf(const Scene &scene, const Projection &projection, const Style &style)
{
    std::vector<Part> parts(scene.sheets.begin(), scene.sheets.end());
    std::vector<Part> inFront;
    for (const Stroke &stroke : scene.strokes)
        addStroke(stroke, projection, style, stroke.inFront ? inFront : parts);
    for (const Bead &bead : scene.beads)
        parts.emplace_back(badgeOf(bead, style));

    DrawList list{.projection = projection, .parts = {scene.groundSheets.begin(), scene.groundSheets.end()}};
    for (const Stroke &stroke : scene.groundStrokes)
        addStroke(stroke, projection, style, list.parts);
    appendInDepthOrder(std::move(parts), projection, list.parts);
    if (scene.volume)
        appendVolume(*scene.volume, list);
    std::ranges::move(inFront, std::back_inserter(list.parts));
    addCaptions(scene, style, list);
    return list;
}

} // namespace pitchsail
