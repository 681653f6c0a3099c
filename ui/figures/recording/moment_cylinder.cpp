#include "ui/figures/recording/extent.h"

namespace pitchsail {
namespace {

Figure buildMomentCylinder(const FigureInput &input, const Recording &recording)
{
    const GridLayout layout = layoutOf(input);
    const HeatScale scale(input);
    const int frame = frameAt(input.state.view.cursor);
    const GridFrame shares = input.results.sharesAtCursor(input.state, input.state.recording.perMoment);
    const std::vector<Note> notes = input.results.notesAtCursor(input.state);
    Scene scene = rolledGrid(layout, 1, input, [&](Note note) {
        const QRgb colour = std::ranges::count(notes, note) > 0 ? scale.colourOfNote(shares[cellIndex(note)], note)
                                                                : scale.colourOf(shares[cellIndex(note)], note);
        const QColor quiet =
            recording.isAvailable(note) ? withAlpha(input.theme.grid, 0.6) : unavailableColour(input.theme);
        return colour != 0 ? withAlpha(QColor(colour), 0.95) : quiet;
    });

    const std::optional<FoundNote> chosen = input.results.chosenNote(input.state);
    for (const FoundNote &found : recording.transcription->notesAt(frame)) {
        const Note note = recording.noteOf(found.pitch);
        if (!input.state.recording.showNotes || !layout.shows(note))
            continue;
        const Ink ink = isSameNote(found, chosen) ? chosenInk(input.theme) : Ink{input.theme.warning, 1.6};
        addRolledShape(scene, layout, 1, note, ink,
                       shapeShift(layout, notes, static_cast<int>(std::ranges::find(notes, note) - notes.begin())));
        const QVector3D middle = rolledPoint(layout.placeOf(note), 1, 0.02);
        scene.beads.push_back({.at = middle, .colour = input.theme.background, .size = 0.9});
        scene.beads.push_back({.at = middle,
                               .colour = input.theme.warning,
                               .size = 0.65,
                               .tip = fullNameOf(found.pitch, input.notation())});
    }
    Figure figure{.panels = {{.content = std::move(scene), .colourBar = scale.bar()}},
                  .summary = momentSentence(input, recording),
                  .data = [shares, recording, frame] { return frameData(shares, recording, frame); }};
    noteOtherOctaves(figure, input, recording, recording.transcription->notesAt(frame));
    return figure;
}

} // namespace

FigureKind momentCylinderFigure()
{
    return {.name = "moment-cylinder",
            .title = i18n("The cylinder at the cursor"),
            .about = i18n("The same slice rolled up, so that shapes carry on across the edge."),
            .whatIsThis = i18n("This is the grid of one instant, rolled up because the circle of fifths closes. A "
                               "shape that was cut by the edge is whole here. Try dragging to turn it."),
            .paper = i18n("Goodman, Section 4"),
            .workspace = Workspace::Recording,
            .takes = Takes::Recording,
            .build = fromMoment(buildMomentCylinder),
            .viewpoint = Viewpoint{.turn = Phase(-120), .tilt = Phase(14)}};
}

} // namespace pitchsail
