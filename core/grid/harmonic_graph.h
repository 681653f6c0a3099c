#pragma once

#include "core/grid/interpretation.h"

#include <optional>

namespace pitchsail {

/// Section 3: an edge runs from each note heard to every note heard of which it could be a harmonic.
struct HarmonicGraph {
    struct Edge {
        Note harmonic;
        Note fundamental;
        int number = 1;
    };
    NoteSet vertices;
    std::vector<Edge> edges;

    int inDegree(Note note) const;
    int outDegree(Note note) const;
};

HarmonicGraph harmonicGraph(const NoteSet &heard);

struct SinkStep {
    HarmonicGraph graph;
    /// The lowest sink with in-degree three, which this step takes as a fundamental. Empty in the last step.
    std::optional<Note> chosen;
    std::vector<Note> foundBefore;
};

/// Figure 6: takes a sink with in-degree three, removes it with its harmonics, and repeats.
/// A harmonic that heads a whole shape, or belongs to another that remains, stays for the later steps.
std::vector<SinkStep> sinkAlgorithm(const NoteSet &heard);

} // namespace pitchsail
