#include "core/grid/simulation.h"

#include "core/support/message.h"
#include "core/support/random.h"

#include <numeric>

namespace pitchsail {
namespace {

double per(double amount, std::int64_t count)
{
    return count > 0 ? amount / static_cast<double>(count) : 0;
}

void addInterpretation(Tally &tally, const NoteSet &played)
{
    const NoteSet naive = naiveFundamentals(soundedBy(played));
    const NoteSet simple = simpleFundamentals(naive);
    ++tally.interpretations;
    tally.simpleFalse += simple.without(played).size();
    tally.simpleMissed += played.without(simple).size();
    for (const Note note : naive.without(played).notes()) {
        const std::vector<int> &types = terminalTypes(GeneratorSet::around(note, played));
        ++tally.falseFundamentals;
        tally.terminalTypes += countOf(types);
        for (const int type : types)
            tally.weights[type] += 1.0 / countOf(types);
    }
}

Tally tallyOf(int fundamentals, const SimulationSettings &settings, const Job &job)
{
    Random random(static_cast<std::uint64_t>(settings.seed) * 1000 + fundamentals);
    std::array<int, gridCells> cells{};
    std::iota(cells.begin(), cells.end(), 0);
    Tally tally{fundamentals};
    for (int sample = 0; sample < settings.samples; ++sample) {
        job.throwIfCancelled();
        NoteSet played;
        for (int i = 0; i < fundamentals; ++i) {
            std::swap(cells[i], cells[i + random.below(gridCells - i)]);
            played.insert(noteOfCell(cells[i]));
        }
        addInterpretation(tally, played);
    }
    return tally;
}

} // namespace

double Tally::falsePerInterpretation() const
{
    return per(static_cast<double>(falseFundamentals), interpretations);
}

double Tally::share(int type) const
{
    return per(weights.at(type), falseFundamentals);
}

double Tally::meanTerminalTypes() const
{
    return per(static_cast<double>(terminalTypes), falseFundamentals);
}

double Tally::simpleAccuracy() const
{
    return 1 - per(static_cast<double>(simpleFalse), interpretations) / gridCells;
}

double Tally::strictSimpleAccuracy() const
{
    return simpleAccuracy() - per(static_cast<double>(simpleMissed), interpretations) / gridCells;
}

void checkSimulation(const SimulationSettings &settings)
{
    if (settings.fewest < 1 || settings.most > gridCells || settings.fewest > settings.most)
        throw InputError("The number of fundamentals must rise within 1 to 120, not run from %1 to %2",
                         {std::to_string(settings.fewest), std::to_string(settings.most)});
    if (settings.samples < 1 || settings.samples > mostSimulationSamples)
        throw InputError("The number of samples must be from 1 to %1, not %2",
                         {std::to_string(mostSimulationSamples), std::to_string(settings.samples)});
}

Simulation simulate(const SimulationSettings &settings, const Job &job)
{
    checkSimulation(settings);
    Simulation simulation;
    simulation.byCount.resize(settings.most - settings.fewest + 1);
    parallelFor(countOf(simulation.byCount), job,
                [&](int index) { simulation.byCount[index] = tallyOf(settings.fewest + index, settings, job); });
    for (Tally &total = simulation.total; const Tally &tally : simulation.byCount) {
        total.interpretations += tally.interpretations;
        total.falseFundamentals += tally.falseFundamentals;
        total.terminalTypes += tally.terminalTypes;
        total.simpleFalse += tally.simpleFalse;
        total.simpleMissed += tally.simpleMissed;
        for (int type = 0; type < edgeTypeCount; ++type)
            total.weights[type] += tally.weights[type];
    }
    return simulation;
}

} // namespace pitchsail
