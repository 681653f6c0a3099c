#pragma once

#include "core/sound/generated_sound.h"

namespace pitchsail {

/// What can be drawn of a sound that is not a list of steady sines.
struct SoundPortrait {
    static constexpr int fftLength = 4096;

    /// From its start, at full level.
    Samples samples;
    /// The mean power in each bin of Hann windows over those samples, against the strongest.
    /// An endless scale would smear, so it has only its first window.
    std::vector<Decibels> levels;

    static Hertz frequencyOf(int bin) { return Hertz(static_cast<double>(bin) * workingRate / fftLength); }
};

SoundPortrait portraitOf(const GeneratedSound &sound, Seconds duration);

} // namespace pitchsail
