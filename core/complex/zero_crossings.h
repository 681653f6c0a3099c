#pragma once

#include <vector>

namespace pitchsail {

/// amplitude · sin(cycles · α + phase), with α and the phase in radians (Equations 22 and 23).
struct Sinusoid {
    double amplitude = 0;
    double cycles = 1;
    double phase = 0;
};

struct Crossing {
    double angle = 0;
    bool rising = false;
};

/// The sum of two sinusoids over α in [0, 2π).
struct SinusoidPair {
    Sinusoid lower;
    Sinusoid upper;

    double at(double angle) const;
    SinusoidPair derivative() const;
    /// True for equal and opposite sinusoids.
    bool cancels() const;
};

/// Every change of sign in [0, 2π), in order, by root-finding. A curve that only touches zero does not cross it.
std::vector<Crossing> zeroCrossings(const SinusoidPair &original);

} // namespace pitchsail
