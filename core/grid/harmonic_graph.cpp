#include "core/grid/harmonic_graph.h"

namespace pitchsail {

int HarmonicGraph::inDegree(Note note) const
{
    return static_cast<int>(std::ranges::count(edges, note, &Edge::fundamental));
}

int HarmonicGraph::outDegree(Note note) const
{
    return static_cast<int>(std::ranges::count(edges, note, &Edge::harmonic));
}

HarmonicGraph harmonicGraph(const NoteSet &heard)
{
    HarmonicGraph graph{heard, {}};
    for (const Note note : heard.notes()) {
        const std::array<Note, shapeParts> parts = partsOf(note);
        for (int number = 1; number < shapeParts; ++number) {
            if (heard.contains(parts[number]))
                graph.edges.push_back({parts[number], note, number});
        }
    }
    return graph;
}

std::vector<SinkStep> sinkAlgorithm(const NoteSet &heard)
{
    std::vector<SinkStep> steps;
    std::vector<Note> found;
    for (NoteSet remaining = heard;;) {
        SinkStep &step = steps.emplace_back(SinkStep{harmonicGraph(remaining), std::nullopt, found});
        const std::vector<Note> notes = remaining.notes();
        const auto sink = std::ranges::find_if(notes, [&](Note note) {
            return step.graph.inDegree(note) == shapeParts - 1 && step.graph.outDegree(note) == 0;
        });
        if (sink == notes.end())
            return steps;
        step.chosen = *sink;
        found.push_back(*sink);
        remaining.erase(*sink);
        const NoteSet stillNeeded = soundedBy(naiveFundamentals(remaining));
        for (const Note part : partsOf(*sink)) {
            if (!stillNeeded.contains(part))
                remaining.erase(part);
        }
    }
}

} // namespace pitchsail
