#pragma once

#include "core/audio/audio_reader.h"
#include "core/complex/tone.h"

namespace pitchsail {

/// The sinusoids that stand clear of the noise in a stretch of sound, down to 70 dB under the strongest,
/// by rising frequency. Phases are those at the middle sample.
Complex measurePartials(std::span<const float> sound);

/// The strongest partial near each harmonic of a fundamental, allowing for the stretch of a piano string.
/// Entry n − 1 is harmonic n, and has amplitude 0 if nothing is there.
Complex harmonicsAmong(const Complex &partials, Hertz fundamental, int count);

/// At most `count` of the strongest, still by rising frequency.
Complex strongest(Complex partials, int count);

} // namespace pitchsail
