#include "ui/figures/hearing/experiment_marks.h"

namespace pitchsail {
namespace {

QString titleOf(Experiment experiment)
{
    if (experiment == Experiment::MistunedHarmonic)
        return i18n("Mistuned");
    return experiment == Experiment::ShiftedHarmonics ? i18n("Shifted") : i18n("Phase");
}

QString nameOf(const Finding &finding)
{
    const Trial &trial = finding.trials.back();
    const double hertz = trial.fundamental.value();
    if (trial.experiment == Experiment::MistunedHarmonic)
        return i18n("One harmonic of %1 Hz mistuned by %2%", hertz, trial.setting);
    return trial.experiment == Experiment::ShiftedHarmonics
               ? i18n("Harmonics of %1 Hz shifted: %2", hertz, seriesNameOf(trial))
               : i18n("Harmonics of %1 Hz in alternating phase: %2", hertz, seriesNameOf(trial));
}

/// With a gap after each experiment.
double columnOf(const std::vector<Finding> &findings, int index)
{
    return index + 1.5 * static_cast<int>(findings[index].trials.back().experiment);
}

DataTable verdictsOf(const std::vector<Finding> &findings)
{
    DataTable table{.header = {i18n("Finding"), i18n("Model"), i18n("Listeners"), i18n("Tolerance"), i18n("Predicted"),
                               i18n("Agrees")}};
    for (const Finding &finding : findings) {
        for (int model = 0; model < countOf(pitchModels()); ++model)
            table.add({nameOf(finding), qStringOf(pitchModels()[model].key)},
                      {finding.heard, finding.tolerance, finding.predicted[model].value_or(NAN),
                       finding.agrees(model) ? 1.0 : 0.0});
    }
    return table;
}

Figure buildScoreboard(const ComplexInput &input)
{
    const Outcome<std::vector<Finding>> &outcome = input.results.hearing.scoreboard();
    if (!outcome.value)
        return waitingFor(outcome);
    const std::vector<Finding> &findings = *outcome.value;
    const Theme &theme = input.theme;
    const int models = countOf(pitchModels());
    const double end = columnOf(findings, countOf(findings) - 1) + 1;
    Plot plot{
        .x = {
            .title = i18n("Findings, by experiment"), .from = -0.5, .to = end + 5, .grid = false, .everyLabel = true}};
    QStringList names;
    for (int model = models - 1; model >= 0; --model) {
        const double row = countOf(names);
        names << translated(pitchModels()[model].title);
        int score = 0;
        for (int index = 0; const Finding &finding : findings) {
            const double column = columnOf(findings, index++);
            const bool agrees = finding.agrees(model);
            score += agrees ? 1 : 0;
            plot.addBox({column + 0.08, row - 0.36}, {column + 0.92, row + 0.36},
                        {.fill = agrees ? theme.accent : theme.tint(theme.muted, 0.16),
                         .tip = i18n("%1. %2 Click to hear it.", nameOf(finding),
                                     agrees ? i18n("It agrees.") : i18n("It fails."))});
        }
        plot.add(Label{.at = {end, row},
                       .lettering = {.text = QString::number(score), .colour = theme.text, .scale = 1, .bold = true},
                       .side = {1, 0},
                       .placement = Placement::Fixed});
    }
    plot.y = namedAxis({}, names);
    plot.y.to += 0.4;
    plot.add(Label{.at = {end, models - 0.3},
                   .lettering = {i18n("Total"), theme.text, tickScale},
                   .side = {1, 0},
                   .placement = Placement::Fixed});
    for (const Experiment experiment : experiments) {
        double sum = 0;
        int count = 0;
        for (int index = 0; index < countOf(findings); ++index) {
            const int counts = findings[index].trials.back().experiment == experiment ? 1 : 0;
            sum += counts * (columnOf(findings, index) + 0.5);
            count += counts;
        }
        plot.x.ticks.push_back({.value = sum / count, .label = titleOf(experiment)});
    }
    const auto nearest = [all = outcome.value](QPointF point) {
        int index = 0;
        while (index + 1 < countOf(*all) && columnOf(*all, index) + 1 < point.x())
            ++index;
        return (*all)[index].trials.back();
    };
    return {.panels = {{.content = plot, .interaction = loadingTrial(nearest)}},
            .legend = {{.text = i18n("agrees with real listeners"), .ink = {theme.accent}, .symbol = Symbol::Square},
                       {.text = i18n("fails"), .ink = {theme.tint(theme.muted, 0.3)}, .symbol = Symbol::Square}},
            .summary = i18n("Each column is one of %1 findings, from %2; %3; and %4. The listener model was fitted to "
                            "them, so its score is no test of it. Arcela does not report these sounds.",
                            findings.size(), citationOf(experiments[0]), citationOf(experiments[1]),
                            citationOf(experiments[2])),
            .data = [all = outcome.value] { return verdictsOf(*all); },
            .panelHeight = 19,
            .leastWidth = 36};
}

} // namespace

FigureKind scoreboardFigure()
{
    return {.title = i18n("Scoreboard of the models"),
            .about = i18n("Where each model agrees with real listeners, and where it fails."),
            .whatIsThis = i18n("Each column is something that real listeners heard, and each row is a model that has "
                               "just been run on the same sounds. A filled cell means that it heard the same. Try "
                               "pointing at a cell to see which sound it is, and click to hear it."),
            .build = buildScoreboard,
            .printedTitle = i18n("Models of pitch against published listeners")};
}

} // namespace pitchsail
