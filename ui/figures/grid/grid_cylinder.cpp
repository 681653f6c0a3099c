#include "ui/figures/grid/chord.h"

namespace pitchsail {
namespace {

Figure buildGridCylinder(const FigureInput &input)
{
    const GridState &state = input.state.grid;
    const Theme &theme = input.theme;
    const Chord chord(input.results, state);
    const GridLayout layout{.fifths = state.fifthsOrder};
    Scene scene = rolledGrid(layout, state.roll, input, [&](Note note) {
        const QColor lit = theme.tint(chord.fakes.contains(note) ? theme.warning : theme.accent, 0.3);
        return chord.heard.contains(note) ? withAlpha(lit, 0.9) : withAlpha(theme.grid, 0.62);
    });
    for (const Note note : chord.notes)
        addRolledShape(scene, layout, state.roll, note, {theme.tone(chord.laneOf(note)), 2.4},
                       shapeShift(layout, chord.notes, chord.laneOf(note)));
    for (const Note note : chord.heard.notes()) {
        if (!isOnGrid(note))
            continue;
        const auto pointAt = [&](double across, double up) {
            return rolledPoint(layout.placeOf(note) + QPointF(across, up), state.roll, 0.02);
        };
        const QString tip = chord.tipOf(note, input.notation());
        if (chord.played.contains(note)) {
            scene.beads.push_back({.at = pointAt(0, 0),
                                   .colour = theme.tone(chord.laneOf(note)),
                                   .size = 0.9,
                                   .tone = chord.laneOf(note),
                                   .tip = tip});
            continue;
        }
        const Ink ink{chord.fakes.contains(note) ? theme.warning : theme.text, 1.5};
        for (const double up : {-0.22, 0.22})
            scene.strokes.push_back({.points = {pointAt(-0.22, up), pointAt(0.22, -up)}, .ink = ink, .tip = tip});
        Path ring;
        for (int step = 0; step <= 16 && chord.fakes.contains(note); ++step)
            ring << pointAt(0.32 * std::cos(turn * step / 16), 0.32 * std::sin(turn * step / 16));
        scene.strokes.push_back({.points = ring, .ink = ink});
    }
    return {.panels = {{.content = std::move(scene)}},
            .legend = chordLegend(theme),
            .summary = chord.summary(input.notation()),
            .data = [chord] { return chord.data(); }};
}

} // namespace

FigureKind gridCylinderFigure()
{
    return {.name = "grid-cylinder",
            .title = i18n("The grid as a cylinder"),
            .about = i18n("The circle of fifths closes, so the grid's edges meet. The Roll slider rolls it up."),
            .whatIsThis = i18n("After twelve fifths you are back where you began, so the grid's edges join. Shapes "
                               "carry on across the seam. Try the slider that rolls it up."),
            .paper = i18n("Goodman, Section 4"),
            .workspace = Workspace::Grid,
            .takes = Takes::Notes,
            .build = buildGridCylinder,
            .viewpoint = Viewpoint{.turn = Phase(-80), .tilt = Phase(14)}};
}

} // namespace pitchsail
