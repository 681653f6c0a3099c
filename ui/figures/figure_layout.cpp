#include "ui/figures/figure_layout.h"

#include "ui/drawing/clipping.h"
#include "ui/scene/scene_painter.h"

#include <QFontMetricsF>

namespace pitchsail {
namespace {

constexpr double smallScale = 0.85;
constexpr double sampleWidth = 1.7;
/// Of the height. Past the first a caption gets smaller type, and past the second it is cut short.
constexpr double usualCaptionShare = 0.3;
constexpr double greatestCaptionShare = 0.6;

QRectF takeTop(QRectF &rest, double height)
{
    const QRectF taken(rest.left(), rest.top(), rest.width(), height);
    rest.setTop(taken.bottom());
    return taken;
}

std::vector<QRectF> layOutLegend(const std::vector<LegendEntry> &entries, QRectF &rest, const Style &style)
{
    const double em = style.em();
    const double rowHeight = 1.25 * em;
    const double lowest = rest.top() + std::max(rowHeight, 0.35 * rest.height());
    std::vector<QRectF> places;
    QPointF next = rest.topLeft();
    for (const LegendEntry &entry : entries) {
        const double width = (entry.symbol == Symbol::None ? sampleWidth : 1.1) * em
                             + style.sizeOf({.text = entry.text, .scale = smallScale}).width();
        if (next.x() + width > rest.right() && next.x() > rest.left())
            next = {rest.left(), next.y() + rowHeight};
        if (next.y() + rowHeight > lowest + 1)
            break;
        places.emplace_back(next, QSizeF(width, rowHeight));
        next.rx() += width + 0.9 * em;
    }
    if (!places.empty())
        rest.setTop(places.back().bottom());
    return places;
}

void fitCaption(FigureLayout &layout, const FigureDecorations &decorations, const QRectF &rest, const Style &style)
{
    Lettering &caption = layout.caption;
    const auto linesIn = [&](double share) {
        return decorations.captionLines > 0 ? decorations.captionLines
                                            : std::max(1, floorInt(share * rest.height() / style.em()));
    };
    caption =
        style.wrapped({.text = decorations.caption, .colour = style.theme->muted, .scale = smallScale}, rest.width());
    layout.captionLines =
        std::min(std::max(decorations.leastCaptionLines, static_cast<int>(caption.text.count('\n')) + 1),
                 decorations.captionLines);
    if (caption.text.count('\n') >= linesIn(usualCaptionShare))
        caption =
            style.wrapped({.text = decorations.caption, .colour = style.theme->muted, .scale = 0.75}, rest.width());
    const int lines = linesIn(greatestCaptionShare);
    layout.captionIsWhole = caption.text.count('\n') < lines;
    if (layout.captionIsWhole)
        return;
    const QString last =
        QFontMetricsF(style.fontFor(caption))
            .elidedText(caption.text.section('\n', lines - 1).simplified(), Qt::ElideRight, rest.width() + 1);
    caption.text = (caption.text.split('\n').mid(0, lines - 1) << last).join('\n');
}

std::vector<QRectF> panelBoxes(const Figure &figure, const QRectF &room, double em)
{
    // A plot brings margins of its own, but a table's text runs to its edges.
    const bool hasTable = std::ranges::any_of(
        figure.panels, [](const Panel &panel) { return std::holds_alternative<TextTable>(panel.content); });
    const QSizeF gap = QSizeF(hasTable ? 1.2 : 0.3, 0.3) * em;
    const int count = countOf(figure.panels);
    const int columns = std::clamp(figure.columns, 1, std::max(count, 1));
    const int rows = (count + columns - 1) / columns;
    double total = 0;
    for (const Panel &panel : figure.panels)
        total += panel.weight;
    std::vector<QRectF> boxes;
    double before = 0;
    for (int index = 0; index < count; ++index) {
        const double share = figure.panels[index].weight / total;
        const int row = index / columns;
        QRectF unit((index % columns) / static_cast<double>(columns), row / static_cast<double>(rows), 1.0 / columns,
                    1.0 / rows);
        if (columns == 1 || rows == 1)
            unit = columns == 1 ? QRectF(0, before, 1, share) : QRectF(before, 0, share, 1);
        unit = figure.panels[index].place.value_or(unit);
        const QSizeF padded = room.size() + gap;
        boxes.emplace_back(room.left() + unit.left() * padded.width(), room.top() + unit.top() * padded.height(),
                           std::max(1.0, unit.width() * padded.width() - gap.width()),
                           std::max(1.0, unit.height() * padded.height() - gap.height()));
        before += share;
    }
    return boxes;
}

/// Where the first column prints the labels of all, it is wider by that much, so that the plots are equal. So is the
/// last row taller.
std::vector<QRectF> boxesSharingLabels(const Figure &figure, const QRectF &room, const Style &style)
{
    const auto plotAt = [&](int index) {
        return index < countOf(figure.panels) ? std::get_if<Plot>(&figure.panels[index].content) : nullptr;
    };
    const Plot *first = plotAt(0);
    const Plot *second = figure.columns > 1 ? plotAt(1) : nullptr;
    const Plot *last = plotAt(countOf(figure.panels) - 1);
    if (first == nullptr)
        return panelBoxes(figure, room, style.em());
    const double left = second == nullptr || second->y.showLabels
                            ? 0
                            : leftMarginOf(*first, room.height(), style) - leftMarginOf(*second, room.height(), style);
    const auto heightOf = [&](Plot plot) {
        plot.equalUnits = false;
        return frameOf(plot, room, 0, style).area.height();
    };
    const bool sharesBelow =
        last != nullptr && !first->x.showLabels && figure.panels[0].weight == figure.panels.back().weight;
    const double below = sharesBelow ? std::max(0.0, heightOf(*first) - heightOf(*last)) : 0;
    std::vector<QRectF> boxes = panelBoxes(figure, room.adjusted(left, 0, 0, -below), style.em());
    for (int index = 0; index < countOf(boxes); ++index) {
        const bool isInLastRow = index / figure.columns == (countOf(boxes) - 1) / figure.columns;
        boxes[index].adjust(index % figure.columns == 0 ? -left : 0, 0, 0, isInLastRow ? below : 0);
    }
    return boxes;
}

void paintLegend(const Canvas &canvas, const Figure &figure, const FigureLayout &layout)
{
    const double em = canvas.style().em();
    for (std::size_t i = 0; i < layout.legend.size(); ++i) {
        const LegendEntry &entry = figure.legend[i];
        const QRectF &place = layout.legend[i];
        const QPointF start(place.left(), place.center().y());
        const Ink ink = canvas.style().emphasised(entry.ink, entry.tone);
        const double cap = ink.width > 3 ? ink.width * canvas.style().line() / 2 : 0; // which would reach the text
        if (entry.symbol == Symbol::None)
            canvas.line(start + QPointF(0.1 * em + cap, 0), start + QPointF((sampleWidth - 0.3) * em - cap, 0), ink);
        canvas.symbol(start + QPointF(0.45 * em, 0), entry.symbol, ink, 0.65);
        canvas.text(place.adjusted((entry.symbol == Symbol::None ? sampleWidth : 1.1) * em, 0, 0, 0),
                    {.text = entry.text, .colour = canvas.theme().text, .scale = smallScale}, Qt::AlignLeft);
    }
}

double usualPanelHeight(const Figure &figure, double width, const Style &style)
{
    const double em = style.em();
    if (figure.panels.size() != 1)
        return width * (figure.columns == 1 ? std::min(1.4, 0.4 + 0.2 * countOf(figure.panels)) : 0.7);
    const Panel &panel = figure.panels[0];
    const double heading = panel.heading.isEmpty() ? 0 : 1.2 * em;
    if (const auto *table = std::get_if<TextTable>(&panel.content))
        return heading + std::min(3 * width, (countOf(table->rows) + 2) * 1.3 * em);
    const auto *plot = std::get_if<Plot>(&panel.content);
    if (plot == nullptr || !plot->equalUnits)
        return width * (plot == nullptr ? 0.8 : 0.7);
    const QRectF box(0, 0, width - (panel.colourBar ? widthOf(*panel.colourBar, style) : 0), 1.2 * width);
    return heading + frameOf(*plot, box, leftMarginOf(*plot, box.height(), style), style).area.height()
           + (plot->x.hidden ? 0.8 : 3.2) * em;
}

Hit hitInScene(const Scene &scene, const Projection &projection, QPointF pixel, const Style &style)
{
    Hit hit;
    double nearest = 0.6 * style.em();
    const auto consider = [&](const QLineF &line, int tone, const QString &tip) {
        if (const double distance = distanceToLine(pixel, line); distance < nearest && !tip.isEmpty()) {
            nearest = distance;
            hit = {tone, tip};
        }
    };
    for (const Stroke &stroke : scene.strokes) {
        for (qsizetype i = 1; i < stroke.points.size(); ++i)
            consider({projection.toPixel(stroke.points[i - 1]), projection.toPixel(stroke.points[i])}, stroke.tone,
                     stroke.tip);
    }
    for (const Bead &bead : scene.beads)
        consider({projection.toPixel(bead.at), projection.toPixel(bead.at)}, bead.tone, bead.tip);
    return hit;
}

} // namespace

FigureLayout layOut(const Figure &figure, const Viewpoint &viewpoint, const QRectF &box,
                    const FigureDecorations &decorations, const Style &style)
{
    const double em = style.em();
    FigureLayout layout;
    layout.box = box;
    QRectF rest = box.adjusted(0.4 * em, 0.3 * em, -0.4 * em, -0.3 * em);
    if (!decorations.title.isEmpty()) {
        layout.title = style.fitted(
            {.text = decorations.title.simplified(), .colour = style.theme->text, .scale = 1.1, .bold = true},
            rest.width(), 0.8);
        layout.titlePlace = takeTop(rest, 1.6 * em);
    }
    if (figure.panels.empty()) {
        layout.caption = style.wrapped({.text = figure.summary, .colour = style.theme->muted, .scale = 1},
                                       std::min(rest.width(), 28 * em));
        layout.captionPlace = rest;
        return layout;
    }
    if (!decorations.caption.isEmpty()) {
        fitCaption(layout, decorations, rest, style);
        const double height = decorations.captionLines > 0
                                  ? layout.captionLines * style.sizeOf({.text = "X", .scale = smallScale}).height()
                                  : style.sizeOf(layout.caption).height();
        layout.captionPlace = {rest.left(), rest.bottom() - height, rest.width(), height};
        rest.setBottom(layout.captionPlace.top() - 0.2 * em);
    }
    if (decorations.legend)
        layout.legend = layOutLegend(figure.legend, rest, style);

    double sharedMargin = 0;
    double sharedRight = rest.right();
    for (const QRectF &whole : boxesSharingLabels(figure, rest, style)) {
        const Panel &panel = figure.panels[layout.panels.size()];
        PanelLayout &placed = layout.panels.emplace_back(PanelLayout{whole});
        if (!panel.heading.isEmpty())
            placed.heading = takeTop(placed.box, 1.2 * em);
        if (panel.colourBar) {
            placed.box.setRight(whole.right() - std::min(widthOf(*panel.colourBar, style), whole.width() / 2));
            placed.colourBar = {placed.box.topRight(), whole.bottomRight()};
        }
        if (const auto *plot = std::get_if<Plot>(&panel.content);
            plot != nullptr && figure.columns == 1 && !panel.place) {
            sharedMargin = std::max(sharedMargin, leftMarginOf(*plot, placed.box.height(), style));
            sharedRight = std::min(sharedRight, placed.box.right());
        }
    }
    for (std::size_t i = 0; i < layout.panels.size(); ++i) {
        PanelLayout &placed = layout.panels[i];
        const auto &content = figure.panels[i].content;
        if (std::holds_alternative<Plot>(content))
            placed.box.setRight(std::min(placed.box.right(), sharedRight));
        if (const auto *plot = std::get_if<Plot>(&content))
            placed.frame = frameOf(*plot, placed.box,
                                   std::max(sharedMargin, leftMarginOf(*plot, placed.box.height(), style)), style);
        else if (const auto *scene = std::get_if<Scene>(&content))
            placed.frame = Projection(*scene, figure.viewpoint.value_or(viewpoint), QRectF(placed.box.toRect()), style);
        else
            placed.frame = frameOf(std::get<TextTable>(content), placed.box, style);
        if (const auto *frame = std::get_if<PlotFrame>(&placed.frame);
            frame != nullptr && style.exact && figure.columns > 1)
            placed.heading.setLeft(std::max(placed.heading.left(), frame->area.left() - 0.6 * em));
        if (const auto *table = std::get_if<TableFrame>(&placed.frame))
            placed.heading.moveBottom(table->body.top() - table->headerHeight);
    }
    return layout;
}

double suitableHeight(const Figure &figure, double width, const FigureDecorations &decorations, const Style &style)
{
    if (figure.isBlank())
        return width / 2;
    // On a page with room to spare, the decorations take all that they need.
    const double spacious = 20 * width;
    const FigureLayout layout = layOut(figure, {}, {0, 0, width, spacious}, decorations, style);
    const double above =
        std::max(layout.titlePlace.bottom(), layout.legend.empty() ? 0 : layout.legend.back().bottom());
    const double below = decorations.caption.isEmpty() ? 0 : layout.captionPlace.height();
    const double panels = figure.panelHeight > 0 ? figure.panelHeight * style.em()
                                                 : usualPanelHeight(figure, width - 0.8 * style.em(), style);
    return std::max(above + panels + below, above + below / greatestCaptionShare) + 0.9 * style.em();
}

void paintFigure(QPainter &painter, const Figure &figure, const FigureLayout &layout, const Style &style,
                 bool withScenes)
{
    const Canvas canvas(painter, style, layout.box);
    canvas.text(layout.titlePlace, layout.title, Qt::AlignLeft);
    canvas.text(layout.captionPlace, layout.caption, figure.panels.empty() ? Qt::AlignHCenter : Qt::AlignLeft);
    paintLegend(canvas, figure, layout);
    for (std::size_t i = 0; i < layout.panels.size(); ++i) {
        const Panel &panel = figure.panels[i];
        const PanelLayout &placed = layout.panels[i];
        const Canvas inside = canvas.within(placed.box);
        if (!panel.heading.isEmpty())
            canvas.text(placed.heading,
                        style.fitted({.text = panel.heading, .colour = style.theme->text, .scale = 0.9, .bold = true},
                                     placed.heading.width()));
        if (panel.colourBar)
            paintColourBar(canvas.within(placed.colourBar), *panel.colourBar);
        if (const auto *plot = std::get_if<Plot>(&panel.content))
            paintPlot(inside, *plot, std::get<PlotFrame>(placed.frame));
        else if (const auto *table = std::get_if<TextTable>(&panel.content))
            paintTable(inside, *table, std::get<TableFrame>(placed.frame));
        else if (withScenes)
            paintScene(inside, drawListOf(std::get<Scene>(panel.content), std::get<Projection>(placed.frame), style));
    }
}

Hit hitIn(const Figure &figure, const FigureLayout &layout, QPointF pixel, const Style &style)
{
    for (std::size_t i = 0; i < layout.legend.size(); ++i) {
        if (layout.legend[i].contains(pixel))
            return {.tone = figure.legend[i].tone};
    }
    for (std::size_t i = 0; i < layout.panels.size(); ++i) {
        const Panel &panel = figure.panels[i];
        if (const auto *frame = std::get_if<PlotFrame>(&layout.panels[i].frame);
            frame != nullptr && frame->area.contains(pixel)) {
            Hit hit = hitIn(std::get<Plot>(panel.content), *frame, pixel, style);
            if (panel.interaction.describePoint && hit.tip.isEmpty())
                hit.tip = panel.interaction.describePoint(frame->toValue(pixel));
            if (hit.tip.isEmpty())
                hit.tip = valuesAt(*frame, frame->toValue(pixel));
            return hit;
        }
        if (const auto *projection = std::get_if<Projection>(&layout.panels[i].frame);
            projection != nullptr && projection->box.contains(pixel)) {
            if (panel.interaction.describeRay)
                return {.tip = panel.interaction.describeRay(projection->toScene(pixel), -projection->eye)};
            return hitInScene(std::get<Scene>(panel.content), *projection, pixel, style);
        }
    }
    return {};
}

} // namespace pitchsail
