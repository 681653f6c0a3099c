#include "core/grid/harmonic_graph.h"
#include "ui/figures/grid/chord.h"

namespace pitchsail {
namespace {

/// The columns in use, side by side, starting after the widest empty stretch so that no edge has to wrap.
std::array<double, gridColumns> packedColumns(const NoteSet &notes, int &count)
{
    std::array<bool, gridColumns> used{};
    for (const Note note : notes.notes())
        used[Cell::of(note).column] = true;
    const auto start = static_cast<int>(std::ranges::find(used, false) - used.begin());
    std::array<double, gridColumns> places{};
    for (int step = 0; step < gridColumns; ++step) {
        const int column = (start + step) % gridColumns;
        places[column] = used[column] ? count++ : 0;
    }
    return places;
}

Figure buildHarmonicGraph(const FigureInput &input)
{
    const Theme &theme = input.theme;
    const Chord chord(input.results, input.state.grid);
    if (chord.notes.empty())
        return Figure::saying(i18n("No notes yet. Click a cell or a key to play one."));
    const std::vector<SinkStep> &steps = input.results.sinkSteps(input.state.grid);
    const int index = std::min(input.state.grid.sinkStep, countOf(steps) - 1);
    const SinkStep &step = steps[index];
    const std::vector<Note> all = chord.heard.notes();
    int columns = 0;
    const std::array<double, gridColumns> places = packedColumns(chord.heard, columns);
    const auto placeOf = [&](Note note) { return QPointF(places[Cell::of(note).column], note.octave()); };

    Plot plot{.x = hiddenAxis(-0.6, columns - 0.2),
              .y =
                  GridLayout{.fifths = true, .lowestOctave = all.front().octave(), .highestOctave = all.back().octave()}
                      .heightAxis(input.notation())};
    for (const HarmonicGraph::Edge &edge : step.graph.edges) {
        const QPointF from = placeOf(edge.harmonic);
        const QPointF to = placeOf(edge.fundamental);
        const double bow = edge.number == 3 ? -0.28 : 0; // round the note between
        QPolygonF points;
        for (int i = 0; i <= 16; ++i)
            points << from + (to - from) * i / 16.0 + QPointF(bow * std::sin(pi * i / 16), 0);
        const bool taken = edge.fundamental == step.chosen;
        plot.add(Curve{.points = points,
                       .ink = {taken ? theme.accent : theme.muted, taken ? 1.8 : 1},
                       .arrow = true,
                       .clearance = 0.55});
    }
    DataTable data{.header = {i18n("Note"), i18n("In-degree"), i18n("Out-degree")}};
    for (const Note note : all) {
        const bool present = step.graph.vertices.contains(note);
        const bool chosen = note == step.chosen;
        const bool found = std::ranges::count(step.foundBefore, note) > 0;
        const QColor colour = present ? theme.text : theme.muted;
        plot.add(Marker{.at = placeOf(note),
                        .symbol = chosen || found ? Symbol::Dot : Symbol::Ring,
                        .ink = {chosen ? theme.accent : colour, present ? 1.4 : 0.5},
                        .size = present || found ? 0.75 : 0.4});
        QString label = nameOf(note, input.notation());
        if (present) {
            label += QString(" (%1, %2)").arg(step.graph.inDegree(note)).arg(step.graph.outDegree(note));
            data.add({qStringOf(asciiName(note))}, {1.0 * step.graph.inDegree(note), 1.0 * step.graph.outDegree(note)});
        }
        plot.add(
            Label{.at = placeOf(note),
                  .lettering = {.text = label, .colour = chosen ? theme.accent : colour, .scale = 0.9, .bold = chosen},
                  .side = {1, -0.6},
                  .backed = true});
    }
    QString summary = i18n("Step %1 of %2.", index + 1, steps.size()) + ' ';
    if (step.chosen)
        summary += i18n("%1 is a sink with in-degree 3, so it is taken as a fundamental. Labels give (in, out).",
                        nameOf(*step.chosen, input.notation()));
    else
        summary += i18n("No sink with in-degree 3 is left. Found: %1.", namesOf(step.foundBefore, input.notation()));
    const Interaction stepping{
        .undoLabel = i18n("Step the sink algorithm"),
        .act = [next = (index + 1) % countOf(steps)](State &state, const Pointer &) { state.grid.sinkStep = next; }};
    return {
        .panels = {{.content = plot, .interaction = stepping}}, .summary = summary, .data = [data] { return data; }};
}

} // namespace

FigureKind harmonicGraphFigure()
{
    return {
        .name = "harmonic-graph",
        .title = i18n("Harmonic graph"),
        .about =
            i18n("An arrow runs from each note to those it could be a harmonic of. Click to step the sink algorithm."),
        .whatIsThis = i18n("Each dot is a sounding frequency, with an arrow to every one that it could be a harmonic "
                           "of. At the start a dot with no arrow out (a sink) must be a real note, but later steps can "
                           "be fooled. Try clicking, to take away one note and its harmonics at a time."),
        .paper = "Goodman 3, 4, 6",
        .workspace = Workspace::Grid,
        .takes = Takes::Notes,
        .build = buildHarmonicGraph};
}

} // namespace pitchsail
