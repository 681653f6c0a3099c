#pragma once

#include "core/complex/symmetry.h"
#include "core/complex/tone_space.h"

namespace pitchsail {

/// Every step of Algorithm A for one pair of tones, x being the lower.
struct Addition {
    ToneForms x, y;
    ToneForms transposedX, transposedY;
    /// Empty where the ratio is not simple and ξ is the limit for a long period.
    std::optional<HarmonicNumbers> ratio;
    double symmetry = 0;
    Rgb plainSum;            ///< ū*, before ξ scales it
    ToneForms transposedSum; ///< ū
    ToneForms sum;           ///< u
    bool grey = false;       ///< the sum lies on the K–W diagonal, and was given hue 0
    /// Positions in the complex. `runningSum` stands for the result of the addition before.
    int xIndex = 0, yIndex = 1;
    static constexpr int runningSum = -1;

    bool cancelled() const { return sum.afp.amplitude == 0; }
};

/// Algorithm S as the addition applied it, or on a window of a few periods where the ratio is not simple.
SymmetryPattern patternOf(const Addition &addition);

enum class PitchStatus { Definite, Grey, Cancelled, Silent };

/// The vector addition tone of a complex, with every step of Algorithm M.
struct ComputedPitch {
    PitchStatus status = PitchStatus::Silent;
    ToneForms result{{0, Hertz(0), Phase(0)}, {}, {}, {}};
    std::vector<Addition> steps;

    bool definite() const { return status == PitchStatus::Definite; }
    std::optional<Hertz> pitch() const { return definite() ? std::optional(result.afp.frequency) : std::nullopt; }
};

/// Algorithm M: by rising frequency, then phase, then amplitude, leaving out silent tones.
ComputedPitch computePitch(std::span<const Tone> tones, const ModelScale &scale = {});

/// The same pitch, sooner: the last ξ scales only the loudness, so it is not measured.
std::optional<Hertz> computePitchOnly(std::span<const Tone> tones, const ModelScale &scale = {});

/// Section 5.2: ψ, the angle of a vector on the red–cyan section above K–C, and δ, that of the grey diagonal.
Phase sectionAngle(const Rgb &vector);
Phase diagonalAngle();

} // namespace pitchsail
