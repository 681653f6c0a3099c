#pragma once

#include "core/estimators/estimator.h"
#include "core/grid/simulation.h"
#include "ui/document/workspaces/workspace_part.h"

namespace pitchsail {

/// The note that the examples of each type fake.
inline constexpr Note exampleFalseFundamental{74};

struct GridState {
    static constexpr WorkspaceKind kind{.title = forTranslation("Grid"),
                                        .question = forTranslation("When do harmonics fake a note that nobody played?"),
                                        .panes = {figures::grid, figures::generators, figures::keyboard}};

    /// Goodman et al., Figure 24: these fake a D5.
    std::vector<Note> notes{{62}, {81}, {86}};
    std::optional<Note> selected;
    bool fifthsOrder = true;
    double roll = 1;
    int sinkStep = 0;
    int reductionNode = 0;
    SimulationSettings simulation;
    /// A table of labelled notes to evaluate.
    QString index;
    Method method = Method::Naive;
    double shapeThreshold = usualShapeThreshold;
    /// Whose confusion matrix to show. Empty for all.
    QString instrument;
    std::vector<Note> pinned;
    bool pinnedIsB = false;

    void setNotes(std::vector<Note> newNotes);
    void toggle(Note note);
    /// The smallest chord of a type, by its position in edgeTypes().
    void loadExample(int type);
    void check() const;
    void forEachPath(const PathVisitor &visit) { visit(index); }

    friend bool operator==(const GridState &, const GridState &) = default;
};

void describe(auto &field, GridState &grid)
{
    field("notes", grid.notes);
    field("selected", grid.selected);
    field("fifths_order", grid.fifthsOrder);
    field("roll", grid.roll, {.low = 0, .high = 1});
    field("sink_step", grid.sinkStep, {.low = 0, .high = gridCells});
    field("reduction_node", grid.reductionNode, {.low = 0, .high = GeneratorSet::count});
    field("fewest_fundamentals", grid.simulation.fewest);
    field("most_fundamentals", grid.simulation.most);
    field("samples", grid.simulation.samples);
    field("seed", grid.simulation.seed, {.low = 0, .high = std::numeric_limits<int>::max()});
    field("index", grid.index);
    field("method", grid.method);
    field("shape_threshold", grid.shapeThreshold, {.low = leastShapeThreshold, .high = mostShapeThreshold});
    field("instrument", grid.instrument);
    field("pinned", grid.pinned);
    field("pinned_is_b", grid.pinnedIsB);
}

} // namespace pitchsail
