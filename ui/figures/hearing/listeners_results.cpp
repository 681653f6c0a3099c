#include "ui/figures/complex/tone_marks.h"
#include "ui/figures/hearing/experiment_marks.h"

namespace pitchsail {
namespace {

struct Series {
    std::vector<Trial> trials;
    std::vector<std::optional<Hertz>> pitches;
};

Plot axesFor(Experiment experiment)
{
    const auto ticks = [](std::initializer_list<double> values) {
        std::vector<Tick> list;
        for (const double value : values)
            list.push_back({.value = value, .label = shortNumber(value)});
        return list;
    };
    if (experiment == Experiment::MistunedHarmonic)
        return {.x = {.title = i18n("Mistuning (%)"), .from = 0, .to = 8.8, .ticks = ticks({0, 4, 8})},
                .y = {.title = i18n("Shift (%)"), .from = -0.4, .to = 1.9, .ticks = ticks({0, 1})}};
    if (experiment == Experiment::ShiftedHarmonics)
        return {.x = {.title = i18n("Shift (% of f0)"), .from = -2, .to = 26, .ticks = ticks({0, 8, 16, 24})},
                .y = {.title = i18n("Rise in pitch (%)"), .from = -2, .to = 8}};
    return {.x = {.title = i18n("f0 (Hz)"),
                  .from = 55,
                  .to = 285,
                  .ticks = ticks({62.5, 125, 250}),
                  .logarithmic = true,
                  .unit = AxisUnit::Frequency},
            .y = {.title = i18n("Pitch heard"),
                  .from = -135,
                  .to = 115,
                  .ticks = {{.value = -100, .label = "f0"},
                            {.value = 0, .label = i18n("either")},
                            {.value = 100, .label = "2·f0"}}}};
}

/// Returns how many of the model's answers lie off the plot, where they are marked on its edge.
int addModel(Plot &plot, const Series &series, const Theme &theme)
{
    int astray = 0;
    QPolygonF run;
    const auto endRun = [&] { plot.add(Curve{.points = std::exchange(run, {}), .ink = {theme.accent, 1.6}}); };
    for (std::size_t i = 0; i < series.trials.size(); ++i) {
        const Trial &trial = series.trials[i];
        const std::optional<double> result = trial.resultOf(series.pitches[i]);
        if (result && *result > plot.y.from && *result < plot.y.to) {
            run << QPointF(trial.setting, *result);
            plot.add(Marker{.at = run.back(), .symbol = Symbol::Dot, .ink = {theme.accent}, .size = 0.3});
            continue;
        }
        endRun();
        ++astray;
        plot.add(Marker{.at = {trial.setting, plot.y.valueAt(result > 0.0 ? 0.95 : 0.05)},
                        .symbol = Symbol::Cross,
                        .ink = {theme.warning, 1.3},
                        .size = 0.5});
    }
    endRun();
    return astray;
}

DataTable numbersOf(const std::vector<Trial> &trials, const std::vector<std::optional<Hertz>> &pitches)
{
    const Plot axes = axesFor(trials.front().experiment);
    DataTable table{.header = {i18n("Series"), i18n("Fundamental (Hz)"), axes.x.title, i18n("Listeners"), i18n("Model"),
                               i18n("Model's pitch (Hz)")}};
    for (std::size_t i = 0; i < trials.size(); ++i)
        table.add({seriesNameOf(trials[i])},
                  {trials[i].fundamental.value(), trials[i].setting, trials[i].heard,
                   trials[i].resultOf(pitches[i]).value_or(NAN), pitches[i].value_or(Hertz(NAN)).value()});
    return table;
}

Figure buildExperiment(const ComplexInput &input, Experiment experiment)
{
    const ComplexState &complex = input.state.complex;
    const Theme &theme = input.theme;
    if (complex.matching)
        return answerHidden();
    const auto &outcome = input.results.hearing.modelInExperiment(complex, experiment);
    if (!outcome.value)
        return waitingFor(outcome);
    const std::vector<Trial> trials = trialsOf(experiment, complex.experimentFundamental);
    std::vector<Series> all(trials.back().series + 1);
    for (std::size_t i = 0; i < trials.size(); ++i) {
        all[trials[i].series].trials.push_back(trials[i]);
        all[trials[i].series].pitches.push_back((*outcome.value)[i]);
    }
    const QString model = translated(pitchModelNamed(complex.model.toStdString()).title);
    const bool tall = input.size.height() > 1.15 * input.size.width();
    Figure figure{.columns = tall ? countOf(all) / 3 : 3,
                  .legend = {{.text = i18n("real listeners"), .ink = {theme.text, 1.3}, .symbol = Symbol::Ring},
                             {.text = model, .ink = {theme.accent, 1.6}}}};
    int astray = 0;
    const Complex present = complex.sounding();
    for (int index = 0; const Series &series : all) {
        Plot plot = axesFor(experiment);
        plot.y.showTitle = index % figure.columns == 0;
        plot.x.showTitle = index++ >= countOf(all) - figure.columns;
        for (const Trial &trial : series.trials) {
            const bool loaded = complex.isTones() && trial.stimulus().result() == present;
            plot.add(
                Marker{.at = {trial.setting, trial.heard},
                       .symbol = loaded ? Symbol::CircledCross : Symbol::Ring,
                       .ink = {theme.text, 1.3},
                       .size = loaded ? 0.95 : 0.6,
                       .name = i18n("What real listeners heard (%1%). Click to hear it", shortNumber(trial.heard, 2))});
        }
        astray += addModel(plot, series, theme);
        const auto nearest = [x = plot.x, own = series.trials](QPointF point) {
            return std::ranges::min(
                own, {}, [&](const Trial &trial) { return std::abs(x.shareOf(trial.setting) - x.shareOf(point.x())); });
        };
        figure.panels.push_back(
            {.content = plot, .heading = seriesNameOf(series.trials.front()), .interaction = loadingTrial(nearest)});
    }
    if (astray > 0)
        figure.legend.push_back(
            {.text = i18n("far off, or no pitch"), .ink = {theme.warning, 1.3}, .symbol = Symbol::Cross});
    figure.summary = experiment == Experiment::AlternatingPhase
                         ? i18n("Harmonics in alternating phase, in three bands.")
                         : i18n("Harmonics of %1 Hz.", trials.front().fundamental.value());
    figure.summary += ' ' + i18n("Listeners' results are from %1.", citationOf(experiment));
    if (experiment == Experiment::ShiftedHarmonics)
        std::tie(figure.leastWidth, figure.panelHeight) = std::pair(36, 18);
    figure.data = [trials, pitches = outcome.value] { return numbersOf(trials, *pitches); };
    return figure;
}

FigureKind experimentKind(FigureKind kind, Experiment experiment)
{
    kind.paper = citationOf(experiment);
    kind.build = [experiment](const ComplexInput &input) { return buildExperiment(input, experiment); };
    return kind;
}

} // namespace

FigureKind mistunedResultsFigure()
{
    return experimentKind(
        {.title = i18n("Listeners: one harmonic mistuned"),
         .about = i18n("How far one mistuned harmonic of twelve pulls the pitch, for listeners and for a model."),
         .whatIsThis = i18n("One of twelve harmonics is raised, and the rings are how far real listeners heard the "
                            "whole note rise. It follows a little way, and then lets go. Try clicking a ring to hear "
                            "it, and choose another model in its settings.")},
        Experiment::MistunedHarmonic);
}

FigureKind shiftedResultsFigure()
{
    return experimentKind(
        {.title = i18n("Listeners: all harmonics shifted"),
         .about =
             i18n("How the pitch rises as every harmonic moves by the same amount, for listeners and for a model."),
         .whatIsThis =
             i18n("Every harmonic is raised by the same number of hertz, and the rings are how far real listeners "
                  "heard the pitch rise. It follows low harmonics, which the ear can part, and ignores high ones. Try "
                  "clicking the first and the last ring of a panel, to hear the rise.")},
        Experiment::ShiftedHarmonics);
}

FigureKind phaseResultsFigure()
{
    return experimentKind(
        {.title = i18n("Listeners: alternating phase"),
         .about = i18n("When alternating phase lifts the pitch an octave, for listeners and for a model."),
         .whatIsThis =
             i18n("Odd and even harmonics of a fundamental f0 are a quarter of a cycle apart, so the wave pulses twice "
                  "in each period. Real listeners hear the octave above only where the harmonics are too close for the "
                  "ear to part. Try another model in its settings: one that is deaf to phase must fail.")},
        Experiment::AlternatingPhase);
}

} // namespace pitchsail
