#include "ui/document/tables.h"
#include "ui/results/results.h"

namespace pitchsail {

const ChordReading &Results::chord(const GridState &grid)
{
    return m_chord.get({grid.notes, grid.selected}, [&] {
        const NoteSet played(grid.notes);
        ChordReading chord{
            .notes = played.notes(), .played = played, .heard = soundedBy(played), .fakes = falseFundamentals(played)};
        if (grid.selected && chord.fakes.contains(*grid.selected))
            chord.explained = grid.selected;
        else if (chord.fakes.size() > 0)
            chord.explained = chord.fakes.notes().front();
        return chord;
    });
}

const std::vector<SinkStep> &Results::sinkSteps(const GridState &grid)
{
    return m_sinkSteps.get(grid.notes, [&] { return sinkAlgorithm(chord(grid).heard); });
}

const ReductionGraph &Results::reduction(GeneratorSet generators)
{
    return m_reduction.get(generators, [&] { return reductionGraph(generators); });
}

const Outcome<Simulation> &Results::simulation(const GridState &grid)
{
    return m_simulation.get(grid.simulation, [settings = grid.simulation](const Job &job, const auto &) {
        return simulate(settings, job);
    });
}

const Outcome<Evaluation> &Results::evaluation(const GridState &grid)
{
    AnalysisSettings settings{.method = grid.method};
    if (kindOf(grid.method).readsShapes)
        settings.shapeThreshold = grid.shapeThreshold;
    return m_evaluation.get({grid.index, settings},
                            [index = grid.index, settings](const Job &job, const auto &) {
                                return evaluateWith(loadIndex(index), settings, job);
                            },
                            {.file = grid.index});
}

void Results::forgetEvaluation()
{
    m_evaluation.forget();
    emit changed();
}

} // namespace pitchsail
