#include "ui/figures/grid/chord.h"

namespace pitchsail {
namespace {

Figure buildGrid(const GridInput &input)
{
    const GridState &state = input.state.grid;
    const Theme &theme = input.theme;
    const Chord chord(input.results, state);
    GridLayout layout{.fifths = state.fifthsOrder};
    if (!input.onScreen && !chord.notes.empty() && state.pinned.empty()) { // nobody clicks an empty octave on paper
        layout.lowestOctave = std::clamp(chord.notes.front().octave() - 1, 0, gridOctaves - 5);
        layout.highestOctave = std::clamp(chord.notes.back().octave() + 2, layout.lowestOctave + 4, gridOctaves - 1);
    }
    const double size = std::clamp(0.5 * std::min(input.size.width() / 13, input.size.height() / 12), 0.45, 1.4);
    Plot plot = layout.emptyPlot(input.notation());
    for (int cell = 0; cell < gridCells; ++cell) {
        const Note note = noteOfCell(cell);
        if (!layout.shows(note))
            continue;
        const QColor lit = chord.fakes.contains(note) ? theme.tint(theme.warning, 0.2) : theme.tint(theme.accent, 0.16);
        addCell(plot, layout.placeOf(note),
                {.fill = chord.heard.contains(note) ? lit : theme.surface, .tip = chord.tipOf(note, input.notation())});
    }
    for (const Note note : state.pinned)
        addCell(plot, layout.placeOf(note), {.outline = {theme.muted, 1.2, Qt::DashLine}});
    if (chord.explained && input.onScreen)
        addCell(plot, layout.placeOf(*chord.explained), {.outline = {theme.warning, 1.6}});
    if (chord.explained && input.onScreen) // the shape that nobody played
        addShape(plot, layout, *chord.explained, {withAlpha(theme.warning, 0.35), 7}, 0, noTone);
    for (const Note note : chord.notes) {
        const int lane = chord.laneOf(note);
        addShape(plot, layout, note,
                 theme.grey ? toneInk(theme, lane, 1.6) : Ink{theme.tone(lane), chord.notes.size() > 20 ? 1 : 2.4},
                 shapeShift(layout, chord.notes, lane), lane);
    }
    for (const Note note : chord.heard.notes()) {
        const bool played = chord.played.contains(note);
        const QColor unplayed = chord.fakes.contains(note) ? theme.warning : theme.text;
        const double ontoStem = played ? shapeShift(layout, chord.notes, chord.laneOf(note)) : 0;
        plot.add(Marker{.at = layout.placeOf(note) + QPointF(ontoStem, 0),
                        .symbol = chord.symbolOf(note),
                        .ink = {played ? theme.tone(chord.laneOf(note)) : unplayed, 1.6},
                        .size = size * (chord.fakes.contains(note) ? 1.25 : 0.9),
                        .name = played ? chord.tipOf(note, input.notation()) : QString(),
                        .tone = played ? chord.laneOf(note) : noTone});
    }
    Interaction choosing = choosingNotes(chord, [layout](QPointF point) { return layout.noteAt(point); });
    choosing.keyStep = {1, 1};
    Figure figure{.panels = {{.content = plot, .interaction = choosing}},
                  .legend = chordLegendWithShape(theme),
                  .summary = chord.summary(input.notation()),
                  .data = [chord] { return chord.data(); }};
    figure.panelHeight = std::min(0.8 * input.size.width(), 30.0) * (0.3 + 0.07 * layout.rows());
    figure.remark = "";
    return figure;
}

} // namespace

FigureKind gridFigure()
{
    return {.title = i18n("The grid"),
            .about = i18n("Click a cell to play or remove a note. Click a ⊗ to explain it, or Shift-click to play it."),
            .whatIsThis = i18n("Each cell is a semitone: names across, in fifths, and octaves up. A note lights its "
                               "own cell and those of its harmonics, and several notes together can light the shape of "
                               "one that nobody played (⊗). Try pressing Clear, and then click D4, A5 and D6."),
            .paper = "Goodman 5, 8, 9, 11, 24",
            .workspace = Workspace::Grid,
            .takes = Takes::Notes,
            .build = buildGrid};
}

} // namespace pitchsail
