#pragma once

#include "core/complex/symmetry.h"

namespace pitchsail {

enum class EquilibriumState { Low, Equilibrium, High };

/// Section 2.2 for a pair of tones, x being the lower. The theorem gives the number of peaks exactly only where
/// a peak of x meets a valley of y, so its state and the counted peaks are two things.
struct Equilibrium {
    std::optional<HarmonicNumbers> ratio;
    double amplitudeRatio = 1; ///< ax / ay
    double balancedRatio = 1;  ///< (n/m)², Equation 8
    EquilibriumState state = EquilibriumState::Equilibrium;
    bool entire = false; ///< in equilibrium with both tones in cosine phase
    /// One period of the sum, or a window of a few periods of x where the ratio is not simple.
    Seconds duration;
    SinusoidPair waveform;
    std::vector<double> peakAngles;
};

Equilibrium equilibriumOf(const Tone &x, const Tone &y);

/// Gives every tone the loudness of the lowest audible one, and with `entire` also cosine phase.
Complex balanced(Complex tones, bool entire);

} // namespace pitchsail
