#include "ui/figures/grid/chord.h"
#include "ui/figures/grid/simulation_charts.h"
#include "ui/plot/ticks.h"

namespace pitchsail {
namespace {

Plot overallPlot(const Tally &total, const Theme &theme)
{
    QStringList names;
    double largest = 0;
    for (int type = 0; type < edgeTypeCount; ++type) {
        names << qStringOf(edgeTypes()[type].name);
        largest = std::max(largest, 100 * total.share(type));
    }
    Plot plot{.x = namedAxis(i18n("Type"), names),
              .y = {.title = i18n("Share (%)"), .from = 0, .to = roundedUp(1.25 * largest), .grid = false}};
    plot.x.everyLabel = true;
    for (int type = 0; type < edgeTypeCount; ++type) {
        const double share = 100 * total.share(type);
        plot.addBox({type - 0.38, 0}, {type + 0.38, share},
                    {.fill = typeColour(theme, type), .outline = {theme.muted, 0.6}});
        plot.add(Label{.at = {1.0 * type, share},
                       .lettering = {.text = fixed(share, 1), .colour = theme.text, .scale = 0.8},
                       .side = {0, 1},
                       .placement = Placement::Fixed});
    }
    return plot;
}

Plot stackedPlot(const Simulation &simulation, const Theme &theme)
{
    Plot plot{.x = fundamentalsAxis(simulation), .y = {.title = i18n("Share (%)"), .from = 0, .to = 100}};
    const std::vector<double> middles =
        addTypeBands(plot, simulation, theme, [](const Tally &tally, int type) { return 100 * tally.share(type); });
    // A band may be thinner than its name, so the names stand in a margin.
    const double end = plot.x.to;
    const double margin = 0.17 * (end - plot.x.from);
    plot.x.ticks = ticksOf(plot.x, 6);
    plot.x.to += margin;
    plot.x.grid = plot.y.grid = false;
    for (int type = 0; type < edgeTypeCount; ++type) {
        const double height = 100 * (type + 0.5) / edgeTypeCount;
        if (simulation.total.share(type) <= 0)
            continue;
        plot.addLine({end, middles[type]}, {end + 0.4 * margin, height}, {theme.muted, 0.7});
        plot.add(
            Label{.at = {end + 0.72 * margin, height},
                  .lettering = {.text = qStringOf(edgeTypes()[type].name), .colour = theme.text, .scale = tickScale},
                  .placement = Placement::Fixed,
                  .room = {margin, 100.0 / edgeTypeCount}});
    }
    return plot;
}

Figure buildPrevalence(const GridInput &input, const Simulation &simulation)
{
    Figure figure{.panels = {{.content = overallPlot(simulation.total, input.theme)},
                             {.content = stackedPlot(simulation, input.theme), .weight = input.isWide() ? 1.1 : 1.5}},
                  .columns = input.isWide() ? 2 : 1};
    figure.summary =
        i18n("The types of the false fundamentals in %1 random chords, in all and by the size of the "
             "chord. A chord has %2 false fundamentals on average; for 1 to 120 notes Goodman and others have 15.75.",
             simulation.total.interpretations, shortNumber(simulation.total.falsePerInterpretation()));
    figure.panelHeight = input.size.width() < widePage ? 25 : 16;
    figure.data = [simulation] {
        DataTable table{.header = {i18n("Type"), i18n("Fundamentals"), i18n("Share (%)")}};
        for (const Tally &tally : simulation.byCount) {
            for (int type = 0; type < edgeTypeCount; ++type)
                table.add({qStringOf(edgeTypes()[type].name)}, {1.0 * tally.fundamentals, 100 * tally.share(type)});
        }
        return table;
    };
    return figure;
}

} // namespace

FigureKind prevalenceFigure()
{
    return {.title = i18n("Prevalence of the types"),
            .about = i18n("How often each type arises in random chords, overall and by the number of notes."),
            .whatIsThis =
                i18n("Random chords were made, and each false note in them was sorted by its type. Some types are far "
                     "more common than others. Try setting “Most notes” to 10, under “Try random chords”."),
            .paper = "Goodman 19a, 19c, 20a, 20c",
            .workspace = Workspace::Grid,
            .takes = Takes::Nothing,
            .build = fromSimulation(buildPrevalence)};
}

} // namespace pitchsail
