#pragma once

#include "ui/figures/axes.h"
#include "ui/figures/catalogue.h"

namespace pitchsail {

/// Builds a figure from the finished simulation, or says that it is not finished.
inline std::function<Figure(const FigureInput &)> fromSimulation(Figure (*build)(const FigureInput &,
                                                                                 const Simulation &))
{
    return [build](const FigureInput &input) {
        const Outcome<Simulation> &outcome = input.results.simulation(input.state.grid);
        return outcome.value ? build(input, *outcome.value) : waitingFor(outcome);
    };
}

inline Axis fundamentalsAxis(const Simulation &simulation)
{
    Axis axis{.title = i18n("Fundamentals played at once"),
              .from = simulation.byCount.front().fundamentals - 0.5,
              .to = simulation.byCount.back().fundamentals + 0.5};
    for (const Tally &tally : simulation.byCount) {
        if (simulation.byCount.size() <= 12)
            axis.ticks.push_back({1.0 * tally.fundamentals, QString::number(tally.fundamentals)});
    }
    return axis;
}

} // namespace pitchsail
