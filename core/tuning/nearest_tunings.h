#pragma once

#include "core/tuning/temperaments.h"
#include "core/units/units.h"

#include <span>
#include <vector>

namespace pitchsail {

/// A tuning, transposed to where it lies nearest to some peaks.
struct TuningMatch {
    KnownTuning tuning;
    /// Its notes as places in the octave, counted from the same point as the peaks. Its own first note comes first.
    std::vector<Cents> notes;
    /// From each peak to the nearest of those.
    Cents meanError;
    /// That error against what so many notes, in so many modes, would give by chance. Near 1 it means nothing.
    double shareOfChance = 1;
};

/// Fewer fit almost any tuning.
inline constexpr int fewestPeaksToMatch = 3;

/// The best first, by shareOfChance. Tunings that do not repeat at the octave are left out.
std::vector<TuningMatch> nearestTunings(std::span<const Cents> peaks, std::span<const KnownTuning> tunings);

} // namespace pitchsail
