#pragma once

#include "core/complex/shaping.h"
#include "core/pitch_models/pitch_model.h"

namespace pitchsail {

/// Moore, Glasberg and Peters (1985); Moore and Moore (2003); Shackleton and Carlyon (1994).
enum class Experiment { MistunedHarmonic, ShiftedHarmonics, AlternatingPhase };
inline constexpr std::array experiments{Experiment::MistunedHarmonic, Experiment::ShiftedHarmonics,
                                        Experiment::AlternatingPhase};

/// Those at which the first two were run.
inline constexpr std::array experimentFundamentals{Hertz(100), Hertz(200), Hertz(400)};

struct PassBand {
    Hertz low, high;
};
inline constexpr std::array alternatingBands{PassBand{Hertz(125), Hertz(625)}, PassBand{Hertz(1375), Hertz(1875)},
                                             PassBand{Hertz(3900), Hertz(5400)}};
/// The harmonics in the middle of the shifted complexes.
inline constexpr std::array shiftedCentres{5, 11, 16};

/// One published point.
struct Trial {
    Experiment experiment = Experiment::MistunedHarmonic;
    Hertz fundamental;
    /// From 0: the harmonic that is mistuned, or the band.
    int series = 0;
    /// The mistuning or the shift, in percent; or the fundamental in hertz.
    double setting = 0;
    /// The shift of pitch in percent; or the percentage who heard the octave, less those who heard the fundamental.
    double heard = 0;

    ShapedComplex stimulus() const;
    /// A pitch, on the scale of `heard`. Empty for none, and in the third experiment for any but those two.
    std::optional<double> resultOf(std::optional<Hertz> pitch) const;
};

/// By series, and then by setting. The third experiment varies the fundamental itself.
std::vector<Trial> trialsOf(Experiment experiment, Hertz fundamental);

std::vector<std::optional<Hertz>> pitchesIn(const std::vector<Trial> &trials, const PitchModel &model,
                                            const Job &job = {});

/// Something that the listeners clearly did, which a model either does too or does not.
struct Finding {
    /// All of one experiment; the last is the one to listen to.
    std::vector<Trial> trials;
    double heard = 0;
    double tolerance = 0;
    /// For each of pitchModels(), on the scale of `heard`.
    std::vector<std::optional<double>> predicted;

    bool agrees(int model) const { return predicted[model] && std::abs(*predicted[model] - heard) <= tolerance; }
};

/// Every finding, with what every model makes of it. docs/hearing.md gives the rules.
std::vector<Finding> scoreModels(const Job &job = {});

} // namespace pitchsail
