#include "core/hearing/staircase.h"

#include <numeric>

namespace pitchsail {

Score Staircase::trial(Hertz lower, bool higherComesFirst) const
{
    const auto toneFrom = [&](Seconds start, bool isHigher) {
        const Tone tone{.amplitude = headroom / 2, .frequency = isHigher ? lower * (1 + percent() / 100) : lower};
        return ScoreNote{.start = start, .duration = toneLength, .partials = {tone}};
    };
    return {toneFrom(Seconds(0), higherComesFirst), toneFrom(secondOnset, !higherComesFirst)};
}

void Staircase::answer(bool isRight)
{
    if (isOver())
        return;
    ++m_trials;
    m_hasOneRight = isRight && !m_hasOneRight;
    if (m_hasOneRight)
        return;
    const int direction = isRight ? 1 : -1;
    if (direction == -m_direction)
        m_reversals.push_back(m_rung);
    m_direction = direction;
    m_rung = std::clamp(m_rung + direction * (reversals() < coarseReversals ? 2 : 1), 0, rungs - 1);
}

std::optional<double> Staircase::limen() const
{
    if (reversals() < allReversals)
        return std::nullopt;
    return percentAt(std::accumulate(m_reversals.begin() + coarseReversals, m_reversals.end(), 0.0)
                     / (allReversals - coarseReversals));
}

} // namespace pitchsail
