#pragma once

#include "core/sound/score.h"

#include <optional>

namespace pitchsail {

/// Finds a listener's difference limen. Each trial asks which of two tones was higher. Two right answers in a row make
/// the difference smaller and one wrong one larger, so it settles where 70.7% are right (Levitt 1971).
class Staircase {
public:
    /// A rung is a factor of √2 down from the widest difference.
    static constexpr double widestPercent = 32;
    static constexpr int rungs = 25;
    static constexpr int firstRung = 4;
    /// Until so many reversals, it takes two rungs at a time. The limen is the geometric mean of the later ones.
    static constexpr int coarseReversals = 4;
    static constexpr int allReversals = 12;
    static constexpr int mostTrials = 120;
    static constexpr Seconds toneLength{0.4};
    static constexpr Seconds secondOnset{0.7};

    /// The difference of the next trial.
    double percent() const { return percentAt(m_rung); }
    Score trial(Hertz lower, bool higherComesFirst) const;
    /// Once it is over, this changes nothing.
    void answer(bool isRight);
    int reversals() const { return countOf(m_reversals); }
    bool isOver() const { return reversals() == allReversals || m_trials == mostTrials; }
    /// As a percentage. Empty unless it has had all its reversals.
    std::optional<double> limen() const;

private:
    static double percentAt(double rung) { return widestPercent * std::exp2(-rung / 2); }

    int m_rung = firstRung;
    int m_direction = 0;
    int m_trials = 0;
    bool m_hasOneRight = false;
    std::vector<int> m_reversals;
};

} // namespace pitchsail
