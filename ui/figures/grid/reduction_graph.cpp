#include "ui/figures/grid/chord.h"
#include "ui/figures/grid/graph_boxes.h"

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

QString namesInSet(Note fake, GeneratorSet set, const Notation &notation)
{
    std::vector<Note> notes;
    for (const int offset : set.withoutSecondHarmonic().offsets())
        notes.push_back(fake + offset);
    return namesOf(notes, notation);
}

/// In ems, of the text in a box and round it.
constexpr QSizeF boxLetter(0.55, 1.05);
constexpr QSizeF boxPadding(0.7, 0.5);

/// The words of each node, broken to suit its row. Unless `named`, only the types are given. Empty if one cannot fit.
std::vector<QStringList> linesOfNodes(const ReductionGraph &graph, Note fake, const Notation &notation, double width,
                                      bool named)
{
    std::vector<QStringList> nodes;
    for (const GeneratorSet set : graph.nodes) {
        const auto inRow = static_cast<double>(std::ranges::count(graph.nodes, set.size(), &GeneratorSet::size));
        const int letters = floorInt((width / inRow - boxPadding.width() - 0.3) / boxLetter.width());
        QStringList &lines = nodes.emplace_back();
        for (const QString &name : named ? namesInSet(fake, set, notation).split(' ') : QStringList()) {
            if (!lines.isEmpty() && lines.last().size() + name.size() < letters)
                lines.last() += ' ' + name;
            else
                lines << name;
            if (name.size() > letters || lines.size() > 3)
                return {};
        }
        if (const QString type = set.isIrreducible() ? qStringOf(edgeTypes()[typeOf(set)].name) : QString();
            !type.isEmpty())
            lines << (named && letters >= 9 ? i18n("type %1", type) : type);
    }
    return nodes;
}

QSizeF boxSizeOf(const QStringList &lines)
{
    if (lines.isEmpty())
        return {0, 0};
    double longest = 0;
    for (const QString &line : lines) // the I of a type's name is narrow
        longest = std::max(longest, countOf(line) - 0.45 * static_cast<double>(line.count('I')));
    return QSizeF(longest * boxLetter.width(), countOf(lines) * boxLetter.height()) + boxPadding;
}

/// In ems, with room for the arrows below.
double rowHeightFor(const std::vector<QStringList> &nodes)
{
    double tallest = 2;
    for (const QStringList &lines : nodes)
        tallest = std::max(tallest, boxSizeOf(lines).height());
    return tallest + 1.2;
}

/// Moves the boxes of each row, in the same order, so that the gaps between them are equal.
void spreadRows(std::vector<GraphBox> &boxes)
{
    std::map<int, std::vector<QRectF *>> rows;
    for (GraphBox &box : boxes)
        rows[nearestInt(box.area.center().y())].push_back(&box.area);
    for (auto &[height, row] : rows) {
        std::ranges::sort(row, {}, [](const QRectF *area) { return area->center().x(); });
        double gap = 1.0 / countOf(row);
        for (const QRectF *area : row)
            gap -= area->width() / countOf(row);
        for (double left = gap / 2; QRectF * area : row) {
            area->moveLeft(left);
            left += area->width() + gap;
        }
    }
}

void addReductions(Plot &plot, const ReductionGraph &graph, const std::vector<GraphBox> &boxes, bool named,
                   const Theme &theme)
{
    const Ink plain{theme.tint(theme.muted, named ? 1 : 0.45), 0.7};
    for (const bool touching : {false, true}) {
        for (const ReductionGraph::Edge &edge : graph.edges) {
            Curve arrow = arrowBetween(boxes[edge.from], boxes[edge.to], touching ? Ink{theme.accent, 1.3} : plain);
            arrow.arrow = named || touching;
            if ((boxes[edge.from].chosen || boxes[edge.to].chosen) == touching)
                plot.add(arrow);
        }
    }
    for (const GraphBox &box : boxes)
        addGraphBox(plot, box, theme);
}

DataTable reductionData(const ReductionGraph &graph, Note fake, const Notation &notation)
{
    DataTable data{.header = {i18n("From"), i18n("Removing"), i18n("To")}};
    for (const ReductionGraph::Edge &edge : graph.edges)
        data.add({namesInSet(fake, graph.nodes[edge.from], notation), nameOf(fake + edge.removedOffset, notation),
                  namesInSet(fake, graph.nodes[edge.to], notation)});
    if (data.rows.empty())
        data.add({namesInSet(fake, graph.nodes[0], notation), {}, {}});
    return data;
}

