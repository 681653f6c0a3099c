#pragma once

#include "core/grid/edge_types.h"
#include "core/support/job.h"

#include <cstdint>

namespace pitchsail {

inline constexpr int mostSimulationSamples = 1000000;

/// Section 7: `samples` random interpretations for each number of fundamentals from `fewest` to `most`.
struct SimulationSettings {
    int fewest = 1;
    int most = gridCells;
    int samples = 1000;
    int seed = 1;
    friend bool operator==(const SimulationSettings &, const SimulationSettings &) = default;
};

/// Counts over a number of interpretations.
struct Tally {
    int fundamentals = 0;
    std::int64_t interpretations = 0;
    std::int64_t falseFundamentals = 0;
    std::int64_t terminalTypes = 0;
    /// False fundamentals that the simple algorithm lets through, and real ones that it drops.
    std::int64_t simpleFalse = 0;
    std::int64_t simpleMissed = 0;
    /// Each false fundamental's weight of 1, shared equally among its terminal types.
    std::array<double, edgeTypeCount> weights{};

    double falsePerInterpretation() const;
    double share(int type) const;
    double meanTerminalTypes() const;
    /// The share of the 120 cells that are not wrongly called fundamentals. The naive algorithm errs in no other way.
    double naiveAccuracy() const { return 1 - falsePerInterpretation() / gridCells; }
    double simpleAccuracy() const;
    /// The same, but also counting the real fundamentals that it drops.
    double strictSimpleAccuracy() const;
};

struct Simulation {
    std::vector<Tally> byCount;
    Tally total;
};

/// Throws InputError for settings out of range.
void checkSimulation(const SimulationSettings &settings);

/// The same seed gives the same result, whatever the number of cores.
Simulation simulate(const SimulationSettings &settings, const Job &job = {});

} // namespace pitchsail
