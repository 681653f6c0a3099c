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
    Plot types{fundamentalsAxis(simulation), {i18n("Terminal types"), 0, edgeTypeCount + 0.3}};
    types.x.showTitle = false;
    types.add(Curve{terminals, {input.theme.accent, 2}, i18n("mean terminal types")});
    Plot fakes{fundamentalsAxis(simulation),
               {i18n("False fundamentals"), 0, roundedUp(1.05 * counts.boundingRect().bottom())}};
    fakes.add(Curve{counts, {input.theme.warning, 2}, i18n("mean false fundamentals")});
    for (const auto &[plot, points] : {std::pair(&types, terminals), std::pair(&fakes, counts)}) {
        for (const QPointF point : points.size() <= 20 ? points : QPolygonF())
            plot->add(Marker{point, Symbol::Dot, {input.theme.text}, 0.4});
    }
    return {
        {{types}, {fakes, 1.15}},
        1,
        {},
        i18n("A false fundamental reduces to %1 types on average.", fixed(simulation.total.meanTerminalTypes(), 2))};
}

} // namespace

FigureKind terminalVerticesFigure()
{
    return {"terminal-vertices",
            i18n("Terminal vertices"),
            i18n("How many types a false fundamental reduces to, and how many false fundamentals a chord has."),
            "Goodman 19b, 19d, 20b",
            Workspace::Grid,
            Takes::Nothing,
            fromSimulation(buildTerminalVertices)};
}

} // namespace pitchsail
