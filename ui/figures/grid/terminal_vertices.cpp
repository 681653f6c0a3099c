#include "ui/figures/grid/simulation_charts.h"

namespace pitchsail {
namespace {

Figure buildTerminalVertices(const GridInput &input, const Simulation &simulation)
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
    for (const QPointF point : terminals.size() <= 20 ? terminals : QPolygonF())
        types.add(Marker{.at = point, .symbol = Symbol::Dot, .ink = {input.theme.text}, .size = 0.4});

    const auto shareOfCells = [](double cells) { return 100 * cells / gridCells; };
    const double worst = shareOfCells(counts.boundingRect().bottom());
    const double top = std::min(100.0, roundedUp(1.15 * worst));
    Plot cells{
        .x = fundamentalsAxis(simulation),
        .y = {.title = i18n("Share of the cells (%)"), .from = 0, .to = top, .dataTitle = i18n("False fundamentals")}};
    cells.addBox({cells.x.from, 0}, {cells.x.to, top}, {.fill = input.theme.surface});
    addTypeBands(cells, simulation, input.theme, [&](const Tally &tally, int type) {
        return shareOfCells(tally.falsePerInterpretation() * tally.share(type));
    });
    const auto fullest = std::ranges::max_element(simulation.byCount, {}, &Tally::falsePerInterpretation);
    double below = 0;
    for (int type = 0; type < edgeTypeCount; ++type) {
        const double band = shareOfCells(fullest->falsePerInterpretation() * fullest->share(type));
        cells.add(
            Label{.at = {1.0 * fullest->fundamentals, below + band / 2},
                  .lettering = {qStringOf(edgeTypes()[type].name), Theme::textOn(typeColour(input.theme, type)), 0.7},
                  .placement = Placement::Fixed,
                  .optional = true});
        below += band;
    }
    cells.add(Curve{.points = counts, .name = i18n("mean false fundamentals")}); // unseen, for the numbers
    cells.add(Label{.at = {(cells.x.from + cells.x.to) / 2, 0.94 * top},
                    .lettering = {.text = i18n("not an edge case"), .colour = input.theme.text, .scale = tickScale},
                    .placement = Placement::Fixed});
    Figure figure{.panels = {{.content = types}, {.content = cells, .weight = 3}},
                  .summary = i18n("In random chords a false fundamental reduces to %1 types on average (above). At "
                                  "worst %2% of the 120 cells are false fundamentals, shown by type (below).",
                                  fixed(simulation.total.meanTerminalTypes(), 2), shortNumber(worst, 3))};
    for (int type = 0; type < edgeTypeCount; ++type)
        figure.legend.push_back({.text = qStringOf(edgeTypes()[type].name),
                                 .ink = {typeColour(input.theme, type)},
                                 .symbol = Symbol::Square});

    figure.panelHeight = 36;
    figure.leastWidth = 40;
    return figure;
}

} // namespace

FigureKind terminalVerticesFigure()
{
    return {.title = i18n("Terminal vertices and edge cases"),
            .about = i18n(
                "How many types a false fundamental reduces to, and how many of the cells are false fundamentals."),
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
