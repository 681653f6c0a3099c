#include "ui/figures/recording/extent.h"

namespace pitchsail {
namespace {

constexpr Viewpoint usualCylinderView{.turn = Phase(-120), .tilt = Phase(14)};

/// The side from which most of the shapes are seen, each from its stem to the end of its arm.
Viewpoint viewpointFacing(const std::vector<Note> &notes, const GridLayout &layout)
{
    Viewpoint best = usualCylinderView;
    double mostSeen = 0;
    for (int degrees = -180; degrees < 180; degrees += 15) {
        const Viewpoint viewpoint{.turn = Phase(degrees), .tilt = best.tilt};
        double seen = 0;
        // By the root, a shape brought round from the edge counts for more than one brought to the very middle.
        const auto clarity = [&](Note cell) {
            return std::pow(std::max(0.0, facingOf(layout.placeOf(cell), 1, viewpoint.turn) - 0.3), 0.2);
        };
        for (const Note note : notes)
            seen += 4 * clarity(note) + clarity(partsOf(note)[2]);
        if (seen > mostSeen + 1e-3)
            std::tie(best, mostSeen) = std::pair(viewpoint, seen);
    }
    return best;
}

/// In a rest, the last note before it, so that the cylinder holds still.
std::vector<Note> notesToFace(const RecordingInput &input, const Recording &recording)
{
    std::vector<Note> notes = input.results.atCursor.notes(input.state);
    const std::vector<FoundNote> &all = recording.transcription->notes;
    const auto next = std::ranges::upper_bound(all, frameAt(input.state.view.cursor), {}, &FoundNote::firstFrame);
    if (notes.empty() && next != all.begin())
        notes.push_back(recording.keyOf(*std::prev(next)));
    return notes;
}

Figure cylinderAsSeen(const RecordingInput &input, const Recording &recording)
{
    const GridLayout layout = layoutOf(input);
    const HeatScale scale(input);
    const int frame = frameAt(input.state.view.cursor);
    const GridFrame shares = input.results.atCursor.shares(input.state, input.state.recording.perMoment);
    const std::vector<Note> notes = input.results.atCursor.notes(input.state);
    const double farOpacity = input.onScreen || abs(input.viewpoint.tilt) > Phase(10) ? 0.25 : 0;
    Scene scene = rolledGrid(layout, 1, input, [&](Note note) {
        const QRgb colour = std::ranges::count(notes, note) > 0 ? scale.colourOfNote(shares[cellIndex(note)], note)
                                                                : scale.colourOf(shares[cellIndex(note)], note);
        const QColor quiet =
            recording.isAvailable(note) ? withAlpha(input.theme.grid, 0.6) : unavailableColour(input.theme);
        // Pale at the back, or the cells there would be taken for those in front.
        const double opacity = facingOf(layout.placeOf(note), 1, input.viewpoint.turn) > 0 ? 0.95 : farOpacity;
        return colour != 0 ? withAlpha(QColor(colour), opacity) : withAlpha(quiet, opacity > 0 ? quiet.alphaF() : 0);
    });

    nameQuietCells(scene, layout, 1, input, [&](Note note) {
        return scale.colourOf(shares[cellIndex(note)], note) == 0 && std::ranges::none_of(notes, [&](Note played) {
                   return std::ranges::count(partsOf(played), note) > 0;
               });
    });
    const std::optional<FoundNote> chosen = input.results.chosenNote(input.state);
    std::vector<Note> behind;
    for (const FoundNote &found : recording.transcription->notesAt(frame)) {
        const Note note = recording.keyOf(found);
        if (!input.state.recording.showNotes || !layout.shows(note))
            continue;
        const Ink ink = isSameNote(found, chosen) ? chosenInk(input.theme) : Ink{input.theme.topLine, 1.6};
        const double shift =
            shapeShift(layout, notes, static_cast<int>(std::ranges::find(notes, note) - notes.begin()));
        if (farOpacity == 0
            && facingOf(layout.placeOf(note), 1, input.viewpoint.turn) <= 0) { // it would show through the gaps
            behind.push_back(note);
            continue;
        }
        addRolledShape(scene, layout, 1, note, ink, shift);
        const QVector3D middle = rolledPoint(layout.placeOf(note) + QPointF(shift, 0), 1, 0.04);
        if (facingOf(layout.placeOf(note), 1, input.viewpoint.turn) <= 0)
            behind.push_back(note);
        else if (input.state.recording.nameNotes)
            scene.captions.push_back({.at = middle,
                                      .lettering = {.text = nameOf(note, input.notation()),
                                                    .colour = ink.colour,
                                                    .scale = tickScale,
                                                    .bold = true},
                                      .side = {0, -1, 0},
                                      .distance = 0.3});
        scene.beads.push_back({.at = middle, .colour = input.theme.background, .size = 0.9});
        scene.beads.push_back({.at = middle,
                               .colour = input.theme.topLine,
                               .size = 0.65,
                               .tip = fullNameOf(found.pitch, input.notation())});
    }
    Figure figure{.panels = {{.content = std::move(scene), .colourBar = scale.bar()}},
                  .summary = momentSentence(input, recording),
                  .data = [shares, recording, frame] { return frameData(shares, recording, frame); }};
    figure.panelHeight = std::clamp(7 + 2.8 * layout.rows(), 16.0, 28.0);
    figure.legend = shapeLegend(input, recording, {input.theme.topLine, 1.6});
    if (!behind.empty() && input.state.recording.nameNotes)
        figure.summary += ' ' + i18n("The far side hides %1.", listOf(behind, input.notation()));
    noteOtherOctaves(figure, input, recording, recording.transcription->notesAt(frame));
    return figure;
}

Figure buildMomentCylinder(const RecordingInput &input, const Recording &recording)
{
    if (input.state.view.cameras.contains(figures::momentCylinder))
        return cylinderAsSeen(input, recording);
    RecordingInput aimed = input;
    aimed.viewpoint = viewpointFacing(notesToFace(input, recording), layoutOf(input));
    if (!input.onScreen) // or the front cells would sink below the numbers of their octaves
        aimed.viewpoint.tilt = Phase(7);
    Figure figure = cylinderAsSeen(aimed, recording);
    figure.viewpoint = aimed.viewpoint;
    return figure;
}

} // namespace

FigureKind momentCylinderFigure()
{
    return {.title = i18n("The cylinder at the cursor"),
            .about = i18n("The same slice rolled up, so that shapes carry on across the edge."),
            .whatIsThis = i18n("This is the grid of one instant, rolled up because the circle of fifths closes. A "
                               "shape that was cut by the edge is whole here. Try dragging to turn it."),
            .paper = i18n("Goodman, Section 4"),
            .workspace = Workspace::Recording,
            .takes = Takes::Recording,
            .build = fromMoment(buildMomentCylinder),
            .viewpoint = usualCylinderView,
            .printedTitle = i18n("One moment, on the cylinder of fifths")};
}

} // namespace pitchsail
