#pragma once

#include "core/complex/tone.h"

#include <cstdint>
#include <vector>

namespace pitchsail {

/// A complex in which one tone's level or phase is varied, over rows from 0 to 1.
/// Against balance, the tone's loudness over that of the rest is tan(row · π/2), so equilibrium is the middle row. The
/// loudness of several tones is the root of the sum of their squares. Against phase, the rows are one turn.
struct VariedTone {
    Complex tones;
    int index = 0;
    bool byPhase = false;

    double row() const;
    Tone atRow(double row) const;
    /// With the tone at the middle row, which is all that a map depends on.
    VariedTone centred() const;
    /// The other tones, with this one silent.
    Complex rest() const;
    friend bool operator==(const VariedTone &, const VariedTone &) = default;
};

struct MapExtent {
    /// The times at its left and right edges, in either order.
    Seconds left, right;
    int columns = 1;
    int rows = 1;
    friend bool operator==(const MapExtent &, const MapExtent &) = default;
};

/// The share of each cell in which c″ is positive, from 0 to 255, row by row from the highest.
std::vector<std::uint8_t> signMapOf(const VariedTone &varied, const MapExtent &extent);

/// Where a stripe of the map against balance forks, and two crossings are born.
struct Fork {
    Seconds time;
    double row = 0;
};

std::vector<Fork> forksOf(const VariedTone &varied, Seconds duration);

} // namespace pitchsail
