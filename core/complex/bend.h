#pragma once

#include "core/complex/tone.h"

#include <vector>

namespace pitchsail {

// The bend of a sound is its second derivative, c″ (Arcela, Section 2.3). Here it is taken in seconds, for any number
// of tones.

/// c″ as a complex of its own, less the factor 4π²: each amplitude times its frequency squared, and turned over.
Complex bendOf(std::span<const Tone> tones);

/// The sum of the tones at evenly spaced instants. The step may be negative.
std::vector<double> sumAtSteps(std::span<const Tone> tones, Seconds first, Seconds step, int count);

struct Inflection {
    Seconds time;
    /// Whether c″ is positive after it.
    bool thenBendsUp = false;
};

/// Every change of sign of c″ in [0, duration), in order. A bend that only touches zero does not cross it.
std::vector<Inflection> inflectionsOf(std::span<const Tone> tones, Seconds duration);

/// The peak of the lower tone at which Algorithm D starts a pair, and so about which ξ is measured. It may be before 0.
Seconds mirrorInstant(const Tone &lower);

/// ξ of two tones in either order, as their addition measures it. Past 64 cycles it is the limit for a long period.
double symmetryOfPair(Tone first, Tone second);

} // namespace pitchsail
