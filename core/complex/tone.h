#pragma once

#include "core/units/units.h"

#include <span>
#include <vector>

namespace pitchsail {

/// amplitude · sin(2π · frequency · t + phase): the AFP form in Arcela, "The Computation of Pitch with Vectors".
struct Tone {
    double amplitude = 1;
    Hertz frequency{440};
    Phase phase{0};

    double at(Seconds time) const
    {
        return amplitude * std::sin(turn * frequency.value() * time.value() + radians(phase));
    }
    friend bool operator==(const Tone &, const Tone &) = default;
};

using Complex = std::vector<Tone>;

inline constexpr int mostTones = 64;
inline constexpr int modelOctaves = 10;
inline constexpr double largestAmplitude = 1e9;

/// f_min and a_max, which fix the model's ten octaves and its loudness scale.
struct ModelScale {
    Hertz lowestFrequency{30};
    double fullAmplitude = 1000;

    /// The first frequency above the model's range.
    Hertz frequencyCeiling() const { return lowestFrequency * (1 << modelOctaves); }
    bool covers(Hertz frequency) const { return frequency >= lowestFrequency && frequency < frequencyCeiling(); }

    /// Equations 33 and 34.
    Luts loudness(const Tone &tone) const
    {
        return Luts(100 * tone.amplitude / fullAmplitude * squared(tone.frequency / lowestFrequency));
    }
    /// Equation 59.
    double amplitudeFor(Luts loudness, Hertz frequency) const
    {
        return loudness.value() / 100 * fullAmplitude * squared(lowestFrequency / frequency);
    }
    friend bool operator==(const ModelScale &, const ModelScale &) = default;
};

/// Each throws InputError, naming the allowed range, for what the model cannot take.
void checkScale(const ModelScale &scale);
void checkTone(const Tone &tone, const ModelScale &scale);
void checkToneCount(int count);
void checkComplex(std::span<const Tone> tones, const ModelScale &scale);

/// Section 5.1 has exact boundaries go up, so a value within 1e-9 of a whole number is taken as that number.
double snapped(double value);

/// The same angle in [0°, 360°).
Phase reduced(Phase phase);

bool sameFrequency(Hertz a, Hertz b);

} // namespace pitchsail
