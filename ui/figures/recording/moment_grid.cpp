#include "ui/figures/recording/heat.h"

namespace pitchsail {
namespace {

Figure buildMomentGrid(const FigureInput &input, const Recording &recording)
{
    const RecordingState &state = input.state.recording;
    const Theme &theme = input.theme;
    const GridLayout layout = layoutOf(state);
    const HeatScale scale(input);
    const int frame = frameAt(input.state.view.cursor);
    const GridFrame shares = normalisedFrame(recording, frame, state.perMoment);
    Plot plot = layout.emptyPlot(input.notation());
    for (Note note = layout.noteAt(0, layout.lowestOctave); layout.shows(note); note = note + 1) {
        const QRgb colour = scale.colourOf(shares[cellIndex(note)], note);
        if (recording.isAvailable(note))
            addCell(plot, layout.placeOf(note), colour != 0 ? QColor(colour) : theme.surface, {},
                    cellTip(note, input.state.view.cursor, shares[cellIndex(note)], input.notation()));
        else
            addCell(plot, layout.placeOf(note), unavailableColour(theme), {},
                    i18n("above the Nyquist frequency of the file"));
    }
    for (const Note note : state.pinned)
        addCell(plot, layout.placeOf(note), {}, {theme.text, 1.2, Qt::DashLine});
    const std::vector<FoundNote> found =
        state.showNotes ? recording.transcription->notesAt(frame) : std::vector<FoundNote>();
    for (const bool rim : {true, false}) { // a pale rim keeps the shape visible on any cell
        for (int lane = 0; lane < countOf(found); ++lane)
            addShape(plot, layout, recording.noteOf(found[lane].pitch),
                     rim ? Ink{theme.background, 3.2} : Ink{theme.text, 1.3}, lane);
    }
    for (const FoundNote &note : found) {
        plot.add(Marker{layout.placeOf(recording.noteOf(note.pitch)), Symbol::Dot, {theme.background}, 0.85});
        plot.add(Marker{layout.placeOf(recording.noteOf(note.pitch)),
                        Symbol::Dot,
                        {theme.warning},
                        0.6,
                        fullNameOf(note.pitch, input.notation())});
    }
    return {{{plot, 1, {}, input.size.width() > 26 ? scale.bar() : std::nullopt}},
            1,
            {},
            momentSentence(input, recording),
            [shares, recording, frame] { return frameData(shares, recording, frame); }};
}

} // namespace

FigureKind momentGridFigure()
{
    return {"moment-grid",
            i18n("The grid at the cursor"),
            i18n("One slice of the heatmap, with the ⊢ or Γ of each note found."),
            "Goodman 21, 23, 24",
            Workspace::Recording,
            Takes::Recording,
            fromRecording(buildMomentGrid)};
}

} // namespace pitchsail
