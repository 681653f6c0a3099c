#pragma once

#include "core/sound/generated_sound.h"

namespace pitchsail {

/// A stretch of sound, as the ear and the models of pitch take it.
struct HeardSound {
    Samples samples;
    /// Its steady sines: those that it was made of, or else those that were measured in it.
    Complex partials;
    bool partialsWereGiven = false;
    /// Known to be noise, clicks or a glide, so that any partials are only peaks of its spectrum.
    bool hasNoSines = false;
    /// Whether the partials are all that there is.
    bool isOnlyPartials = false;
    /// The sound pressure level of its loudest part: a tone, or in other sounds a band one ERB wide.
    Decibels level{60};
    /// What the samples of one channel cannot tell. Empty for a recording.
    GeneratedSound source;
};

/// Long enough to average out any noise in it.
HeardSound heardOf(const GeneratedSound &sound, Decibels level = Decibels(60));
HeardSound heardOf(Samples samples, Decibels level = Decibels(60));

/// What is heard at one moment of a recording lasts this long.
inline constexpr Seconds heardMoment{0.139};

/// Up to 1.4 s from the middle of the loudest stretch, without its attack or the silence round it.
Samples steadyPartOf(std::span<const float> sound);

/// The same samples, faded in and out over a tenth of their length at each end.
Samples tapered(std::span<const float> sound);

struct PitchGuess {
    Hertz pitch;
    /// From 0 to 1, on the model's own scale.
    double strength = 0;
};

/// The best first, and then its runners-up. Empty for no pitch.
using PitchGuesses = std::vector<PitchGuess>;

inline std::optional<Hertz> pitchOf(const PitchGuesses &guesses)
{
    return guesses.empty() ? std::nullopt : std::optional(guesses.front().pitch);
}

/// The four strongest, leaving out any within 3% of a stronger one.
PitchGuesses bestOf(PitchGuesses guesses);

} // namespace pitchsail
