#include "ui/figures/intervals/series_marks.h"
#include "ui/figures/recording/extent.h"

namespace pitchsail {
namespace {

/// In ems: what a note needs for its interval's label, what a line of the melody needs, and the least for a row of
/// text.
constexpr double noteWidth = 2.6;
constexpr double melodyLineHeight = 6.5;
constexpr double tableRowHeight = 1.05;
/// What the title, legend and caption take.
constexpr double decorationsHeight = 6;

struct MelodyLook {
    /// The semitones by which the chosen starting note moves the melody.
    double shift = 0;
    bool labelled = true;
    bool oneOfSeveral = false;
};

QString stepName(const MelodyStep &step)
{
    return step.interval ? translated(nameOfSemitones(step.semitones)) : QString();
}

QString withSign(int number)
{
    return (number > 0 ? "+" : "") + shortNumber(number);
}

bool isNearerAnotherInterval(const MelodyStep &step)
{
    return abs(step.offBy()) > Cents(50);
}

Plot melodyPlot(std::span<const MelodyStep> steps, const MelodyLook &look, const IntervalInput &input,
                const Recording &recording)
{
    const Theme &theme = input.theme;
    const double halfBar = look.oneOfSeveral ? 0.6 : 0.35; // a line among several is low, so its bars need more
    Plot plot{.x = timeAxis({steps.front().onset, std::max(steps.back().offset, steps.front().offset)})};
    QRectF shown;
    for (const MelodyStep &step : steps) {
        const double midi = step.rebuilt.midi;
        const double measured = midiOf(step.measured, recording.tuning) + look.shift;
        plot.addBox({step.onset.value(), midi - halfBar}, {step.offset.value(), midi + halfBar},
                    {.fill = theme.tint(theme.accent, 0.3),
                     .tip = nameOf(step.rebuilt, input.notation()) + ' ' + stepName(step)});
        plot.addLine({step.onset.value(), measured}, {step.offset.value(), measured}, {theme.text, 1.4});
        const QRectF bar(QPointF(step.onset.value(), std::min(midi - halfBar, measured)),
                         QPointF(step.offset.value(), std::max(midi + halfBar, measured)));
        shown |= bar;
        plot.obstacles.push_back(bar);
        if (look.labelled && step.interval)
            plot.add(Label{.at = bar.center(),
                           .lettering = {.text = withSign(step.semitones),
                                         .colour = isNearerAnotherInterval(step) ? theme.warning : theme.text,
                                         .scale = 0.85},
                           .side = {0, 1},
                           .placement = Placement::Stacked,
                           .distance = -0.25,
                           .subject = bar.size(),
                           .priority = midi, // the highest has the least room above it
                           .clearance = 0});
    }
    plot.headroom = look.labelled ? 0.8 : 0;
    plot.y = noteAxis(shown.top() - 1.5, shown.bottom() + 1.5, input.notation());
    return plot;
}

TextTable melodyTable(const std::vector<MelodyStep> &steps, const IntervalInput &input)
{
    TextTable table{.header = {i18n("Note"), i18n("Interval into it"), i18n("Cents"), i18n("Off by")},
                    .textColumns = 2};
    for (const MelodyStep &step : steps)
        table.rows.push_back({.cells = {nameOf(step.rebuilt, input.notation()), stepName(step),
                                        step.interval ? fixed(step.interval->method1.size.value(), 0) : QString(),
                                        step.interval ? fixed(step.offBy().value(), 0) : QString()},
                              .colour = isNearerAnotherInterval(step) ? input.theme.warning : QColor(),
                              .strong = isNearerAnotherInterval(step)});
    return table;
}

Figure buildMelodyIntervals(const IntervalInput &input, const Recording &recording)
{
    const Outcome<std::vector<MelodyStep>> &outcome = input.results.melody(input.state);
    if (!outcome.value)
        return waitingFor(outcome);
    const std::vector<MelodyStep> &steps = *outcome.value;
    const int count = countOf(steps);
    if (count < 2)
        return Figure::saying(
            i18n("There is no melody here. In the Recording workspace, select a passage with two notes or more."));
    const double shift = steps[0].rebuilt.midi - recording.noteOf(steps[0].measured).midi;
    const TextTable table = melodyTable(steps, input);
    Figure figure;
    figure.legend = {
        {.text = i18n("measured"), .ink = {input.theme.text, 1.4}},
        {.text = i18n("rebuilt"), .ink = {input.theme.tint(input.theme.accent, 0.3)}, .symbol = Symbol::Square}};
    figure.summary = i18n("The %1 notes of the top line are rebuilt from %2 by their intervals in semitones.", count,
                          nameOf(steps[0].rebuilt, input.notation()));
    figure.data = [table] { return dataOf({.panels = {{.content = table}}}); };
    if (!input.state.recording.hasSelection())
        noteMissingPassage(figure, input, recording);

    if (const auto strays = std::ranges::count_if(steps, isNearerAnotherInterval); strays > 0)
        figure.addCaveat(
            strays == 1
                ? i18n("The one in colour was sung or played over 50 cents off, and is named by the key around it.")
                : i18n("The %1 in colour were sung or played over 50 cents off, and are named by the key around them.",
                       strays));

    const double height = input.size.height() - decorationsHeight;
    if (count <= std::max(12.0, height * (input.isWide() ? 1 : 0.4) / tableRowHeight - 1)) {
        figure.panels = {{.content = melodyPlot(steps, {.shift = shift}, input, recording),
                          .weight = input.isWide() ? 1.5 : 10.0 / (count + 2)},
                         {.content = table}};
        figure.panelHeight = 1.3 * (count + 12);
        figure.columns = input.isWide() ? 2 : 1;
        return figure;
    }
    // A long melody takes the whole page, in lines like those of a score.
    const int wanted = ceilInt(count * noteWidth / input.size.width());
    const int lines = std::clamp(std::min(wanted, floorInt(height / melodyLineHeight)), 1, count);
    const bool labelled = wanted <= 1.5 * lines;
    figure.panelHeight = std::clamp(wanted, 2, 6) * (melodyLineHeight + 3);
    const Axis notes = melodyPlot(steps, {.shift = shift, .oneOfSeveral = lines > 1}, input, recording).y;
    for (int line = 0; line < lines; ++line) {
        const int first = count * line / lines;
        Plot plot = melodyPlot(std::span(steps).subspan(first, count * (line + 1) / lines - first),
                               {.shift = shift, .labelled = labelled, .oneOfSeveral = lines > 1}, input, recording);
        plot.x.showTitle = line == lines - 1;
        plot.y = notes;
        figure.panels.push_back({.content = plot, .weight = plot.x.showTitle ? 1.15 : 1});
    }
    figure.leastWidth = wanted > 2 ? 40 : 0;
    if (!labelled)
        figure.addCaveat(i18n("The intervals are too many to label at this size; the figure's numbers have them all."));
    return figure;
}

} // namespace

FigureKind melodyIntervalsFigure()
{
    return {
        .title = i18n("Intervals of a melody"),
        .about = i18n("The successive intervals in the open recording, and its notes rebuilt from a starting note."),
        .whatIsThis =
            i18n("A tune is its steps, not its notes: start anywhere, and the same steps give the same tune. These are "
                 "the steps of the open recording. Try typing G4 in “Starts on”, under “In the open recording”."),
        .paper = i18n("Gerhard, Section 4"),
        .workspace = Workspace::Intervals,
        .takes = Takes::Recording,
        .build = fromRecording(buildMelodyIntervals)};
}

} // namespace pitchsail