Figure buildReductionGraph(const GridInput &input)
{
    const GridState &state = input.state.grid;
    const std::optional<Note> explained = input.results.chord(state).explained;
    if (!explained)
        return noFalseFundamental();
    const Note fake = *explained;
    const Theme &theme = input.theme;
    const ReductionGraph &graph = input.results.reduction(GeneratorSet::around(fake, NoteSet(state.notes)));
    std::vector<QPointF> places = layOutNodes(graph);
    const int chosen = std::min(state.reductionNode, countOf(graph.nodes) - 1);
    const bool alone = graph.edges.empty();
    const double rows = places.front().y() - places.back().y() + 1;
    const double wideShare = graph.nodes.size() <= 6 ? 0.66 : 0.78;
    const double share = alone ? 0.5 : wideShare;
    const double width = std::max(share * input.size.width() - (alone ? 2 : 4), 1.0);
    const double rowHeight = std::max(input.size.height() - 6.5, 1.0) / rows;

    std::vector<QStringList> lines = linesOfNodes(graph, fake, input.notation(), width, /*named=*/true);
    const double suitableHeight = std::max(15.0, rows * (rowHeightFor(lines) + 1));
    const bool named = !lines.empty() && rowHeightFor(lines) <= rowHeight;
    if (!named)
        lines = linesOfNodes(graph, fake, input.notation(), width, /*named=*/false);
    std::vector<GraphBox> boxes;
    for (int node = 0; node < countOf(graph.nodes); ++node) {
        const QSizeF size = boxSizeOf(lines[node]);
        boxes.push_back({.area = areaAround(places[node], {size.width() / width, size.height() / rowHeight}),
                         .text = lines[node].join('\n'),
                         .terminal = graph.nodes[node].isIrreducible(),
                         .chosen = node == chosen});
    }
    spreadRows(boxes);
    std::ranges::transform(boxes, places.begin(), [](const GraphBox &box) { return box.area.center(); });
    Plot plot{.x = hiddenAxis(0, 1),
              .y = {.title = i18n("Generators"),
                    .from = places.back().y() - 0.5,
                    .to = places.front().y() + 0.5,
                    .grid = false,
                    .hidden = alone}};
    for (int size = ceilInt(plot.y.from); size <= plot.y.to; ++size)
        plot.y.ticks.push_back({1.0 * size, QString::number(size)});
    addReductions(plot, graph, boxes, named, theme);
    for (int node = 0; node < countOf(graph.nodes); ++node) // unseen, to name a set under the pointer
        plot.add(Marker{
            .at = places[node], .symbol = Symbol::None, .name = namesInSet(fake, graph.nodes[node], input.notation())});
    const Interaction choosing{
        .undoLabel = i18n("Choose a generator set"), .act = [places](State &changed, const Pointer &pointer) {
            const auto distance = [&](QPointF place) {
                return std::abs(place.x() - pointer.at.x()) + 2 * std::abs(std::round(place.y() - pointer.at.y()));
            };
            changed.grid.reductionNode =
                static_cast<int>(std::ranges::min_element(places, {}, distance) - places.begin());
        }};
    Plot region = generatorSetPlot(fake, graph.nodes[chosen], theme);
    for (const int offset : graph.nodes[chosen].offsets())
        region.add(Label{.at = regionPlace(fake, fake + offset),
                         .lettering = {nameOf(fake + offset, input.notation()), theme.text, tickScale},
                         .side = {0, -1},
                         .placement = Placement::Fixed,
                         .optional = true});
    Figure figure{.panels = {{.content = plot, .weight = share, .interaction = choosing},
                             {.content = region, .weight = 1 - share}},
                  .columns = 2,
                  .legend = generatorSetLegend(theme),
                  .data = [data = reductionData(graph, fake, input.notation())] { return data; }};
    figure.panelHeight = suitableHeight;
    const QString name = nameOf(fake, input.notation());
    const QString set = namesInSet(fake, graph.nodes[chosen], input.notation());
    figure.summary =
        alone ? i18n(
            "%1 is faked by %2 and a generator of f2. None can be removed, so the graph has one vertex, of type %3.",
            name, set.split(' ').join(", "), typeNames(graph.nodes[0]))
              : i18n("Each step down removes a note and still fakes %1, ending in type %2 (bold boxes). The generator "
                     "of f2 is not counted. The small grid shows the set %3.",
                     name, typeNames(graph.nodes[0]), set);
    if (!named && !alone)
        figure.addCaveat(i18n("The %1 sets are too many to name.", graph.nodes.size()));
    return figure;
}

} // namespace

FigureKind reductionGraphFigure()
{
    return {.title = i18n("Reduction graph"),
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
