#pragma once

#include "core/complex/tone.h"
#include "core/complex/zero_crossings.h"

#include <optional>

namespace pitchsail {

/// m and n of an m:n-complex (Equations 6 and 7).
struct HarmonicNumbers {
    int m = 1;
    int n = 1;
    friend bool operator==(HarmonicNumbers, HarmonicNumbers) = default;
};

/// Empty unless upper/lower is within 1e-9 of n/m with n ≤ 512.
std::optional<HarmonicNumbers> harmonicNumbers(Hertz lower, Hertz upper);

/// A stretch of a Boolean pattern, in radians.
struct Band {
    double from = 0;
    double to = 0;
    bool value = false;
};

using Pattern = std::vector<Band>;

/// Every step of Algorithm S.
struct SymmetryPattern {
    /// c″(α), scaled so that its two amplitudes add to 1.
    SinusoidPair secondDerivative;
    std::vector<Crossing> crossings;
    Pattern whole;         ///< ℘, true where c″ is positive
    Pattern left;          ///< ℘L, Equation 26
    Pattern mirroredRight; ///< ℘IR, Equation 27
    Pattern difference;    ///< χ, Equation 28
    double symmetry = 0;   ///< ξ, Equation 29: the share of χ that is false
};

/// Algorithm S, with `lowerCycles` periods of x on [0, 2π). That is m for one whole period of the complex;
/// for a ratio that is not simple it gives a window centred on the instant 0.
SymmetryPattern symmetryPattern(const Tone &x, const Tone &y, int lowerCycles);

/// ξ in the limit of a long period, for x in cosine phase.
double limitingSymmetry(const Tone &x, const Tone &y);

} // namespace pitchsail
