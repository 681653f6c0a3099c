#include "core/hearing/lag_curve.h"

#include "core/hearing/gammatone.h"

#include <algorithm>
#include <bit>

namespace pitchsail {
namespace {

/// The frequencies of the tones within 20 dB of the strongest, in rising order.
std::vector<Hertz> strongFrequencies(std::span<const Tone> tones)
{
    std::vector<Hertz> frequencies;
    for (const Tone &tone : tones) {
        if (tone.amplitude > 0.1 * std::ranges::max(tones, {}, &Tone::amplitude).amplitude)
            frequencies.push_back(tone.frequency);
    }
    std::ranges::sort(frequencies);
    return frequencies;
}

/// A pitch much above this would leave a tone below it, or make two tones the same harmonic.
Hertz highestFundamental(const std::vector<Hertz> &frequencies)
{
    std::vector<Hertz> gaps;
    for (std::size_t i = 1; i < frequencies.size(); ++i) {
        if (const Hertz gap = frequencies[i] - frequencies[i - 1]; gap > Hertz(30)) // closer tones only beat
            gaps.push_back(gap);
    }
    return gaps.empty() ? frequencies.front() : std::min(frequencies.front(), median(gaps));
}

} // namespace

double LagCurve::at(Seconds lag) const
{
    const int before = floorInt(lag / step);
    return before + 1 < countOf(values) ? std::lerp<double>(values[before], values[before + 1], lag / step - before)
                                        : 0;
}

PitchGuesses LagCurve::peaks() const
{
    PitchGuesses found;
    for (int i = 2; i + 1 < countOf(values); ++i) {
        if (values[i] > values[i - 1] && values[i] >= values[i + 1]) {
            const Vertex peak = vertexOf(values[i - 1], values[i], values[i + 1]);
            found.push_back({.pitch = Hertz(1 / (step * (i + static_cast<double>(peak.offset))).value()),
                             .strength = std::min(1.0F, peak.height)});
        }
    }
    return found;
}

LagCurve autocorrelationOf(std::span<const Tone> tones, Seconds longest)
{
    Hertz highest(1);
    double power = 1e-300;
    for (const Tone &tone : tones) {
        highest = tone.amplitude > 0 ? std::max(highest, tone.frequency) : highest;
        power += squared(tone.amplitude);
    }
    const Seconds step(1 / (12 * highest.value()));
    std::vector<double> sums(ceilInt(longest / step) + 3);
    for (const Tone &tone : tones) { // by turning one phasor a tone
        const double cosine = std::cos(turn * tone.frequency.value() * step.value());
        double current = squared(tone.amplitude) / power;
        double previous = current * cosine;
        for (double &sum : sums) {
            sum += current;
            previous = std::exchange(current, 2 * cosine * current - previous);
        }
    }
    return {.step = step, .values = {sums.begin(), sums.end()}};
}

LagCurve autocorrelationOf(const HeardSound &sound, Seconds longest)
{
    if (sound.isOnlyPartials)
        return autocorrelationOf(sound.partials, longest);
    constexpr int finer = 4; // a bright sound's peaks are one sample wide
    const int length = countOf(sound.samples);
    const int lags = std::min(static_cast<int>(sampleAt(longest)), length / 2);
    RealFft forward(static_cast<int>(std::bit_ceil(sound.samples.size() + lags + 2)));
    std::ranges::copy(sound.samples, forward.input().begin());
    const auto bins = forward.run();
    RealFft back(finer * forward.size());
    for (int bin = ceilInt(20.0 * forward.size() / workingRate); bin < countOf(bins); ++bin)
        back.input()[bin] = std::norm(bins[bin]);
    const auto sums = back.run();
    LagCurve curve{.step = timeOfSample(1) / finer};
    for (int lag = 0; lag < finer * lags && sums[0].real() > 0; ++lag)
        curve.values.push_back(sums[lag].real() / sums[0].real()
                               * static_cast<float>(length / (length - 1.0 * lag / finer)));
    return curve;
}

PitchGuesses autocorrelationGuesses(const LagCurve &curve, std::span<const Tone> tones)
{
    constexpr double faintest = 0.12;
    const auto firstDip = std::ranges::find_if(curve.values, [](float value) { return value < 0; });
    const Seconds dipped = curve.step * static_cast<double>(firstDip - curve.values.begin());
    PitchGuesses peaks = curve.peaks();
    std::erase_if(peaks, [&](const PitchGuess &peak) {
        return peak.strength < faintest || peak.pitch.value() * dipped.value() > 1;
    });
    for (PitchGuess &peak : peaks)
        peak.strength *= std::exp(-5 / peak.pitch.value());
    const std::vector<Hertz> strong = strongFrequencies(tones);
    if (peaks.empty() || strong.size() < 3)
        return bestOf(peaks);
    const double best = std::ranges::max(peaks, {}, &PitchGuess::strength).strength;
    const double nearly = best * (1 - std::min(0.35, 0.2 + 0.06 * (countOf(strong) - 3)));
    const auto shortest =
        std::ranges::find_if(peaks, [&, top = highestFundamental(strong) * 1.35](const PitchGuess &peak) {
            return peak.pitch < top && peak.strength >= nearly;
        });
    if (shortest != peaks.end()) {
        const Hertz longer = shortest->pitch / 1.4;
        for (PitchGuess &peak : peaks)
            peak.strength *= peak.pitch < longer ? 0.99 * nearly / best : 1;
    }
    return bestOf(peaks);
}

} // namespace pitchsail
