#pragma once

#include "core/hearing/heard_sound.h"

#include <algorithm>

namespace pitchsail {

// What autocorrelationPitch() and templatePitch() give, with strengths and runners-up.
PitchGuesses autocorrelationPitches(std::span<const Tone> tones, Hertz lowest);
PitchGuesses templatePitches(std::span<const Tone> tones, Hertz lowest);

/// The deviation of the template's slot for a harmonic, as a share of the fundamental.
inline double sieveMesh(double harmonic)
{
    return std::min(0.025 * harmonic, 0.12);
}

} // namespace pitchsail
