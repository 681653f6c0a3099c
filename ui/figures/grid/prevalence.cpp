#include "ui/figures/grid/simulation_charts.h"

namespace pitchsail {
namespace {

QColor typeColour(const Theme &theme, int type)
{
    return theme.level((type * 4 % edgeTypeCount) / (edgeTypeCount - 1.0));
}

Plot overallPlot(const Tally &total, const Theme &theme)
{
    QStringList names;
    double largest = 0;
    for (int type = 0; type < edgeTypeCount; ++type) {
        names << qStringOf(edgeTypes()[type].name);
        largest = std::max(largest, 100 * total.share(type));
    }
    Plot plot{.x = namedAxis(i18n("Type"), names),
              .y = {.title = i18n("Share (%)"), .from = 0, .to = roundedUp(1.25 * largest)}};
    for (int type = 0; type < edgeTypeCount; ++type) {
        const double share = 100 * total.share(type);
        plot.addBox({type - 0.38, 0}, {type + 0.38, share},
                    {.fill = typeColour(theme, type), .outline = {theme.muted, 0.6}});
        plot.add(Label{.at = {1.0 * type, share},
                       .lettering = {.text = fixed(share, 1), .colour = theme.text, .scale = 0.8},
                       .side = {0, 1},
                       .mayMove = false});
    }
    return plot;
}

Plot stackedPlot(const Simulation &simulation, const Theme &theme)
{
    Plot plot{.x = fundamentalsAxis(simulation), .y = {.title = i18n("Share (%)"), .from = 0, .to = 100}};
    std::vector<double> below(simulation.byCount.size());
    for (int type = 0; type < edgeTypeCount; ++type) {
        QPolygonF top;
        QPolygonF bottom;
        QPointF middle;
        double thickness = 0;
        for (std::size_t i = 0; i < below.size(); ++i) {
            const Tally &tally = simulation.byCount[i];
            const double above = below[i] + 100 * tally.share(type);
            for (const double edge : {tally.fundamentals - 0.5, tally.fundamentals + 0.5}) {
                top << QPointF(edge, above);
                bottom.prepend({edge, below[i]});
            }
            if (i == below.size() * 2 / 3)
                std::tie(middle, thickness) =
                    std::pair(QPointF(tally.fundamentals, (above + below[i]) / 2), above - below[i]);
            below[i] = above;
        }
        const QString name = qStringOf(edgeTypes()[type].name);
        plot.add(Area{.corners = top + bottom, .fill = typeColour(theme, type), .tip = i18n("Type %1", name)});
        if (thickness > 0)
            plot.add(Label{.at = middle,
                           .lettering = {.text = name, .colour = Theme::textOn(typeColour(theme, type)), .scale = 0.85},
                           .mayMove = false,
                           .room = {100, 1.4 * thickness}});
    }
    return plot;
}

Figure buildPrevalence(const FigureInput &input, const Simulation &simulation)
{
    Figure figure{.panels = {{.content = overallPlot(simulation.total, input.theme)},
                             {.content = stackedPlot(simulation, input.theme), .weight = 1.3}},
                  .columns = input.isWide() ? 2 : 1};
    figure.summary =
        i18n("%1 random chords, with %2 false fundamentals each. For 1 to 120 notes Goodman and others have 15.75.",
             simulation.total.interpretations, shortNumber(simulation.total.falsePerInterpretation()));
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
    return {.name = "prevalence",
            .title = i18n("Prevalence of the types"),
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
