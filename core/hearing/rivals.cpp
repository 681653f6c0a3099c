#include "core/complex/rivals.h"

#include "core/hearing/lag_curve.h"
#include "core/hearing/rival_guesses.h"

#include <complex>

namespace pitchsail {
namespace {

/// The maximum of a function with one hump between two points, by golden section.
template <class Function>
double peakBetween(double low, double high, Function function)
{
    for (int round = 0; round < 36; ++round) {
        const double step = (high - low) / std::numbers::phi;
        if (function(high - step) > function(low + step))
            high = low + step;
        else
            low = high - step;
    }
    return (low + high) / 2;
}

} // namespace

double autocorrelation(std::span<const Tone> tones, Seconds lag)
{
    double sum = 0;
    double power = 0;
    for (const Tone &tone : tones) {
        sum += squared(tone.amplitude) * std::cos(turn * tone.frequency.value() * lag.value());
        power += squared(tone.amplitude);
    }
    return power > 0 ? sum / power : 0;
}

PitchGuesses autocorrelationPitches(std::span<const Tone> tones, Hertz lowest)
{
    const LagCurve curve = autocorrelationOf(tones, Seconds(1 / lowest.value()));
    PitchGuesses guesses = autocorrelationGuesses(curve, tones);
    for (PitchGuess &guess : guesses) {
        const double lag = 1 / guess.pitch.value();
        guess.pitch = Hertz(1 / peakBetween(lag - curve.step.value(), lag + curve.step.value(), [&](double seconds) {
                                return autocorrelation(tones, Seconds(seconds));
                            }));
    }
    return guesses;
}

std::optional<Hertz> autocorrelationPitch(std::span<const Tone> tones, Hertz lowest)
{
    return pitchOf(autocorrelationPitches(tones, lowest));
}

double templateMatch(std::span<const Tone> tones, Hertz fundamental)
{
    double match = 0;
    double total = 0;
    int matched = 0;
    double lowestSlot = 1e9;
    double highestSlot = 0;
    for (const Tone &tone : tones) {
        const double place = tone.frequency / fundamental;
        const double harmonic = std::max(1.0, std::round(place));
        const double miss = (place - harmonic) / sieveMesh(harmonic);
        const double weight = std::sqrt(tone.amplitude);
        total += weight;
        if (std::abs(miss) >= 5 || weight == 0)
            continue;
        match += weight * std::exp(-squared(miss) / 2 - 0.1 * std::log(harmonic));
        ++matched;
        lowestSlot = std::min(lowestSlot, harmonic);
        highestSlot = std::max(highestSlot, harmonic);
    }
    return matched > 0 ? match / total * std::pow(std::min(1.0, matched / (highestSlot - lowestSlot + 1)), 0.35) : 0;
}

PitchGuesses templatePitches(std::span<const Tone> tones, Hertz lowest)
{
    PitchGuesses guesses;
    for (const Tone &tone : tones) {
        for (int harmonic = 1; harmonic <= 20 && tone.frequency / harmonic >= lowest && tone.amplitude > 0; ++harmonic)
            guesses.push_back(
                {.pitch = tone.frequency / harmonic, .strength = templateMatch(tones, tone.frequency / harmonic)});
    }
    guesses = bestOf(guesses);
    for (PitchGuess &guess : guesses) {
        guess.pitch = Hertz(peakBetween(guess.pitch.value() * 0.985, guess.pitch.value() * 1.015,
                                        [&](double hertz) { return templateMatch(tones, Hertz(hertz)); }));
        guess.strength = templateMatch(tones, guess.pitch);
    }
    return bestOf(guesses);
}

std::optional<Hertz> templatePitch(std::span<const Tone> tones, Hertz lowest)
{
    return pitchOf(templatePitches(tones, lowest));
}

} // namespace pitchsail
