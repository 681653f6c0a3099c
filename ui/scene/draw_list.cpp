#include "ui/scene/draw_list.h"

#include "ui/drawing/canvas.h"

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
    Ink ink = style.emphasised(stroke.ink, stroke.tone);
    Path points = stroke.points;
    if (stroke.casing.isValid()) {
        constexpr double rim = 0.9;
        Stroke under = stroke;
        under.ink = {stroke.casing, ink.width + 2 * rim, ink.dash};
        under.casing = QColor();
        under.tone = noTone;
        under.clearance -= 0.18;
        addStroke(under, projection, style, parts);
        ink.colour = stroke.ink.colour;
    }
    if (stroke.arrow && stroke.clearance > 0) {
        const double length = std::max(pixelLength(projection, points.last() - points.first()), 1e-6);
        points.last() = between(points.last(), points.first(), std::min(stroke.clearance * style.em() / length, 0.9));
    }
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
    static const QPolygonF circle = [] {
        constexpr int corners = 20;
        QPolygonF points;
        for (int corner = 0; corner < corners; ++corner)
            points << QPointF(std::cos(turn * corner / corners), std::sin(turn * corner / corners));
        return points;
    }();
    const bool lit = bead.tone != noTone && bead.tone == style.highlight;
    const double radius = bead.size * style.em() * (lit ? 0.7 : 0.5);
    return {.at = bead.at,
            .outline = QTransform::fromScale(radius, radius).map(circle),
            .colour = style.emphasised({bead.colour}, bead.tone).colour,
            .radius = radius};
}

/// The far walls, what stands in the room from far to near, and the edges of the near walls.
void addSurfaces(const Scene &scene, const Style &style, DrawList &list)
{
    const auto isOpen = [&](const Surface &surface) {
        return surface.inwards && list.projection.nearness(*surface.inwards) <= 0;
    };
    std::vector<const Surface *> ordered;
    ordered.reserve(scene.surfaces.size());

    for (const Surface &surface : scene.surfaces)
        ordered.push_back(&surface);
    std::ranges::stable_sort(ordered, {}, [&](const Surface *surface) {
        return std::tuple(isOpen(*surface), !surface->inwards, list.projection.nearness(surface->place));
    });
    for (const Surface *surface : ordered) {
        if (!isOpen(*surface) && surface->opacity > 0)
            list.parts.emplace_back(ShadedPart{.corners = surface->corners, .opacity = surface->opacity});
        addStroke({.points = surface->outline, .ink = surface->ink}, list.projection, style, list.parts);
    }
}

LabelSpace labelSpaceOf(const Scene &scene, const Projection &projection, const Style &style)
{
    const double em = style.em();
    LabelSpace space{
        .box = projection.box, .drawing = projection.toPixels(scene.extent).boundingRect(), .em = em, .gap = 0.4 * em};
    const auto spare = [&](QPointF centre, double ems) { space.marks << grownBy({centre, centre}, ems * em); };
    for (const Caption &caption : scene.captions) {
        if (caption.placement == Placement::Around)
            spare(projection.toPixel(caption.at), 0.15);
    }
    for (const Bead &bead : scene.beads)
        spare(projection.toPixel(bead.at), 0.45 * bead.size);
    for (const Stroke &stroke : scene.strokes) {
        if (stroke.arrow || (stroke.ink.colour != style.theme->grid && (style.exact || stroke.points.size() < 4)))
            space.lines << projection.toPixels(stroke.points);
        if (!stroke.arrow)
            continue;
        QLineF head(projection.toPixel(stroke.points.last()),
                    projection.toPixel(stroke.points[stroke.points.size() - 2]));
        head.setLength(0.35 * em);
        spare(head.p2(), 0.3);
    }
    return space;
}

LabelRequest requestFor(const Caption &caption, const Projection &projection, const Style &style)
{
    const bool slides = caption.placement == Placement::Sliding;
    QSizeF size = style.sizeOf(caption.lettering);
    if (caption.pill.isValid())
        size.setWidth(std::max(size.width() + 0.6 * style.em(), size.height()));
    if (slides) // names on an axis pack as tightly as their capitals allow
        size = {size.width() + 0.25 * style.em(),
                0.95 * std::max(caption.lettering.scale, style.leastScale) * style.em()};
    QPointF side;
    if (const double length = pixelLength(projection, caption.side); length > 1e-3)
        side = projection.direction(caption.side) / length;
    else if (!caption.side.isNull()) // it points at the viewer
        side = slides ? QPointF(-1, 0) : QPointF(0, -1);
    return {.subject = {projection.toPixel(caption.at), QSizeF(0, 0)},
            .size = size,
            .side = side,
            .placement = caption.placement,
            .distance = caption.distance * style.em(),
            .priority = caption.priority};
}

void addCaptions(const Scene &scene, const Style &style, DrawList &list)
{
    const std::vector<Caption> &captions = scene.captions;
    const Projection &projection = list.projection;
    std::vector<LabelRequest> requests;
    requests.reserve(captions.size());
    for (const Caption &caption : captions)
        requests.push_back(requestFor(caption, projection, style));
    const auto places = placeLabels(requests, labelSpaceOf(scene, projection, style));
    std::vector<Part> texts;
    for (std::size_t i = 0; i < captions.size(); ++i) {
        const Caption &caption = captions[i];
        const QPointF point = requests[i].subject.center();
        const bool slides = caption.placement == Placement::Sliding;
        if (!places[i]) {
            if (projection.box.contains(point) && caption.placement != Placement::Fixed)
                style.noteOmitted(caption.lettering);
            continue;
        }
        if (places[i]->leader && (slides || caption.placement == Placement::Column)) {
            const QVector3D end = caption.at + projection.toScene(places[i]->leader->p2()) - projection.toScene(point);
            const Ink ink = slides ? Ink{style.theme->grid, 0.7} : Ink{caption.lettering.colour, 0.6};
            list.parts.emplace_back(LinePart{caption.at, end, ink});
        }
        QRectF place({}, slides ? style.sizeOf(caption.lettering) : requests[i].size);
        place.moveCenter(places[i]->box.center() - point);
        const TextPart text{.at = caption.at,
                            .place = place,
                            .lettering = caption.lettering,
                            .backed = !slides && !caption.onGround,
                            .pill = caption.pill};
        if (caption.onGround)
            list.parts.emplace(list.parts.begin(), text);
        else
            texts.emplace_back(text);
    }
    std::ranges::move(texts, std::back_inserter(list.parts));
}

} // namespace

DrawList drawListOf(const Scene &scene, const Projection &projection, const Style &style)
{
    std::vector<Part> parts(scene.sheets.begin(), scene.sheets.end());
    std::vector<Part> inFront;
    for (const Stroke &stroke : scene.strokes)
        addStroke(stroke, projection, style, stroke.inFront ? inFront : parts);
    for (const Bead &bead : scene.beads)
        (bead.inFront ? inFront : parts).emplace_back(badgeOf(bead, style));

    DrawList list{.projection = projection, .parts = {scene.groundSheets.begin(), scene.groundSheets.end()}};
    for (const Stroke &stroke : scene.groundStrokes)
        addStroke(stroke, projection, style, list.parts);
    if (!scene.reliefs.empty())
        list.parts.emplace_back(ReliefPart{scene.reliefs});
    addSurfaces(scene, style, list);
    appendInDepthOrder(std::move(parts), projection, list.parts);

    std::ranges::move(inFront, std::back_inserter(list.parts));
    addCaptions(scene, style, list);
    return list;
}

} // namespace pitchsail
