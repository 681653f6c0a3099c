#include "ui/figures/recording/extent.h"

namespace pitchsail {
namespace {

Figure buildMethodComparison(const FigureInput &input, const Recording &recording)
{
    if (input.results.isLive(input.state.recording) || input.results.recording(input.state.recording).running)
        return Figure::saying(i18n("The methods are compared once the recording is complete."), Blank::Unfinished);
    const Passage chosen = input.results.selection(input.state);
    if (const std::optional<Figure> excuse = pastTheEnd(chosen.from, recording))
        return *excuse;
    const Outcome<MethodComparison> &outcome = input.results.comparison(input.state);
    if (!outcome.value)
        return waitingFor(outcome);
    const MethodComparison &comparison = *outcome.value;
    const GridLayout layout = layoutOf(input);
    const int lowest = layout.noteAt(0, layout.lowestOctave).midi;
    Figure figure{.columns = 2};
    QStringList counts;
    std::vector<FoundNote> all;
    DataTable data{.header = {i18n("Method"), i18n("Onset (s)"), i18n("Offset (s)"), i18n("Pitch (Hz)")}};
    for (const auto &[method, transcription] : comparison.methods) {
        const int index = countOf(figure.panels);
        Plot plot{.x = timeAxis(comparison.passage),
                  .y = noteAxis(lowest, lowest + 12 * layout.rows(), input.notation())};
        plot.x.showTitle = index >= 2;
        for (const FoundNote &found : transcription.notes) {
            const Note note = recording.noteOf(found.pitch);
            plot.addBox({found.onset().value(), note.midi - 0.6}, {found.offset().value(), note.midi + 0.6},
                        {.fill = input.theme.tone(index), .tip = nameOf(note, input.notation())});
            data.add({nameOf(method)}, {found.onset().value(), found.offset().value(), found.pitch.value()});
        }
        plot.addUpright(input.state.view.cursor.value(), {input.theme.warning, 1.2});
        figure.panels.push_back({.content = plot, .heading = nameOf(method)});
        std::ranges::copy(transcription.notes, std::back_inserter(all));
        counts << nameOf(method) + ' ' + QString::number(transcription.notes.size());
    }
    figure.summary = i18n("Notes found from %1 to %2: %3.", timeText(comparison.passage.from),
                          timeText(comparison.passage.to), counts.join(", "));
    if (comparison.passage.to < chosen.to)
        figure.addLimit(i18n("Only the first %1 s of the %2 s chosen are compared.",
                             shortNumber(comparison.passage.length().value()), shortNumber(chosen.length().value())));
    if (!input.state.recording.hasSelection())
        noteMissingPassage(figure, input, recording);
    noteOtherOctaves(figure, input, recording, all);
    figure.data = [data] { return data; };
    return figure;
}

} // namespace

FigureKind methodComparisonFigure()
{
    return {.name = "method-comparison",
            .title = i18n("Compare the methods"),
            .about = i18n("What each method finds in the selection, or in the first 30 seconds on show."),
            .whatIsThis =
                i18n("The same passage is given to each way of finding notes. The simple ones miss notes, or take a "
                     "harmonic for one. Try comparing each with Best, and count what is missing or extra."),
            .workspace = Workspace::Recording,
            .takes = Takes::Recording,
            .build = fromRecording(buildMethodComparison)};
}

} // namespace pitchsail
