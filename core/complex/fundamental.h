#pragma once

#include "core/complex/vector_addition.h"

namespace pitchsail {

/// The highest frequency of which every audible tone is a harmonic, to nine digits.
/// Empty for silence, and where it would make some tone more than the 100000th harmonic.
std::optional<Hertz> commonFundamental(std::span<const Tone> tones);

/// The stretch of time that shows a complex best.
struct TimeWindow {
    Seconds duration;
    bool wholePeriod = false;
};

/// One period, unless that would hold more than 256 cycles of the highest tone; then a few cycles of the lowest.
TimeWindow displayWindow(std::span<const Tone> tones);

/// Section 6.5: the computed pitch equals the fundamental when both conditions hold.
struct FundamentalComparison {
    Hertz fundamental;
    Cents distance;
    Qol fundamentalPlace;
    Qol pitchPlace;
    bool sameQuotient = false;
    bool sameOctave = false;
};

std::optional<FundamentalComparison> compareWithFundamental(std::span<const Tone> tones, const ComputedPitch &pitch,
                                                            const ModelScale &scale);

} // namespace pitchsail
