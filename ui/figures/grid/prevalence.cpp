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
        names << qt(edgeTypes()[type].name);
        largest = std::max(largest, 100 * total.share(type));
    }
    Plot plot{namedAxis(i18n("Type"), names), {i18n("Share (%)"), 0, roundedUp(1.25 * largest)}};
    for (int type = 0; type < edgeTypeCount; ++type) {
        const double share = 100 * total.share(type);
        plot.addBox({type - 0.38, 0}, {type + 0.38, share}, typeColour(theme, type), {theme.muted, 0.6});
        plot.add(Label{{1.0 * type, share}, {fixed(share, 1), theme.text, 0.8}, {0, 1}, false});
    }
    return plot;
}

Plot stackedPlot(const Simulation &simulation, const Theme &theme)
{
    Plot plot{fundamentalsAxis(simulation), {i18n("Share (%)"), 0, 100}};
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
        const QString name = qt(edgeTypes()[type].name);
        plot.add(Area{top + bottom, typeColour(theme, type), {}, i18n("Type %1", name)});
        if (thickness > 0)
            plot.add(Label{middle,
                           {name, Theme::textOn(typeColour(theme, type)), 0.85},
                           {},
                           false,
                           false,
                           {100, 1.4 * thickness}});
    }
    return plot;
}

Figure buildPrevalence(const FigureInput &input, const Simulation &simulation)
{
    Figure figure{{{overallPlot(simulation.total, input.theme)}, {stackedPlot(simulation, input.theme), 1.3}},
                  input.isWide() ? 2 : 1};
    figure.summary = i18n("%1 random chords, with %2 false fundamentals each. For 1 to 120 notes the paper has 15.75.",
                          simulation.total.interpretations, brief(simulation.total.falsePerInterpretation()));
    figure.data = [simulation] {
        DataTable table{{i18n("Type"), i18n("Fundamentals"), i18n("Share (%)")}, {}};
        for (const Tally &tally : simulation.byCount) {
            for (int type = 0; type < edgeTypeCount; ++type)
                table.add({qt(edgeTypes()[type].name)}, {1.0 * tally.fundamentals, 100 * tally.share(type)});
        }
        return table;
    };
    return figure;
}

} // namespace

FigureKind prevalenceFigure()
{
    return {"prevalence",
            i18n("Prevalence of the types"),
            i18n("How often each type arises in random chords, overall and by the number of notes."),
            "Goodman 19a, 19c, 20a, 20c",
            Workspace::Grid,
            Takes::Nothing,
            fromSimulation(buildPrevalence)};
}

} // namespace pitchsail
