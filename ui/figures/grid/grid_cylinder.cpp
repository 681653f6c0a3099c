#include "ui/figures/grid/chord.h"

namespace pitchsail {
namespace {

/// 1 for a note whose cell faces the viewer, and less than 0 for one on the far side.
double howSquarelySeen(const GridState &state, Note note, Phase viewersTurn)
{
    return facingOf(GridLayout{.fifths = state.fifthsOrder}.placeOf(note), state.roll, viewersTurn);
}

/// From where the cells of the chord's shapes are best seen.
Viewpoint viewpointOnChord(const State &state, Results & /*results*/)
{
    Viewpoint best{.turn = Phase(0), .tilt = Phase(14)};
    double mostSeen = 0;
    for (int degrees = -180; degrees < 180; degrees += 5) {
        double seen = 0;
        for (const Note note : state.grid.notes) {
            for (const Note part : partsOf(note))
                seen += std::sqrt(std::max(0.0, howSquarelySeen(state.grid, part, Phase(degrees))));
        }
        if (seen > mostSeen)
            std::tie(best.turn, mostSeen) = std::pair(Phase(degrees), seen);
    }
    return best;
}

/// The octaves that the chord sounds in, and at least five.
GridLayout layoutAround(const Chord &chord, bool fifths)
{
    if (chord.notes.empty())
        return {.fifths = fifths};
    const int lowest = std::min(chord.notes.front().octave(), gridOctaves - 5);
    return {.fifths = fifths,
            .lowestOctave = lowest,
            .highestOctave = std::clamp(chord.notes.back().octave() + 2, lowest + 4, gridOctaves - 1)};
}

Figure buildGridCylinder(const GridInput &input)
{
    const GridState &state = input.state.grid;
    const Theme &theme = input.theme;
    const Chord chord(input.results, state);
    const GridLayout layout = layoutAround(chord, state.fifthsOrder);
    const auto isBehind = [&](Note note) { return howSquarelySeen(state, note, input.viewpoint.turn) < 0; };
    Scene scene = rolledGrid(layout, state.roll, input, [&](Note note) {
        const double opacity = isBehind(note) ? 0.4 : 0.95;
        const QColor lit = theme.tint(chord.fakes.contains(note) ? theme.warning : theme.accent, 0.3);
        return chord.heard.contains(note) ? withAlpha(lit, opacity) : withAlpha(theme.grid, 0.85 * opacity);
    });
    nameQuietCells(scene, layout, state.roll, input, [&](Note note) { return !chord.heard.contains(note); });
    for (const Note note : chord.notes)
        addRolledShape(scene, layout, state.roll, note, {theme.tone(chord.laneOf(note)), 2.4},
                       shapeShift(layout, chord.notes, chord.laneOf(note)));
    for (const Note note : chord.heard.notes()) {
        if (!isOnGrid(note) || (!input.onScreen && std::abs(howSquarelySeen(state, note, input.viewpoint.turn)) < 0.25))
            continue;
        const auto pointAt = [&](double across, double up) {
            return rolledPoint(layout.placeOf(note) + QPointF(across, up), state.roll, 0.02);
        };
        const QString tip = chord.tipOf(note, input.notation());
        if (chord.played.contains(note)) {
            scene.beads.push_back({.at = pointAt(shapeShift(layout, chord.notes, chord.laneOf(note)), 0),
                                   .colour = theme.tone(chord.laneOf(note)),
                                   .size = 0.9,
                                   .tone = chord.laneOf(note),
                                   .tip = tip});
            continue;
        }
        const Ink ink{chord.fakes.contains(note) ? theme.warning : theme.text, 1.5};
        for (const double up : {-0.2, 0.2})
            scene.strokes.push_back({.points = {pointAt(-0.13, up), pointAt(0.13, -up)}, .ink = ink, .tip = tip});
        Path ring;
        for (int step = 0; step <= 16 && chord.fakes.contains(note); ++step)
            ring << pointAt(0.19 * std::cos(turn * step / 16), 0.28 * std::sin(turn * step / 16));
        scene.strokes.push_back({.points = ring, .ink = ink});
    }
    Figure figure{.panels = {{.content = std::move(scene)}},
                  .legend = chordLegendWithShape(theme),
                  .summary = chord.summary(input.notation()),
                  .data = [chord] { return chord.data(); }};
    figure.panelHeight = std::min(7 + 3.0 * layout.rows(), 30.0);
    if (!input.onScreen && chord.fakes.notes().empty())
        std::erase_if(figure.legend, [](const LegendEntry &entry) { return entry.symbol == Symbol::CircledCross; });
    if (!input.onScreen)
        figure.summary +=
            ' ' + i18n("Each colour is one note of the chord, joined to those of its harmonics that are on this side.");
    std::vector<Note> behind = chord.heard.notes();
    std::erase_if(behind, [&](Note note) {
        return howSquarelySeen(state, note, input.viewpoint.turn) >= (input.onScreen ? 0 : 0.25)
               || chord.symbolOf(note) == Symbol::Cross;
    });

    if (!behind.empty() && behind.size() <= 10)
        figure.summary += ' ' + i18n("The far side hides %1.", namesOf(behind, input.notation()).replace(' ', ", "));
    return figure;
}

} // namespace

FigureKind gridCylinderFigure()
{
    return {.title = i18n("The grid as a cylinder"),
            .about = i18n("The circle of fifths closes, so the grid's edges meet. The Roll slider rolls it up."),
            .whatIsThis = i18n("After twelve fifths you are back where you began, so the grid's edges join. Shapes "
                               "carry on across the seam. Try the slider that rolls it up."),
            .paper = i18n("Goodman, Section 4"),
            .workspace = Workspace::Grid,
            .takes = Takes::Notes,
            .build = buildGridCylinder,
            .viewpoint = Viewpoint{.turn = Phase(0), .tilt = Phase(14)},
            .viewpointFor = viewpointOnChord};
}

} // namespace pitchsail
