#include "ui/figures/grid/simulation_charts.h"

namespace pitchsail {
namespace {

Figure buildTerminalVertices(const FigureInput &input, const Simulation &simulation)
{
    QPolygonF terminals;
    QPolygonF counts;
    for (const Tally &tally : simulation.byCount) {
        counts << QPointF(tally.fundamentals, tally.falsePerInterpretation());
        if (tally.falseFundamentals > 0)
            terminals << QPointF(tally.fundamentals, tally.meanTerminalTypes());
    }
    Plot types{.x = fundamentalsAxis(simulation),
               .y = {.title = i18n("Terminal types"), .from = 0, .to = edgeTypeCount + 0.3}};
    types.x.showTitle = false;
    types.add(Curve{.points = terminals, .ink = {input.theme.accent, 2}, .name = i18n("mean terminal types")});
    Plot fakes{
        .x = fundamentalsAxis(simulation),
        .y = {.title = i18n("False fundamentals"), .from = 0, .to = roundedUp(1.05 * counts.boundingRect().bottom())}};
    fakes.add(Curve{.points = counts, .ink = {input.theme.warning, 2}, .name = i18n("mean false fundamentals")});
    for (const auto &[plot, points] : {std::pair(&types, terminals), std::pair(&fakes, counts)}) {
        for (const QPointF point : points.size() <= 20 ? points : QPolygonF())
            plot->add(Marker{.at = point, .symbol = Symbol::Dot, .ink = {input.theme.text}, .size = 0.4});
    }
    return {.panels = {{.content = types}, {.content = fakes, .weight = 1.15}},
            .summary = i18n("A false fundamental reduces to %1 types on average.",
                            fixed(simulation.total.meanTerminalTypes(), 2))};
}

} // namespace

FigureKind terminalVerticesFigure()
{
    return {.name = "terminal-vertices",
            .title = i18n("Terminal vertices"),
            .about =
                i18n("How many types a false fundamental reduces to, and how many false fundamentals a chord has."),
            .whatIsThis =
                i18n("A false note can sometimes be explained in more than one way. This counts the ways, "
                     "and the false notes in a random chord. Try another “Batch number”, under “Try random chords”, to "
                     "see how steady the counts are on other chords."),
            .paper = "Goodman 19b, 19d, 20b",
            .workspace = Workspace::Grid,
            .takes = Takes::Nothing,
            .build = fromSimulation(buildTerminalVertices)};
}

} // namespace pitchsail
