#include "ui/figures/grid/chord.h"

namespace pitchsail {
namespace {

/// A row for each size of set. Within a row, nodes are ordered by where their neighbours are, to spare crossings.
std::vector<QPointF> layOutNodes(const ReductionGraph &graph)
{
    std::map<int, std::vector<int>> rows;
    for (int node = 0; node < countOf(graph.nodes); ++node)
        rows[-graph.nodes[node].size()].push_back(node);
    std::vector<QPointF> places(graph.nodes.size());
    for (int pass = 0; pass < 4; ++pass) {
        for (auto &[negativeSize, row] : rows) {
            std::ranges::stable_sort(row, {}, [&](int node) {
                double sum = 0;
                int count = 0;
                for (const ReductionGraph::Edge &edge : graph.edges) {
                    if (edge.to == node || (pass > 0 && edge.from == node)) {
                        sum += places[edge.to == node ? edge.from : edge.to].x();
                        ++count;
                    }
                }
                return sum / std::max(count, 1);
            });
            for (int i = 0; i < countOf(row); ++i)
                places[row[i]] = {(i + 0.5) / countOf(row), -1.0 * negativeSize - 1};
        }
    }
    return places;
}

Figure buildReductionGraph(const FigureInput &input)
{
    const GridState &state = input.state.grid;
    const std::optional<Note> explained = input.results.chord(state).explained;
    if (!explained)
        return noFalseFundamental();
    const Note fake = *explained;
    const Theme &theme = input.theme;
    const ReductionGraph &graph = input.results.reduction(GeneratorSet::around(fake, NoteSet(state.notes)));
    const std::vector<QPointF> places = layOutNodes(graph);
    const int chosen = std::min(state.reductionNode, countOf(graph.nodes) - 1);
    const bool small = graph.nodes.size() <= 12;
    const auto namesIn = [&](GeneratorSet set) {
        std::vector<Note> notes;
        for (const int offset : set.withoutSecondHarmonic().offsets())
            notes.push_back(fake + offset);
        return namesOf(notes, input.notation());
    };

    Plot plot{.x = {.from = 0, .to = 1, .hidden = true},
              .y = {.title = i18n("Generators, besides that of f2"),
                    .from = places.back().y() - 0.6,
                    .to = places.front().y() + 0.5}};
    plot.y.grid = false;
    for (int size = ceilInt(plot.y.from); size <= plot.y.to; ++size)
        plot.y.ticks.push_back({1.0 * size, QString::number(size)});
    DataTable data{.header = {i18n("From"), i18n("Removing"), i18n("To")}};
    for (const bool touching : {false, true}) {
        for (const ReductionGraph::Edge &edge : graph.edges) {
            if ((edge.from == chosen || edge.to == chosen) != touching)
                continue;
            plot.add(
                Curve{.points = QList{places[edge.from], places[edge.to]},
                      .ink = {touching ? theme.accent : theme.tint(theme.muted, small ? 1 : 0.4), touching ? 1.4 : 0.7},
                      .arrow = small || touching,
                      .clearance = 0.5});
            data.add({namesIn(graph.nodes[edge.from]), nameOf(fake + edge.removedOffset, input.notation()),
                      namesIn(graph.nodes[edge.to])});
        }
    }
    for (int node = countOf(graph.nodes) - 1; node >= 0; --node) {
        const GeneratorSet set = graph.nodes[node];
        plot.add(Marker{.at = places[node],
                        .symbol = set.isIrreducible() ? Symbol::Square : Symbol::Dot,
                        .ink = {node == chosen ? theme.accent : theme.text},
                        .size = node == chosen ? 0.95 : 0.55,
                        .name = namesIn(set)});
        if (set.isIrreducible())
            plot.add(Label{.at = places[node],
                           .lettering = {.text = qStringOf(edgeTypes()[typeOf(set)].name),
                                         .colour = theme.text,
                                         .scale = 1,
                                         .bold = true},
                           .side = {0, -1},
                           .backed = true});
        if (small)
            plot.add(Label{.at = places[node],
                           .lettering = {.text = namesIn(set), .colour = theme.text, .scale = 0.8},
                           .side = {0, 1},
                           .backed = true});
    }
    const Interaction choosing{
        .undoLabel = i18n("Choose a generator set"), .act = [places](State &changed, const Pointer &pointer) {
            const auto distance = [&](QPointF place) {
                return std::abs(place.x() - pointer.at.x()) + 2 * std::abs(std::round(place.y() - pointer.at.y()));
            };
            changed.grid.reductionNode =
                static_cast<int>(std::ranges::min_element(places, {}, distance) - places.begin());
        }};
    Figure figure{
        .panels = {{.content = plot, .weight = 3.6, .interaction = choosing},
                   {.content = generatorSetPlot(fake, graph.nodes[chosen], theme), .heading = i18n("Chosen set")}},
        .columns = 2};
    figure.summary = i18n("Each arrow removes a note and still fakes %1, ending in type %2. Chosen: %3.",
                          nameOf(fake, input.notation()), typeNames(graph.nodes[0]), namesIn(graph.nodes[chosen]));
    if (!small)
        figure.addCaveat(i18n("The %1 sets are too many to name.", graph.nodes.size()));
    if (data.rows.empty())
        data.add({namesIn(graph.nodes[0]), {}, {}});
    figure.data = [data] { return data; };
    return figure;
}

} // namespace

FigureKind reductionGraphFigure()
{
    return {.name = "reduction-graph",
            .title = i18n("Reduction graph"),
            .about =
                i18n("Take away generators that are not needed, down to the basic types. Click a node to see its set."),
            .whatIsThis = i18n(
                "Often more notes take part in a fake than it needs, and each arrow takes one away until a basic type "
                "is left. A chord with no spare note is just one mark. Try adding a note beside the ⊗ in the grid."),
            .paper = "Goodman 16, 18",
            .workspace = Workspace::Grid,
            .takes = Takes::Notes,
            .build = buildReductionGraph};
}

} // namespace pitchsail
