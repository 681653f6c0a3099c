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

/// Where the vertices of a harmonic graph lie, and how large the room lets them be.
struct VertexLayout {
    static constexpr double dot = 0.65;
    static constexpr double holdsDegrees = 2.2;
    static constexpr double holdsNameToo = 3;

    int columns = 0;
    std::array<double, gridColumns> places{};
    /// In ems.
    double columnWidth = 0;
    double size = dot;

    QPointF placeOf(Note note) const { return {places[Cell::of(note).column], 1.0 * note.octave()}; }
    static double sizeWithin(double room)
    {
        if (room >= holdsNameToo + 1.4)
            return holdsNameToo;
        return room >= holdsDegrees + 1.1 ? holdsDegrees : dot;
    }
};

void addHarmonicArrow(Plot &plot, const VertexLayout &layout, const HarmonicGraph::Edge &edge, const Ink &ink)
{
    const QPointF from = layout.placeOf(edge.harmonic);
    const QPointF to = layout.placeOf(edge.fundamental);
    const double bow = edge.number == 3 ? -(layout.size / 2 + 0.45) / layout.columnWidth : 0; // round the note between
    // With all twelve columns in use, an arrow leaves at one side and comes in at the other.
    const QPointF seam(to.x() > from.x() ? layout.columns : 0, 0);
    QPolygonF points;
    for (int i = 0; i <= 16; ++i)
        points << from + (to - seam - from) * i / 16.0 + QPointF(bow * std::sin(pi * i / 16), 0);
    plot.add(Curve{.points = points, .ink = ink, .arrow = true, .clearance = layout.size / 2 + 0.1});
    if (!seam.isNull())
        plot.add(
            Curve{.points = points.translated(seam), .ink = ink, .arrow = true, .clearance = layout.size / 2 + 0.1});
}

void addVertex(Plot &plot, const VertexLayout &layout, const SinkStep &step, Note note, const GridInput &input)
{
    const Theme &theme = input.theme;
    const bool present = step.graph.vertices.contains(note);
    const bool found = std::ranges::count(step.foundBefore, note) > 0;
    Marker marker{.at = layout.placeOf(note), .symbol = Symbol::Ring, .ink = {theme.text, 1.1}, .size = layout.size};
    if (note == step.chosen || found) {
        marker.symbol = Symbol::Dot;
        marker.ink.colour = found ? theme.text : theme.accent;
    } else if (!present) {
        marker = {.at = marker.at, .symbol = Symbol::Cross, .ink = {theme.muted, 0.8}, .size = 0.45};
    }
    plot.add(marker);
    QStringList lines;
    if (layout.size >= VertexLayout::holdsNameToo || !present)
        lines << nameOf(note, input.notation());
    if (present)
        lines << QString("%1, %2").arg(step.graph.inDegree(note)).arg(step.graph.outDegree(note));
    if (marker.size >= VertexLayout::holdsDegrees)
        plot.add(
            Label{.at = marker.at,
                  .lettering = {.text = lines.join('\n'),
                                .colour = marker.symbol == Symbol::Dot ? Theme::textOn(marker.ink.colour) : theme.text,
                                .scale = tickScale},
                  .placement = Placement::Fixed});
}

std::vector<LegendEntry> sinkLegend(const SinkStep &step, const Theme &theme)
{
    std::vector<LegendEntry> legend{{.text = i18n("sounding"), .ink = {theme.text, 1.1}, .symbol = Symbol::Ring}};
    if (step.chosen)
        legend.push_back({.text = i18n("the sink taken at this step"), .ink = {theme.accent}, .symbol = Symbol::Dot});
    if (!step.foundBefore.empty()) {
        legend.push_back({.text = i18n("found before"), .ink = {theme.text}, .symbol = Symbol::Dot});
        legend.push_back({.text = i18n("removed"), .ink = {theme.muted, 0.8}, .symbol = Symbol::Cross});
    }
    return legend;
}

Figure buildHarmonicGraph(const GridInput &input)
{
    const Theme &theme = input.theme;
    const Chord chord(input.results, input.state.grid);
    if (chord.notes.empty())
        return Figure::saying(i18n("No notes yet. Click a cell or a key to play one."));
    const std::vector<SinkStep> &steps = input.results.sinkSteps(input.state.grid);
    const int index = std::min(input.state.grid.sinkStep, countOf(steps) - 1);
    const SinkStep &step = steps[index];
    const std::vector<Note> all = chord.heard.notes();
    const GridLayout grid{.fifths = true, .lowestOctave = all.front().octave(), .highestOctave = all.back().octave()};
    VertexLayout layout;
    layout.places = packedColumns(chord.heard, layout.columns);
    layout.columnWidth = std::max(input.size.width() - 4, 1.0) / (layout.columns + 0.2);
    layout.size = VertexLayout::sizeWithin(std::min(layout.columnWidth, (input.size.height() - 8) / grid.rows()));

    QStringList chromas(layout.columns);
    for (const Note note : all)
        chromas[nearestInt(layout.placeOf(note).x())] = qStringOf(chromaName(note.chroma(), input.notation()));
    Plot plot{.x = namedAxis(i18n("Chromas that sound, in the order of fifths"), chromas),
              .y = grid.heightAxis(input.notation())};
    plot.x.everyLabel = true;
    plot.x.from = -0.7;
    for (const HarmonicGraph::Edge &edge : step.graph.edges)
        addHarmonicArrow(plot, layout, edge,
                         edge.fundamental == step.chosen ? Ink{theme.accent, 1.8} : Ink{theme.muted, 0.9});
    DataTable data{.header = {i18n("Note"), i18n("In-degree"), i18n("Out-degree")}};
    for (const Note note : all) {
        addVertex(plot, layout, step, note, input);
        if (step.graph.vertices.contains(note))
            data.add({qStringOf(asciiName(note))}, {1.0 * step.graph.inDegree(note), 1.0 * step.graph.outDegree(note)});
    }
    QString summary = i18n("Step %1 of %2.", index + 1, steps.size()) + ' ';
    if (step.chosen)
        summary += i18n("%1 is a sink with in-degree 3, so it is taken as a fundamental. Arrows lead from harmonics to "
                        "their possible fundamentals.",
                        nameOf(*step.chosen, input.notation()));
    else
        summary += i18n("No sink with in-degree 3 is left. Found: %1.", namesOf(step.foundBefore, input.notation()));
    if (layout.size >= VertexLayout::holdsDegrees && !data.rows.empty())
        summary += ' ' + i18n("The numbers count arrows in and out.");
    const Interaction stepping{
        .undoLabel = i18n("Step the sink algorithm"),
        .act = [next = (index + 1) % countOf(steps)](State &state, const Pointer &) { state.grid.sinkStep = next; }};
    Figure figure{.panels = {{.content = plot, .interaction = stepping}},
                  .legend = sinkLegend(step, theme),
                  .summary = summary,
                  .data = [data] { return data; }};
    figure.panelHeight = 3 + grid.rows() * std::max(2.8, VertexLayout::sizeWithin(layout.columnWidth) + 1.5);
    return figure;
}

} // namespace

FigureKind harmonicGraphFigure()
{
    return {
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
