#include "ui/figures/intervals/series_marks.h"
#include "ui/figures/recording/heat.h"

namespace pitchsail {
namespace {

Figure buildMelodyIntervals(const FigureInput &input, const Recording &recording)
{
    const Outcome<std::vector<MelodyStep>> &outcome = input.results.melody(input.state);
    if (!outcome.value)
        return waitingFor(outcome);
    const std::vector<MelodyStep> &steps = *outcome.value;
    if (steps.size() < 2)
        return Figure::saying(
            i18n("There is no melody here. In the Recording workspace, select a passage with two notes or more."));
    const Theme &theme = input.theme;
    const auto [lowest, highest] = std::ranges::minmax(steps, {}, &MelodyStep::rebuilt);
    const double shift = steps[0].rebuilt.midi - recording.noteOf(steps[0].measured).midi;
    Plot plot{.x = timeAxis({steps.front().onset, std::max(steps.back().offset, steps.front().offset)}),
              .y = noteAxis(lowest.rebuilt.midi - 2.5, highest.rebuilt.midi + 2.5, input.notation())};
    TextTable table{.header = {i18n("Note"), i18n("Interval into it"), i18n("Cents")}, .textColumns = 2};
    for (const MelodyStep &step : steps) {
        const double midi = step.rebuilt.midi;
        const double measured = midiOf(step.measured, recording.tuning) + shift;
        const QString name = step.interval ? translated(step.interval->method1.name) : QString();
        plot.addBox(
            {step.onset.value(), midi - 0.35}, {step.offset.value(), midi + 0.35},
            {.fill = theme.tint(theme.accent, 0.3), .tip = nameOf(step.rebuilt, input.notation()) + ' ' + name});
        plot.addLine({step.onset.value(), measured}, {step.offset.value(), measured}, {theme.text, 1.4});
        if (step.interval)
            plot.add(Label{.at = {(step.onset + step.offset).value() / 2, midi + 0.3},
                           .lettering = {.text = (step.interval->method1.semitones > 0 ? "+" : "")
                                                 + brief(step.interval->method1.semitones),
                                         .colour = theme.text,
                                         .scale = 0.85},
                           .side = {0, 1},
                           .mayMove = false});
        table.rows.push_back({.cells = {nameOf(step.rebuilt, input.notation()), name,
                                        step.interval ? fixed(step.interval->method1.size.value(), 0) : QString()}});
    }
    Figure figure{.panels = {{.content = plot, .weight = 1.5}, {.content = table}}, .columns = input.isWide() ? 2 : 1};
    figure.legend = {{.text = i18n("measured"), .ink = {theme.text, 1.4}},
                     {.text = i18n("rebuilt"), .ink = {theme.tint(theme.accent, 0.3)}, .symbol = Symbol::Square}};
    figure.summary = i18n("%1 notes of the top line, rebuilt from %2 by their intervals in semitones.", steps.size(),
                          nameOf(steps[0].rebuilt, input.notation()));
    return figure;
}

} // namespace

FigureKind melodyIntervalsFigure()
{
    return {.name = "melody-intervals",
            .title = i18n("Intervals of a melody"),
            .about =
                i18n("The successive intervals in the open recording, and its notes rebuilt from a starting note."),
            .paper = i18n("Gerhard, Section 4"),
            .workspace = Workspace::Intervals,
            .takes = Takes::Recording,
            .build = fromRecording(buildMelodyIntervals)};
}

} // namespace pitchsail
