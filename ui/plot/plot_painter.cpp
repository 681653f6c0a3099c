#include "ui/plot/plot_painter.h"

#include "ui/drawing/clipping.h"
#include "ui/plot/smoothing.h"
#include "ui/plot/ticks.h"

#include <map>

namespace pitchsail {
namespace {

constexpr double leastLabelScale = 0.6;

bool hasTitle(const Axis &axis)
{
    return !axis.hidden && axis.showLabels && axis.showTitle && !axis.title.isEmpty();
}

double widestLabel(const std::vector<Tick> &ticks, const Style &style)
{
    double widest = 0;
    for (const Tick &tick : ticks)
        widest = std::max(widest, style.sizeOf({.text = tick.label, .scale = tickScale}).width());
    return widest;
}

/// How many further tiers the labels of an axis need.
int extraTiers(const Axis &axis, double length, Qt::Orientation orientation, const Style &style)
{
    int extra = 0;
    for (const Tick &tick : axis.everyLabel ? legibleTicks(axis, length, orientation, style) : std::vector<Tick>())
        extra = std::max(extra, tick.tier);
    return extra;
}

void paintAxes(const Canvas &canvas, const PlotFrame &frame)
{
    const Style &style = canvas.style();
    const Theme &theme = canvas.theme();
    const QRectF &area = frame.area;
    const double em = style.em();
    // The author's line width is for the data, and not for what lies behind them.
    const Ink rule{theme.muted, 0.8 / std::sqrt(style.lineWidth)};
    const Ink grid{theme.grid, 0.7 / style.lineWidth};
    std::map<int, double> rightOfLast;
    std::vector<Tick> across = legibleTicks(frame.x, area.width(), Qt::Horizontal, style);
    const auto lastLabelled =
        std::ranges::find_if(across.rbegin(), across.rend(), [](const Tick &tick) { return !tick.label.isEmpty(); });
    if (lastLabelled != across.rend())
        lastLabelled->label += frame.x.unitAfterTicks;
    for (const Tick &tick : across) {
        const double x = area.left() + frame.x.shareOf(tick.value) * area.width();
        if (frame.x.grid)
            canvas.line({x, area.top()}, {x, area.bottom()}, grid);
        canvas.line({x, area.bottom()}, {x, area.bottom() + 0.25 * em}, rule);
        const Lettering label{.text = tick.label, .colour = theme.text, .scale = tickScale};
        const double width = style.sizeOf(label).width();
        const double left = std::min(x - width / 2, canvas.box().right() - width);
        // The last label is pushed in from the edge, and must not then run into its neighbour.
        if (!frame.x.showLabels || tick.label.isEmpty()
            || (left < x - width / 2 && left < rightOfLast[tick.tier] + 0.2 * em))
            continue;
        rightOfLast[tick.tier] = left + width;
        canvas.text({left, area.bottom() + (0.3 + 0.9 * tick.tier) * em, width, em}, label);
    }
    const std::vector<Tick> upright = legibleTicks(frame.y, area.height(), Qt::Vertical, style);
    const double tierWidth = widestLabel(upright, style);
    for (const Tick &tick : upright) {
        const double y = area.bottom() - frame.y.shareOf(tick.value) * area.height();
        if (frame.y.grid)
            canvas.line({area.left(), y}, {area.right(), y}, grid);
        canvas.line({area.left() - 0.25 * em, y}, {area.left(), y}, rule);
        if (frame.y.showLabels)
            canvas.text({area.left() - 0.4 * em - tierWidth * tick.tier, y, 0, 0},
                        {.text = tick.label, .colour = theme.text, .scale = tickScale}, Qt::AlignRight);
    }
    if (!frame.x.hidden)
        canvas.line(area.bottomLeft(), area.bottomRight(), rule);
    if (!frame.y.hidden)
        canvas.line(area.topLeft(), area.bottomLeft(), rule);
    // A long title may run on under the labels of the other axis.
    const double titleWidth = std::clamp(style.sizeOf({frame.x.title, {}, tickScale}).width(),
                                         std::min(area.width(), canvas.box().width()), canvas.box().width());
    const QRectF titleRoom(
        std::max(canvas.box().left(), std::min(area.center().x() - titleWidth / 2, canvas.box().right() - titleWidth)),
        area.bottom() + (1.4 + 0.9 * extraTiers(frame.x, area.width(), Qt::Horizontal, style)) * em, titleWidth,
        1.1 * em);
    if (hasTitle(frame.x))
        canvas.text(titleRoom, style.fitted({frame.x.title, theme.text, tickScale}, titleRoom.width()));
    if (hasTitle(frame.y)) {
        const Lettering title = style.fitted({frame.y.title, theme.text, tickScale}, canvas.box().height());
        const double half = style.sizeOf(title).width() / 2;
        const double left =
            area.left() - tierWidth * (1 + extraTiers(frame.y, area.height(), Qt::Vertical, style)) - 1.2 * em;
        canvas.uprightText({left, std::max(area.center().y(), canvas.box().top() + half)}, title);
    }
}

/// Moves the first point along the line until it is this far from where it was.
void shorten(QPolygonF &points, double distance)
{
    const QPointF end = points.first();
    while (points.size() > 2 && QLineF(end, points[1]).length() <= distance)
        points.removeFirst();
    QLineF towards(end, points[1]);
    towards.setLength(std::min(distance, towards.length()));
    points.first() = towards.p2();
}

void paintMark(const Canvas &canvas, const PlotFrame &frame, const Curve &curve)
{
    if (!curve.ink.colour.isValid())
        return;
    const Style &style = canvas.style();
    QPolygonF points = frame.toPixels(curve.isCoarseWave ? withTrueCrests(curve.points) : curve.points);
    if (!style.exact)
        points = smoothedWithin(points, canvas.box());
    const Ink ink = style.emphasised(curve.ink, curve.tone);
    if (points.size() > 1 && (curve.arrow || curve.clearance > 0)) {
        shorten(points, curve.clearance * style.em());
        std::ranges::reverse(points);
        shorten(points, curve.clearance * style.em());
        if (const QPointF tip = points.first(); curve.arrow) {
            const double length = 0.4 * style.em() + 2 * ink.width * style.line();
            shorten(points, 0.8 * length);
            canvas.fill(arrowhead(tip - points.first(), length).translated(tip), ink.colour);
        }
    }
    canvas.line(points, ink);
}

void paintMark(const Canvas &canvas, const PlotFrame &frame, const Area &area)
{
    QPolygonF corners = frame.toPixels(area.corners);
    canvas.fill(corners, area.fill);
    if (area.outline.colour.isValid())
        canvas.line(corners.isClosed() ? corners : corners << QPointF(corners.first()), area.outline);
}

void paintMark(const Canvas &canvas, const PlotFrame &frame, const Marker &marker)
{
    const bool lit = marker.tone != noTone && marker.tone == canvas.style().highlight;
    canvas.symbol(frame.toPixel(marker.at), marker.symbol, canvas.style().emphasised(marker.ink, marker.tone),
                  marker.size + (lit ? 0.25 : 0));
}

void paintMark(const Canvas &canvas, const PlotFrame &frame, const Picture &picture)
{
    canvas.cells(frame.toPixels(picture.area).boundingRect(), picture.image, picture.edges);
}

void paintMark(const Canvas &canvas, const PlotFrame &frame, Shade shade)
{
    for (ShadedTriangle &triangle : shade.triangles) {
        for (ShadedCorner &corner : triangle)
            corner.at = frame.toPixel(corner.at);
    }
    paintShaded(canvas, shade.triangles);
}

void paintMark(const Canvas &canvas, const PlotFrame &frame, const Envelope &envelope)
{
    const double step = (envelope.to - envelope.from) / countOf(envelope.spans);
    const QPointF thickness(0, canvas.style().line() / 2);
    QList<QRectF> bars;
    for (const auto &[low, high] : envelope.spans) {
        const double x = envelope.from + step * countOf(bars);
        bars.emplace_back(frame.toPixel({x, high}) - thickness, frame.toPixel({x + step, low}) + thickness);
    }
    canvas.bars(bars, envelope.colour);
}

void paintMark(const Canvas & /*canvas*/, const PlotFrame & /*frame*/, const Label & /*label*/) {
} // last, in paintLabels

/// On screen, dense curves are not worth the time.
void addMarksToSpare(LabelSpace &space, const Plot &plot, const PlotFrame &frame, const Style &style)
{
    for (const Mark &mark : plot.marks) {
        if (const auto *marker = std::get_if<Marker>(&mark)) {
            space.marks << grownBy({frame.toPixel(marker->at), QSizeF(0, 0)}, 0.4 * marker->size * style.em());
        } else if (const auto *curve = std::get_if<Curve>(&mark); curve != nullptr && curve->ink.colour.isValid()
                                                                  && curve->ink.colour != style.theme->grid
                                                                  && (style.exact || curve->points.size() < 200)) {
            space.lines << frame.toPixels(curve->points);
        } else if (const auto *area = std::get_if<Area>(&mark);
                   area != nullptr && style.exact && area->outline.colour.isValid() && !plot.equalUnits) {
            space.lines << frame.toPixels(area->corners);
        }
    }
}

QRectF boxInPixels(const QRectF &box, const PlotFrame &frame)
{
    return QRectF(frame.toPixel(box.topLeft()), frame.toPixel(box.bottomRight())).normalized();
}

/// Makes a label small enough for its room. Returns false if it could not then be read.
bool shrinkToRoom(Label &label, const PlotFrame &frame, const Style &style)
{
    if (label.room.isEmpty())
        return true;
    const double least = std::max(leastLabelScale, std::min(label.lettering.scale, style.leastScale) * 0.95);
    const QSizeF room = boxInPixels({label.at, label.room}, frame).size();
    const QSizeF size = style.sizeOf(label.lettering);
    label.lettering.scale *= std::min({1.0, room.width() / size.width(), room.height() / size.height()});
    return label.lettering.scale >= least;
}

LabelRequest requestFor(const Label &label, const PlotFrame &frame, const Style &style)
{
    const QPointF half = QPointF(label.subject.width(), label.subject.height()) / 2;
    QSizeF size = style.sizeOf(label.lettering);
    if (label.optional && label.lettering.text.contains(' ')) // or two in a line would read as one phrase
        size.rwidth() += 0.6 * style.em();
    return {.subject = boxInPixels({label.at - half, label.at + half}, frame),
            .size = size,
            .side = {label.side.x(), -label.side.y()},
            .placement = label.placement,
            .distance = label.distance * style.em(),
            .priority = label.priority,
            .clearance = label.clearance ? std::optional(*label.clearance * style.em()) : std::nullopt,
            .isOptional = label.optional};
}

void paintLabels(const Canvas &canvas, const Plot &plot, const PlotFrame &frame)
{
    const Style &style = canvas.style();
    const std::vector<PlotLabel> labels = labelsOf(plot, frame, style);
    for (const auto &[label, place] : labels) {
        if (!place.leader)
            continue;
        QLineF leader(place.leader->p2(), place.leader->p1());
        leader.setLength(leader.length() - 0.4 * style.em());
        canvas.line(leader.p1(), leader.p2(),
                    {canvas.theme().muted, 0.6, label.placement == Placement::Row ? Qt::DotLine : Qt::SolidLine});
    }
    for (const auto &[label, place] : labels) {
        if (label.backed)
            canvas.fill(place.box.adjusted(-style.line(), 0, style.line(), 0),
                        withAlpha(canvas.theme().background, 0.85));
        canvas.text(place.box, label.lettering);
    }
}

} // namespace

QPolygonF PlotFrame::toPixels(QPolygonF values) const
{
    for (QPointF &point : values)
        point = toPixel(point);
    return values;
}

QPointF PlotFrame::toValue(QPointF pixel) const
{
    return {x.valueAt(std::clamp((pixel.x() - area.left()) / area.width(), 0.0, 1.0)),
            y.valueAt(std::clamp((area.bottom() - pixel.y()) / area.height(), 0.0, 1.0))};
}

double leftMarginOf(const Plot &plot, double height, const Style &style)
{
    if (plot.y.hidden || !plot.y.showLabels)
        return (0.6 + plot.leftRoom) * style.em();
    // Measured on the finest ticks that the final height could get, and never narrow, so that the axes hold still.
    const double labels = widestLabel(ticksOf(plot.y, std::clamp(nearestInt(height / style.em() / 2.6), 2, 8)), style);
    return labels * extraTiers(plot.y, std::max(1.0, height - 3.1 * style.em()), Qt::Vertical, style)
           + std::max(labels, plot.y.ticks.empty() ? 2 * style.em() : 0) + (hasTitle(plot.y) ? 1.9 : 0.5) * style.em();
}

PlotFrame frameOf(const Plot &plot, const QRectF &box, double leftMargin, const Style &style)
{
    const double em = style.em();
    const double below =
        (hasTitle(plot.x) ? 2.6 : 1.4)
        + 0.9 * extraTiers(plot.x, std::max(1.0, box.width() - leftMargin - 0.6 * em), Qt::Horizontal, style);
    QRectF area =
        box.adjusted(leftMargin, 0.5 * em, -0.6 * em, -(plot.x.hidden || !plot.x.showLabels ? 0.3 : below) * em);
    const double headroom = std::max(0.0, std::min(plot.headroom * em, 0.4 * area.height()));
    area.setTop(area.top() + headroom);
    area.setSize(area.size().expandedTo({1, 1}));
    if (plot.equalUnits) {
        const QPointF centre = area.center();
        area.setSize(QSizeF(plot.x.to - plot.x.from, plot.unitHeight * (plot.y.to - plot.y.from))
                         .scaled(area.size(), Qt::KeepAspectRatio));
        area.moveCenter(centre);
    }
    return {.area = area, .x = plot.x, .y = plot.y, .headroom = headroom};
}

std::vector<PlotLabel> labelsOf(const Plot &plot, const PlotFrame &frame, const Style &style)
{
    const double em = style.em();
    LabelSpace space{.box = frame.area.adjusted(-plot.leftRoom * em, -0.5 * em - frame.headroom, 0.5 * em, 0),
                     .drawing = frame.area,
                     .em = em,
                     .gap = 0.45 * em,
                     .isPaper = style.exact};
    const auto noteOmitted = [&, reach = grownBy(space.box, space.gap)](const Label &label) {
        if (!label.optional && reach.contains(frame.toPixel(label.at)))
            style.noteOmitted(label.lettering);
    };
    std::vector<Label> labels;
    std::vector<LabelRequest> requests;
    for (const Mark &mark : plot.marks) {
        const auto *given = std::get_if<Label>(&mark);
        if (given == nullptr || std::abs(frame.x.shareOf(given->at.x()) - 0.5) > 0.52)
            continue;
        Label label = *given;
        const bool legible = shrinkToRoom(label, frame, style);
        if (legible) {
            requests.push_back(requestFor(label, frame, style));
            labels.push_back(label);
        } else {
            noteOmitted(label);
        }
    }
    if (style.exact || std::ranges::count(labels, Placement::Around, &Label::placement) > 0)
        addMarksToSpare(space, plot, frame, style);
    for (const QRectF &obstacle : plot.obstacles) // a stem or a rule has no thickness of its own
        space.obstacles << boxInPixels(obstacle, frame).adjusted(-0.15 * em, -0.05 * em, 0.15 * em, 0.05 * em);
    const std::vector<std::optional<PlacedLabel>> places = placeLabels(requests, std::move(space));
    std::vector<PlotLabel> placed;
    for (std::size_t i = 0; i < labels.size(); ++i) {
        if (places[i])
            placed.push_back({.label = labels[i], .place = *places[i]});
        else
            noteOmitted(labels[i]);
    }
    return placed;
}

void paintPlot(const Canvas &canvas, const Plot &plot, const PlotFrame &frame)
{
    paintAxes(canvas, frame);
    for (const Mark &mark : plot.marks)
        std::visit([&](const auto &kind) { paintMark(canvas.within(frame.area), frame, kind); }, mark);
    paintLabels(canvas, plot, frame);
}

double widthOf(const ColourBar &bar, const Style &style)
{
    return 3 * style.em() + std::max(1.5 * style.em(), widestLabel(ticksOf(bar.axis, 8), style));
}

void paintColourBar(const Canvas &canvas, const ColourBar &bar)
{
    const Style &style = canvas.style();
    const double em = style.em();
    const QRectF &box = canvas.box();
    const double height = std::clamp(box.height() - 3 * em, 1.0, 16 * em);
    const QRectF strip(box.left() + 0.4 * em, box.center().y() - em - height / 2, 0.8 * em, height);
    QLinearGradient gradient(strip.bottomLeft(), strip.topLeft());
    for (int i = 0; i < countOf(bar.colours); ++i)
        gradient.setColorAt(i / (countOf(bar.colours) - 1.0), bar.colours[i]);
    canvas.fill(strip, gradient);
    for (const Tick &tick : legibleTicks(bar.axis, height, Qt::Vertical, style)) {
        const double y = strip.bottom() - bar.axis.shareOf(tick.value) * height;
        canvas.line({strip.right(), y}, {strip.right() + 0.2 * em, y}, {canvas.theme().muted, 0.8});
        canvas.text({strip.right() + 0.3 * em, y, 0, 0},
                    {.text = tick.label, .colour = canvas.theme().text, .scale = tickScale}, Qt::AlignLeft);
    }
    canvas.uprightText({box.right() - 0.7 * em, strip.center().y()},
                       style.fitted({bar.axis.title, canvas.theme().text, tickScale}, box.height() - 2 * em));
}

} // namespace pitchsail
