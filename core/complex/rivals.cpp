#include "core/complex/rivals.h"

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

/// The unnormalised autocorrelation at evenly spaced lags, by turning one phasor a tone.
std::vector<double> sampledAutocorrelation(std::span<const Tone> tones, Seconds step, int count)
{
    std::vector<double> values(count);
    for (const Tone &tone : tones) {
        const double angle = turn * tone.frequency.value() * step.value();
        const double twiceCosine = 2 * std::cos(angle);
        double current = squared(tone.amplitude);
        double previous = current * std::cos(angle);
        for (double &value : values) {
            value += current;
            previous = std::exchange(current, twiceCosine * current - previous);
        }
    }
    return values;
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

std::optional<Hertz> autocorrelationPitch(std::span<const Tone> tones, Hertz lowest)
{
    Hertz highest;
    for (const Tone &tone : tones)
        highest = tone.amplitude > 0 ? std::max(highest, tone.frequency) : highest;
    if (highest < lowest)
        return std::nullopt;
    const Seconds step(1 / (12 * highest.value()));
    const std::vector<double> values = sampledAutocorrelation(tones, step, ceilInt(12 * (highest / lowest)) + 3);

    int best = 0;
    double bestScore = 0;
    bool dipped = false;
    for (int i = 1; i + 1 < countOf(values); ++i) {
        dipped = dipped || values[i] < 0;
        if (!dipped || values[i] < values[i - 1] || values[i] <= values[i + 1])
            continue;
        const double bend = 2 * values[i] - values[i - 1] - values[i + 1];
        const double height = values[i] + squared(values[i + 1] - values[i - 1]) / (8 * bend);
        const double score = height * std::exp(-5 * i * step.value());
        if (score > bestScore) {
            bestScore = score;
            best = i;
        }
    }
    if (best == 0)
        return std::nullopt;
    const auto atLag = [&](double steps) { return autocorrelation(tones, step * steps); };
    return Hertz(1 / (step * peakBetween(best - 1, best + 1, atLag)).value());
}

double templateMatch(std::span<const Tone> tones, Hertz fundamental)
{
    double match = 0;
    double total = 0;
    for (const Tone &tone : tones) {
        const double place = tone.frequency / fundamental;
        const double harmonic = std::max(1.0, std::round(place));
        const double miss = (place - harmonic) / std::min(0.01 * harmonic, 0.12);
        const double weight = std::sqrt(tone.amplitude);
        total += weight;
        if (std::abs(miss) < 5)
            match += weight * std::exp(-squared(miss) / 2 - 0.1 * std::log(harmonic));
    }
    return total > 0 ? match / total : 0;
}

std::optional<Hertz> templatePitch(std::span<const Tone> tones, Hertz lowest)
{
    std::optional<Hertz> best;
    double bestMatch = 0;
    for (const Tone &tone : tones) {
        for (int harmonic = 1; harmonic <= 20 && tone.frequency / harmonic >= lowest; ++harmonic) {
            const double match = templateMatch(tones, tone.frequency / harmonic);
            if (match > bestMatch) {
                bestMatch = match;
                best = tone.frequency / harmonic;
            }
        }
    }
    if (!best)
        return std::nullopt;
    return Hertz(peakBetween(best->value() * 0.99, best->value() * 1.01,
                             [&](double hertz) { return templateMatch(tones, Hertz(hertz)); }));
}

} // namespace pitchsail
