#pragma once

#include "core/hearing/heard_sound.h"

namespace pitchsail {

/// An autocorrelation at evenly spaced lags from 0.
struct LagCurve {
    Seconds step{1.0 / workingRate};
    std::vector<float> values;

    /// Between the lags, and 0 past the last.
    double at(Seconds lag) const;
    /// Each peak after the first dip, as one over its lag with its height.
    PitchGuesses peaks() const;
};

/// Of the sound itself, as a share of its power: exactly for sines, and otherwise from its samples.
LagCurve autocorrelationOf(const HeardSound &sound, Seconds longest);
LagCurve autocorrelationOf(std::span<const Tone> tones, Seconds longest);

/// The peaks of such a curve as pitches. Each loses 0.5% a millisecond. Of peaks that are nearly as high as the best,
/// the shortest lag wins; the more tones there are, the less near it must be, so that one stray tone decides nothing.
PitchGuesses autocorrelationGuesses(const LagCurve &curve, std::span<const Tone> tones);

} // namespace pitchsail
