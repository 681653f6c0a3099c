#pragma once

#include "core/complex/sweep.h"

namespace pitchsail {

/// Alternating is sine for odd harmonics and cosine for even. Schroeder's gives harmonic n of N the phase πn(n−1)/N.
enum class PhaseRule { Own, Sine, Cosine, Alternating, Schroeder, Random };

inline constexpr int highestHarmonicNumber = 1000;

/// The resonances of a mouth, which stay put while the harmonics move through them.
struct Vowel {
    /// A man's "ah", from Peterson and Barney (1952).
    Hertz firstFormant{730};
    Hertz secondFormant{1090};

    /// Of a bright voice, whose harmonics fall by 3 dB an octave, through six resonances of the second order. It peaks
    /// near 1.
    double gainAt(Hertz frequency) const;
    friend bool operator==(const Vowel &, const Vowel &) = default;
};

/// Changes to a whole complex, in the order that they are made. The default changes nothing.
struct Shaping {
    /// Tones outside these harmonics are silent.
    int lowestHarmonic = 1;
    int highestHarmonic = highestHarmonicNumber;
    /// How much weaker each octave above the fundamental is.
    Decibels rollOff;
    /// The ratio that an octave becomes.
    double stretch = 2;
    int mistunedHarmonic = 3;
    double mistuningPercent = 0;
    Hertz shift;
    /// A band that stays put while the tones move: flat, with the skirts of Moore and Moore (2003).
    bool hasEnvelope = false;
    Hertz envelopeCentre{1000};
    Hertz envelopeWidth{600};
    PhaseRule phases = PhaseRule::Own;
    std::optional<Vowel> vowel;

    friend bool operator==(const Shaping &, const Shaping &) = default;
};

/// Tones as they were given, and what is done to them all.
struct ShapedComplex {
    Complex tones;
    /// What harmonics are counted from. Without one, the tones' own fundamental, or failing that the lowest of them.
    std::optional<Hertz> fundamental;
    Shaping shaping;
    int seed = 1;

    Hertz countedFrom() const;
    /// As many tones as were given, in their order.
    Complex result() const;

    double valueOf(Parameter parameter, const ModelScale &scale) const;
    /// Throws InputError for a value that the parameter cannot have.
    void set(Parameter parameter, double value, const ModelScale &scale);
    SweepAxis naturalAxis(Parameter parameter, const ModelScale &scale) const;

    friend bool operator==(const ShapedComplex &, const ShapedComplex &) = default;
};

/// Those that belong to the shaping and not to one tone.
std::vector<Parameter> wholeComplexParameters();

PitchMap pitchMap(const ShapedComplex &complex, const ModelScale &scale, const SweepAxis &across, const SweepAxis &up,
                  int columns, int rows, const Job &job = {});

} // namespace pitchsail
