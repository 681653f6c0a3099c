#include "ui/figures/intervals/series_marks.h"
#include "ui/figures/recording/extent.h"

namespace pitchsail {
namespace {

Figure buildTwoNotes(const IntervalInput &input, const Recording &recording)
{
    const RecordingState &state = input.state.recording;
    if (const std::optional<Figure> excuse =
            pastTheEnd(state.hasSelection() ? state.selectionFrom : input.state.view.cursor, recording))
        return *excuse;
    const Outcome<std::vector<HarmonicSeries>> &outcome = input.results.twoNotes(input.state);
    if (!outcome.value)
        return waitingFor(outcome);
    const std::vector<HarmonicSeries> &notes = *outcome.value;
    if (notes.empty())
        return Figure::saying(
            i18n("There is no pitch here. In the Recording workspace, put the cursor where two notes sound together."));
    Plot plot = seriesPlot({.title = i18n("Frequency (Hz)"),
                            .from = 0,
                            .to = 6.5 * notes.back().fundamental.value(),
                            .unit = AxisUnit::Frequency});
    for (int which = 0; which < countOf(notes); ++which)
        addSeries(plot, notes[which], which, Hertz(1), input.theme);
    Figure figure{.panels = {{.content = plot}}, .legend = seriesLegend(input.theme), .data = [notes] {
                      return seriesData(notes);
                  }};
    figure.summary = i18n("One series, on %1, explains the sound; subtracting it leaves no other.",
                          nameOf(notes[0].fundamental, input.notation()));
    if (notes.size() == 1) {
        std::get<Plot>(figure.panels[0].content).y.from = 0;
        figure.legend.erase(figure.legend.begin() + 1);
        figure.panelHeight = 12;
    } else if (notes.size() == 2) {
        const IntervalReading reading = *input.results.twoNotesInterval(input.state);
        figure.panels[0].heading = translated(reading.method1.name);
        figure.summary =
            i18n("Subtracting the stronger series leaves another: %1 and %2, %3 cents apart.",
                 roughNameOf(notes[0].fundamental, input.notation()),
                 roughNameOf(notes[1].fundamental, input.notation()), fixed(reading.method1.size.value(), 0));
    }
    const Seconds selected = state.selectionTo - state.selectionFrom;
    if (selected > longestIntervalNote)
        figure.addLimit(i18n("The notes are sought in the first %1 s of the selection.", longestIntervalNote.value()));
    if (selected > longestMeasurement)
        figure.addLimit(i18n("The harmonics are those of the selection's first %1 s.", longestMeasurement.value()));
    return figure;
}

} // namespace

FigureKind twoNotesFigure()
{
    return {.title = i18n("Two notes at once"),
            .about = i18n(
                "Separates two notes at the cursor of the open recording by subtracting harmonic series, and names "
                "their interval."),
            .whatIsThis = i18n(
                "Two notes at once are two ladders of harmonics mixed together. One ladder is found and taken away, "
                "which leaves the other. Try opening a duet in Recording, and come back with the cursor on two notes."),
            .paper = i18n("Gerhard, Section 4"),
            .workspace = Workspace::Intervals,
            .takes = Takes::Recording,
            .build = fromRecording(buildTwoNotes)};
}

} // namespace pitchsail
