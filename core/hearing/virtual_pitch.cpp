#include "core/hearing/virtual_pitch.h"

#include <algorithm>

namespace pitchsail {
namespace {

double kilohertz(Hertz frequency)
{
    return frequency.value() / 1000;
}

double barkOf(Hertz frequency)
{
    return 13 * std::atan(0.76 * kilohertz(frequency)) + 3.5 * std::atan(squared(kilohertz(frequency) / 7.5));
}

/// The partials that stand clear of the others' masking, each with its weight.
PitchGuesses spectralPitches(const std::vector<SpectralLine> &partials)
{
    PitchGuesses audible;
    for (const SpectralLine &partial : partials) {
        double masking = 0;
        for (const SpectralLine &other : partials) {
            if (&other == &partial || other.power <= 0)
                continue;
            const double level = 10 * std::log10(other.power);
            const double above = barkOf(partial.frequency) - barkOf(other.frequency);
            const double slope = above < 0 ? 27 : 24 + 0.23 / kilohertz(other.frequency) - 0.2 * level;
            masking += amplitudeRatio(Decibels(level - slope * std::abs(above)));
        }
        const double excess =
            10
            * std::log10(partial.power
                         / (squared(masking) + squared(amplitudeRatio(thresholdInQuiet(partial.frequency)))));
        const double f = kilohertz(partial.frequency);
        if (excess > 0)
            audible.push_back(
                {.pitch = partial.frequency,
                 .strength = (1 - std::exp(-excess / 15)) / std::sqrt(1 + 0.07 * squared(f / 0.7 - 0.7 / f))});
    }
    return audible;
}

} // namespace

PitchGuesses virtualPitches(const std::vector<SpectralLine> &partials)
{
    constexpr double coincidence = 0.08;
    const PitchGuesses audible = spectralPitches(partials);
    PitchGuesses candidates;
    for (const PitchGuess &source : audible) {
        for (int m = 1; m <= 12; ++m) {
            const Hertz pitch = source.pitch / m;
            double weight = 0;
            for (const PitchGuess &other : audible) {
                const double n = std::round(other.pitch / pitch);
                const double error = std::abs(n * (pitch / other.pitch) - 1);
                if (&other != &source && n <= 20 && error <= coincidence)
                    weight += std::sqrt(source.strength * other.strength / (m * n)) * (1 - error / coincidence);
            }
            candidates.push_back({.pitch = pitch, .strength = weight / (1 + std::pow(kilohertz(pitch) / 0.8, 4))});
        }
    }
    return bestOf(candidates);
}

PitchGuesses terhardtPitches(const std::vector<SpectralLine> &partials)
{
    PitchGuesses guesses = virtualPitches(partials);
    for (const PitchGuess &partial : spectralPitches(partials))
        guesses.push_back({.pitch = partial.pitch, .strength = partial.strength / 2});
    std::erase_if(guesses, [](const PitchGuess &guess) { return guess.strength < 0.1; });
    guesses = bestOf(guesses);
    // The weights have no upper limit.
    const double heaviest = guesses.empty() ? 1 : std::max(1.0, guesses.front().strength);
    for (PitchGuess &guess : guesses)
        guess.strength /= heaviest;
    return guesses;
}

Decibels thresholdInQuiet(Hertz frequency)
{
    const double f = kilohertz(frequency);
    return Decibels(3.64 * std::pow(f, -0.8) - 6.5 * std::exp(-0.6 * squared(f - 3.3)) + 0.001 * std::pow(f, 4));
}

} // namespace pitchsail
