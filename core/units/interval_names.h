#pragma once

#include "core/units/ratio.h"

#include <span>
#include <string>
#include <string_view>

namespace pitchsail {

struct JustInterval {
    std::string_view name;
    Ratio ratio;
    int semitones;
};

/// The 17 rows of Gerhard's Table 1, from unison to octave.
std::span<const JustInterval> justIntervals();

/// The equal-tempered name of 0 to 12 semitones.
std::string_view equalName(int semitones);

/// A name from Table 1, compounded with octaves and given a direction.
struct IntervalName {
    std::string_view simple;
    int octaves = 0;
    bool falling = false;

    /// Such as "major third", "octave + perfect fourth" or "2 octaves down".
    std::string text() const;
};

IntervalName nameOfSemitones(int semitones);

struct NamedRatio {
    IntervalName name;
    Ratio ratio;
    int semitones = 0;
};

/// A row of Table 1 widened by whole octaves, rising or falling.
NamedRatio compounded(const JustInterval &row, int octaves, bool falling);
NamedRatio nearestJustInterval(Cents interval);

/// The just name of an interval within half a cent of one, and otherwise the nearest equal-tempered name.
IntervalName nameOfInterval(Cents interval);

} // namespace pitchsail
