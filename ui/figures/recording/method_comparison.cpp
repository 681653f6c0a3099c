#include "ui/figures/recording/extent.h"

namespace pitchsail {
namespace {

/// The octaves of the music, and those of its harmonics if a method takes one there for a note.
GridLayout octavesFoundIn(const MethodComparison &comparison, const RecordingInput &input, const Recording &recording)
{
    const GridLayout widest = layoutOf(input);
    GridLayout layout = layoutOfNotes(input);
    for (const auto &[method, transcription] : comparison.methods) {
        for (const FoundNote &found : transcription.notes) {
            layout.highestOctave =
                std::clamp(recording.keyOf(found).octave(), layout.highestOctave, widest.highestOctave);
        }
    }
    return layout;
}

Figure buildMethodComparison(const RecordingInput &input, const Recording &recording)
{
    if (input.results.isLive(input.state.recording) || input.results.analysis(input.state.recording).running)
        return Figure::saying(i18n("The methods are compared once the recording is complete."), Blank::Unfinished);
    const Passage chosen = input.results.selection(input.state);
    if (const std::optional<Figure> excuse = pastTheEnd(chosen.from, recording))
        return *excuse;
    const Outcome<MethodComparison> &outcome = input.results.comparison(input.state);
    if (!outcome.value)
        return waitingFor(outcome);
    const MethodComparison &comparison = *outcome.value;
    const GridLayout layout = octavesFoundIn(comparison, input, recording);
    const int lowest = layout.noteAt(0, layout.lowestOctave).midi;
    Axis keys = noteAxis(lowest - 1, lowest + 12 * layout.rows(), input.notation());
    std::erase_if(keys.ticks, [](const Tick &tick) { return nearestInt(tick.value) % 12 != 0; });

    constexpr double leastWidthForTwo = 36;
    const bool narrow = input.size.width() < leastWidthForTwo;
    Figure figure{.columns = narrow && input.size.height() > input.size.width() ? 1 : 2};
    figure.panelHeight = narrow ? 38 : 26;
    QStringList counts;
    std::vector<FoundNote> all;
    DataTable data{.header = {i18n("Method"), i18n("Onset (s)"), i18n("Offset (s)"), i18n("Pitch (Hz)")}};
    for (const auto &[method, transcription] : comparison.methods) {
        const int index = countOf(figure.panels);
        Plot plot{.x = timeAxis(comparison.passage), .y = keys};
        plot.x.showTitle = index >= countOf(comparison.methods) - figure.columns;
        for (const FoundNote &found : transcription.notes) {
            const Note note = recording.keyOf(found);
            plot.addBox({found.onset().value(), note.midi - 0.6}, {found.offset().value(), note.midi + 0.6},
                        {.fill = input.theme.tone(index), .tip = nameOf(note, input.notation())});
            data.add({nameOf(method)}, {found.onset().value(), found.offset().value(), found.pitch.value()});
        }
        if (const std::optional<Seconds> cursor = cursorIn(comparison.passage, input))
            plot.addUpright(cursor->value(), {input.theme.warning, 1.2});
        figure.panels.push_back({.content = plot, .heading = nameOf(method)});
        std::ranges::copy(transcription.notes, std::back_inserter(all));
        counts << i18n("%1 by %2", transcription.notes.size(), nameOf(method));
    }
    figure.summary = i18n("The notes that each method finds from %1 to %2: %3.", timeText(comparison.passage.from),
                          timeText(comparison.passage.to), counts.join(", "))
                     + cursorRemark(comparison.passage, input);
    if (comparison.passage.to < chosen.to)
        figure.addLimit(i18n("Only the first %1 s of the %2 s chosen are compared.",
                             shortNumber(comparison.passage.length().value()), shortNumber(chosen.length().value())));
    if (!input.state.recording.hasSelection())
        noteMissingPassage(figure, input, recording);
    noteOtherOctaves(figure, input, recording, all, layout);
    figure.data = [data] { return data; };
    return figure;
}

} // namespace

FigureKind methodComparisonFigure()
{
    return {.title = i18n("Compare the methods"),
            .about = i18n("What each method finds in the selection, or in the first 30 seconds on show."),
            .whatIsThis =
                i18n("The same passage is given to each way of finding notes. The simple ones miss notes, or take a "
                     "harmonic for one. Try comparing each with Best, and count what is missing or extra."),
            .workspace = Workspace::Recording,
            .takes = Takes::Recording,
            .build = fromRecording(buildMethodComparison),
            .onlyMarksCursor = true,
            .plotsPassage = true,
            .printedTitle = i18n("Notes found by four methods")};
}

} // namespace pitchsail
