#include "ui/figures/recording/extent.h"

namespace pitchsail {
namespace {

Figure buildMomentGrid(const FigureInput &input, const Recording &recording)
{
    const RecordingState &state = input.state.recording;
    const Theme &theme = input.theme;
    const GridLayout layout = layoutOf(state);
    const HeatScale scale(input);
    const int frame = frameAt(input.state.view.cursor);
    const GridFrame shares = input.results.sharesAtCursor(input.state, state.perMoment);
    Plot plot = layout.emptyPlot(input.notation());
    for (Note note = layout.noteAt(0, layout.lowestOctave); layout.shows(note); note = note + 1) {
        const QRgb colour = scale.colourOf(shares[cellIndex(note)], note);
        if (recording.isAvailable(note))
            addCell(plot, layout.placeOf(note),
                    {.fill = colour != 0 ? QColor(colour) : theme.surface,
                     .tip = cellTip(note, input.state.view.cursor, shares[cellIndex(note)], input.notation())});
        else
            addCell(plot, layout.placeOf(note),
                    {.fill = unavailableColour(theme), .tip = i18n("above the Nyquist frequency of the file")});
    }
    for (const Note note : state.pinned)
        addCell(plot, layout.placeOf(note), {.outline = {theme.text, 1.2, Qt::DashLine}});
    const std::vector<FoundNote> found =
        state.showNotes ? recording.transcription->notesAt(frame) : std::vector<FoundNote>();
    for (const bool rim : {true, false}) { // a pale rim keeps the shape visible on any cell
        for (int lane = 0; lane < countOf(found); ++lane)
            addShape(plot, layout, recording.noteOf(found[lane].pitch),
                     rim ? Ink{theme.background, 3.2} : Ink{theme.text, 1.3}, lane);
    }
    for (const FoundNote &note : found) {
        plot.add(Marker{.at = layout.placeOf(recording.noteOf(note.pitch)),
                        .symbol = Symbol::Dot,
                        .ink = {theme.background},
                        .size = 0.85});
        plot.add(Marker{.at = layout.placeOf(recording.noteOf(note.pitch)),
                        .symbol = Symbol::Dot,
                        .ink = {theme.warning},
                        .size = 0.6,
                        .name = fullNameOf(note.pitch, input.notation())});
    }
    Figure figure{.panels = {{.content = plot, .colourBar = input.size.width() > 26 ? scale.bar() : std::nullopt}},
                  .summary = momentSentence(input, recording),
                  .data = [shares, recording, frame] { return frameData(shares, recording, frame); }};
    noteOtherOctaves(figure, input, recording, found);
    if (scale.bar() && !figure.panels[0].colourBar)
        figure.crowdedOut << i18n("The scale of colours has no room.");
    return figure;
}

} // namespace

FigureKind momentGridFigure()
{
    return {.name = "moment-grid",
            .title = i18n("The grid at the cursor"),
            .about = i18n("One slice of the heatmap, with the ⊢ or Γ of each note found."),
            .paper = "Goodman 21, 23, 24",
            .workspace = Workspace::Recording,
            .takes = Takes::Recording,
            .build = fromMoment(buildMomentGrid)};
}

} // namespace pitchsail
