#include "ui/export/page_plan.h"

#include "ui/export/figure_exporter.h"
#include "ui/figures/axis_overrides.h"
#include "ui/figures/overlays.h"

#include <QRegularExpression>

namespace pitchsail {

namespace {

void shareAxis(PagePlan &plan, Axis Plot::*member, const QString &letter)
{
    std::vector<std::pair<int, Axis *>> axes;
    for (int index = 0; index < countOf(plan.panels); ++index) {
        Figure &figure = plan.panels[index].figure;
        for (const int panel : plotsOf(figure)) {
            if (Plot &plot = std::get<Plot>(figure.panels[panel].content); !plot.equalUnits && !(plot.*member).hidden)
                axes.emplace_back(index, &(plot.*member));
        }
    }
    const auto isLike = [](const Axis &first, const Axis &second) {
        return first.logarithmic == second.logarithmic
               && (first.columnTitle() == second.columnTitle()
                   || (first.unit == AxisUnit::Time && second.unit == AxisUnit::Time));
    };
    bool sharesAny = false;
    for (const auto &[index, axis] : axes) {
        for (const auto &[otherIndex, other] : axes) {
            if (otherIndex == index || !isLike(*axis, *other))
                continue;
            sharesAny = true;
            *axis = spanning(*axis, other->from, other->to);
            // The panel below, or the one to the left, has the labels.
            if (member == &Plot::x ? otherIndex == index + plan.columns
                                   : otherIndex == index - 1 && index % plan.columns > 0)
                axis->showLabels = false;
        }
    }
    if (!sharesAny)
        refuse("The panels cannot share their %1 axis: no two have one that shows the same quantity", letter);
}

/// Sentences that every panel has are said once, at the end.
QString joinedCaption(const std::vector<PlannedPanel> &panels)
{
    static const QRegularExpression between(R"((?<=[.?!])\s+(?=\p{Lu}|“))");
    QStringList common = panels[0].decorations.caption.trimmed().split(between);
    for (const PlannedPanel &panel : panels)
        common.removeIf([&](const QString &sentence) { return !panel.decorations.caption.contains(sentence); });
    QStringList parts;
    for (int index = 0; index < countOf(panels); ++index) {
        QStringList own = panels[index].decorations.caption.trimmed().split(between);
        own.removeIf([&](const QString &sentence) { return common.contains(sentence); });
        if (!own.isEmpty())
            parts << letterOf(index) + ' ' + own.join(' ');
    }
    return (common + parts).join(' ').trimmed();
}

void shareLegend(PagePlan &plan)
{
    const auto textsOf = [](const PlannedPanel &panel) {
        QStringList texts;
        for (const LegendEntry &entry : panel.figure.legend)
            texts << entry.text + entry.ink.colour.name();
        return texts;
    };
    if (std::ranges::any_of(plan.panels,
                            [&](const PlannedPanel &panel) { return textsOf(panel) != textsOf(plan.panels[0]); }))
        return;
    plan.surround.legend = plan.panels[0].figure.legend;
    for (PlannedPanel &panel : plan.panels)
        panel.figure.legend.clear();
}

/// The room between a panel's box and its axes, if it is one plot that can take any shape.
std::optional<QMarginsF> marginsOf(const PlannedPanel &panel, const Style &style)
{
    const auto *plot = panel.figure.panels.size() == 1 ? std::get_if<Plot>(&panel.figure.panels[0].content) : nullptr;
    if (plot == nullptr || plot->equalUnits || plot->x.hidden)
        return std::nullopt;
    const QRectF area =
        std::get<PlotFrame>(layOut(panel.figure, {}, panel.box, panel.decorations, style).panels[0].frame).area;
    return QMarginsF(area.left() - panel.box.left(), area.top() - panel.box.top(), panel.box.right() - area.right(),
                     panel.box.bottom() - area.bottom());
}

/// The margins before and after the plots of one column or row.
struct Track {
    double before = 0;
    double after = 0;
    double start = 0;
    double length = 0;
};

/// Every plot gets the same length, unless their margins would leave too little.
void divide(std::vector<Track> &tracks, double start, double length, bool evensPlots)
{
    double margins = 0;
    for (const Track &track : tracks)
        margins += track.before + track.after;
    for (Track &track : tracks) {
        track.start = start;
        track.length = evensPlots && margins < 0.8 * length
                           ? (length - margins) / countOf(tracks) + track.before + track.after
                           : length / countOf(tracks);
        start += track.length;
    }
}

} // namespace

Axis commonColours(const std::vector<PlannedPanel> &panels)
{
    std::optional<Axis> common;
    for (const PlannedPanel &planned : panels) {
        for (const Panel &panel : planned.figure.panels) {
            if (!panel.colourBar)
                continue;
            const Axis &own = panel.colourBar->axis;
            if (common && common->title != own.title)
                refuse("The panels cannot share a colour bar: one shows %1, and another %2", quoted(common->title),
                       quoted(own.title));
            common = spanning(common.value_or(own), own.from, own.to);
        }
    }
    if (!common)
        refuse("The panels cannot share a colour bar: none of them has one");
    return *common;
}

void shareAmongPanels(PagePlan &plan, const FigureOptions &options)
{
    if (plan.panels.size() < 2
        || std::ranges::any_of(plan.panels, [](const PlannedPanel &panel) { return panel.figure.isBlank(); }))
        return;
    if (options.sharesX)
        shareAxis(plan, &Plot::x, "x");
    if (options.sharesY)
        shareAxis(plan, &Plot::y, "y");
    for (PlannedPanel &planned : plan.panels) {
        for (Panel &panel : planned.figure.panels) {
            if (!options.sharesColours || !panel.colourBar)
                continue;
            const std::optional<ColourBar> earlier =
                std::exchange(plan.surround.panels[0].colourBar, std::exchange(panel.colourBar, std::nullopt));
            if (const ColourBar &now = *plan.surround.panels[0].colourBar;
                earlier && (earlier->colours != now.colours || std::abs(earlier->axis.shareOf(now.axis.to) - 1) > 1e-4))
                refuse("The panels cannot share a colour bar: they draw that quantity in different colours");
        }
    }
    if (!options.sharesX && !options.sharesY && !options.sharesColours && options.caption.isEmpty())
        return;
    shareLegend(plan);
    plan.decorations = {.caption = options.caption.isEmpty() || !options.showCaption ? joinedCaption(plan.panels)
                                                                                     : options.caption,
                        .legend = options.showLegend};
    for (PlannedPanel &panel : plan.panels)
        panel.decorations.caption.clear();
}

void arrangePanels(PagePlan &plan, const QRectF &room, const FigureOptions &options, const Style &style)
{
    std::vector<Track> columns(plan.columns);
    std::vector<Track> rows(plan.rows());
    const auto giveBoxes = [&](bool evensPlots) {
        divide(columns, room.left(), room.width(), evensPlots);
        divide(rows, room.top(), room.height(), evensPlots);
        for (int index = 0; PlannedPanel & panel : plan.panels) {
            const Track &column = columns[index % plan.columns];
            const Track &row = rows[index++ / plan.columns];
            panel.box = {column.start, row.start, column.length, row.length};
        }
    };
    giveBoxes(false);
    if (plan.panels.size() < 2)
        return;
    for (int index = 0; index < countOf(plan.panels); ++index) {
        if (const std::optional<QMarginsF> margins = marginsOf(plan.panels[index], style)) {
            Track &column = columns[index % plan.columns];
            Track &row = rows[index / plan.columns];
            column = {.before = std::max(column.before, margins->left()),
                      .after = std::max(column.after, margins->right())};
            row = {.before = std::max(row.before, margins->top()), .after = std::max(row.after, margins->bottom())};
            plan.panels[index].plotArea.emplace();
        }
    }
    giveBoxes(options.sharesX || options.sharesY);
    for (int index = 0; index < countOf(plan.panels); ++index) {
        PlannedPanel &panel = plan.panels[index];
        const Track &column = columns[index % plan.columns];
        const Track &row = rows[index / plan.columns];
        const QRectF area = panel.box.adjusted(column.before, row.before, -column.after, -row.after);
        const bool hasRoom = std::min(area.width(), area.height()) > 3 * style.em();
        panel.plotArea = panel.plotArea && hasRoom ? std::optional(area) : std::nullopt;
    }
}

} // namespace pitchsail
