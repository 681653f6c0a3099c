#include "core/pitch_models/experiments.h"

#include "core/analysis/partials.h"

#include <algorithm>

namespace pitchsail {
namespace {

// The papers' results, as Saddler, Gonzalez and McDermott (2021) read them from their figures.
// NOLINTBEGIN(modernize-use-std-numbers): they are measurements
// clang-format off
constexpr std::array mistunings{1.0, 2.0, 3.0, 4.0, 6.0, 8.0};
/// Harmonics 1 to 6, of each fundamental in turn.
constexpr std::array<std::array<double, 6>, 18> heardWhenMistuned{{
    {0.061, 0.066, 0.182, 0.079, 0.102, 0.111},
    {0.304, 0.462, 0.716, 1.23, 1.497, 0.909},
    {0.133, 0.286, 0.372, 0.375, 0.194, 0.194},
    {0.231, 0.532, 0.684, 0.731, 0.764, 0.493},
    {0.15, 0.337, 0.541, 0.413, 0.393, 0.213},
    {0.082, 0.245, 0.261, 0.24, 0.302, 0.0},
    {0.256, 0.529, 0.777, 1.038, 0.285, 0.243},
    {0.394, 0.642, 0.775, 0.85, 0.608, 0.311},
    {0.165, 0.563, 0.76, 0.737, 0.6, 0.438},
    {0.172, 0.324, 0.527, 0.465, 0.285, 0.141},
    {0.064, 0.223, 0.277, 0.377, 0.441, 0.247},
    {0.116, 0.19, 0.311, 0.101, 0.098, 0.0},
    {0.218, 0.405, 0.616, 0.615, 0.558, 0.23},
    {0.284, 0.611, 0.801, 0.781, 0.574, 0.364},
    {0.212, 0.434, 0.632, 0.57, 0.535, 0.342},
    {0.157, 0.3, 0.362, 0.492, 0.397, 0.317},
    {0.066, 0.09, 0.14, 0.1, 0.065, 0.054},
    {0.012, 0.11, 0.102, 0.068, 0.03, 0.0}}};
constexpr std::array shifts{0.0, 8.0, 16.0, 24.0};
/// The three centres, of each fundamental in turn.
constexpr std::array<std::array<double, 4>, 9> heardWhenShifted{{
    {1.355, 3.536, 5.161, 6.699},
    {0.197, 0.92, 2.029, 2.752},
    {1.226, 1.091, 0.914, 1.337},
    {0.695, 3.408, 5.61, 6.958},
    {0.057, 0.852, 1.817, 2.74},
    {-0.029, 0.127, 0.624, 0.269},
    {0.803, 3.398, 5.993, 6.537},
    {0.12, 0.621, 1.379, 1.923},
    {-0.73, -1.17, -0.244, -0.001}}};
/// For each band, at fundamentals a quarter of an octave apart from 62.5 Hz.
constexpr std::array<std::array<double, 9>, 3> heardWhenAlternating{{
    {-64.63, -84.12, -93.58, -98.94, -98.3, -96.78, -98.77, -97.24, -91.62},
    {98.24, 96.59, 97.05, 58.71, 16.16, -49.55, -82.83, -92.39, -98.72},
    {98.94, 97.97, 97.82, 98.23, 98.91, 98.0, 95.19, 95.71, 92.73}}};
// clang-format on
// NOLINTEND(modernize-use-std-numbers)

Complex equalHarmonics(Hertz fundamental, int first, int last)
{
    Complex tones;
    for (int number = std::max(first, 1); number <= last; ++number)
        tones.push_back({.frequency = fundamental * number});
    return tones;
}

/// Through eighth-order Butterworth edges, down to −40 dB.
Complex bandOfHarmonics(Hertz fundamental, PassBand band)
{
    Complex tones = equalHarmonics(fundamental, 1, floorInt(band.high * 2 / fundamental));
    for (Tone &tone : tones)
        tone.amplitude =
            1
            / std::sqrt((1 + std::pow(band.low / tone.frequency, 16)) * (1 + std::pow(tone.frequency / band.high, 16)));
    std::erase_if(tones, [](const Tone &tone) { return tone.amplitude <= 0.01; });
    return strongest(tones, mostTones);
}

std::vector<Trial> trialsWhere(Experiment experiment, const std::function<bool(const Trial &)> &wanted)
{
    std::vector<Trial> trials;
    for (const Hertz fundamental : experimentFundamentals)
        std::ranges::copy_if(trialsOf(experiment, fundamental), std::back_inserter(trials), wanted);
    return trials;
}

/// The mean of the results, or for a shift the rise from the unshifted complex. Empty if any is.
std::optional<double> measureOf(const std::vector<Trial> &trials, const std::vector<std::optional<double>> &results)
{
    double sum = 0;
    for (std::size_t i = 0; i < trials.size(); ++i) {
        const std::optional<double> &result = results[i];
        if (!result)
            return std::nullopt;
        const bool rises = trials[i].experiment == Experiment::ShiftedHarmonics;
        if (rises && trials[i].setting == 0 && std::abs(*result) >= 3)
            return std::nullopt;
        const double ofRise = trials[i].setting == 0 ? -2 : 2;
        sum += *result * (rises ? ofRise : 1);
    }
    return sum / countOf(trials);
}

/// Listeners are few and differ, so a model is held at each fundamental to their mean over all three.
void addFindings(std::vector<Finding> &findings, const std::vector<Trial> &trials, double tolerance)
{
    std::vector<std::optional<double>> heard(trials.size());
    std::ranges::transform(trials, heard.begin(), &Trial::heard);
    for (const Hertz fundamental : experimentFundamentals) {
        Finding &finding =
            findings.emplace_back(Finding{.heard = measureOf(trials, heard).value_or(0), .tolerance = tolerance});
        std::ranges::copy_if(trials, std::back_inserter(finding.trials),
                             [&](const Trial &trial) { return trial.fundamental == fundamental; });
    }
}

std::vector<Finding> allFindings()
{
    std::vector<Finding> findings;
    for (const double percent : {3, 8})
        addFindings(
            findings,
            trialsWhere(Experiment::MistunedHarmonic, [=](const Trial &trial) { return trial.setting == percent; }),
            0.25);
    for (int series = 0; series < countOf(shiftedCentres); ++series)
        addFindings(findings,
                    trialsWhere(Experiment::ShiftedHarmonics,
                                [=](const Trial &trial) {
                                    return trial.series == series
                                           && (trial.setting == shifts.front() || trial.setting == shifts.back());
                                }),
                    1);
    for (const Trial &trial : trialsOf(Experiment::AlternatingPhase, {})) {
        if (std::abs(trial.heard) >= 60)
            findings.push_back({.trials = {trial}, .heard = std::copysign(100.0, trial.heard)});
    }
    return findings;
}

} // namespace

ShapedComplex Trial::stimulus() const
{
    if (experiment == Experiment::MistunedHarmonic)
        return {.tones = equalHarmonics(fundamental, 1, 12),
                .fundamental = fundamental,
                .shaping = {.mistunedHarmonic = series + 1, .mistuningPercent = setting}};
    if (experiment == Experiment::AlternatingPhase)
        return {.tones = bandOfHarmonics(fundamental, alternatingBands[series]),
                .fundamental = fundamental,
                .shaping = {.phases = PhaseRule::Alternating}};
    const int centre = shiftedCentres[series];
    return {.tones = equalHarmonics(fundamental, centre - 4, centre + 4),
            .fundamental = fundamental,
            .shaping = {.shift = fundamental * (setting / 100),
                        .hasEnvelope = true,
                        .envelopeCentre = fundamental * centre,
                        .envelopeWidth = fundamental * (series == 0 ? 3 : 5),
                        .phases = PhaseRule::Cosine}};
}

std::optional<double> Trial::resultOf(std::optional<Hertz> pitch) const
{
    if (!pitch)
        return std::nullopt;
    const double ratio = *pitch / fundamental;
    if (experiment != Experiment::AlternatingPhase)
        return 100 * (ratio - 1);
    if (std::abs(ratio / 2 - 1) < 0.03)
        return 100;
    return std::abs(ratio - 1) < 0.03 ? std::optional(-100.0) : std::nullopt;
}

std::vector<Trial> trialsOf(Experiment experiment, Hertz fundamental)
{
    const auto run = static_cast<int>(
        std::ranges::min_element(experimentFundamentals, {}, [&](Hertz each) { return abs(each - fundamental); })
        - experimentFundamentals.begin());
    const int count = experiment == Experiment::MistunedHarmonic ? 6 : 3;
    std::vector<Trial> trials;
    for (int series = 0; series < count; ++series) {
        const auto add = [&](Hertz of, double setting, double heard) {
            trials.push_back(
                {.experiment = experiment, .fundamental = of, .series = series, .setting = setting, .heard = heard});
        };
        for (int i = 0; experiment == Experiment::MistunedHarmonic && i < countOf(mistunings); ++i)
            add(experimentFundamentals[run], mistunings[i], heardWhenMistuned[run * count + series][i]);
        for (int i = 0; experiment == Experiment::ShiftedHarmonics && i < countOf(shifts); ++i)
            add(experimentFundamentals[run], shifts[i], heardWhenShifted[run * count + series][i]);
        for (int i = 0; experiment == Experiment::AlternatingPhase && i < countOf(heardWhenAlternating[series]); ++i) {
            const double hertz = std::round(625 * std::exp2(i / 4.0)) / 10;
            add(Hertz(hertz), hertz, heardWhenAlternating[series][i]);
        }
    }
    return trials;
}

std::vector<std::optional<Hertz>> pitchesIn(const std::vector<Trial> &trials, const PitchModel &model, const Job &job)
{
    std::vector<std::optional<Hertz>> pitches;
    for (const Trial &trial : trials) {
        job.report(1.0 * countOf(pitches) / countOf(trials));
        pitches.push_back(pitchOf(model.hear(heardOf(GeneratedSound{.partials = trial.stimulus().result()}), {})));
    }
    return pitches;
}

std::vector<Finding> scoreModels(const Job &job)
{
    std::vector<Finding> findings = allFindings();
    for (int done = 0; Finding & finding : findings) {
        job.report(1.0 * done++ / countOf(findings));
        for (const PitchModel &model : pitchModels()) {
            std::vector<std::optional<double>> results(finding.trials.size());
            std::ranges::transform(finding.trials, pitchesIn(finding.trials, model, job.quiet()), results.begin(),
                                   &Trial::resultOf);
            finding.predicted.push_back(measureOf(finding.trials, results));
        }
    }
    return findings;
}

} // namespace pitchsail
