#include "training/room.h"

#include "core/analysis/fft.h"
#include "core/audio/resampler.h"

namespace pitchsail {
namespace {

struct Biquad {
    double b0, b1, b2, a1, a2;

    void apply(Samples &sound) const
    {
        double first = 0;
        double second = 0;
        for (float &sample : sound) {
            const double out = b0 * sample + first + 1e-20;
            first = b1 * sample - a1 * out + second;
            second = b2 * sample - a2 * out;
            sample = static_cast<float>(out);
        }
    }
};

Biquad bell(double hertz, double decibels, double quality)
{
    const double angle = turn * hertz / workingRate;
    const double alpha = std::sin(angle) / (2 * quality);
    const double gain = std::pow(10, decibels / 40);
    const double a0 = 1 + alpha / gain;
    return {(1 + alpha * gain) / a0, -2 * std::cos(angle) / a0, (1 - alpha * gain) / a0, -2 * std::cos(angle) / a0,
            (1 - alpha / gain) / a0};
}

Biquad cut(double hertz, bool keepHigh)
{
    const double cosine = std::cos(turn * hertz / workingRate);
    const double alpha = std::sin(turn * hertz / workingRate) / std::numbers::sqrt2;
    const double edge = (keepHigh ? 1 + cosine : 1 - cosine) / 2 / (1 + alpha);
    return {edge, keepHigh ? -2 * edge : 2 * edge, edge, -2 * cosine / (1 + alpha), (1 - alpha) / (1 + alpha)};
}

double logBetween(Random &random, double low, double high)
{
    return std::exp(random.between(std::log(low), std::log(high)));
}

} // namespace

double rootMeanSquare(std::span<const float> sound)
{
    double sum = 0;
    for (const float sample : sound)
        sum += squared(sample);
    return std::sqrt(sum / static_cast<double>(sound.size()));
}

void colour(Samples &sound, Random &random)
{
    for (int count = random.below(4); count > 0; --count)
        bell(logBetween(random, 90, 5000), random.between(-12, 12), logBetween(random, 0.6, 4)).apply(sound);
    if (random.chance(0.25))
        cut(logBetween(random, 50, 350), true).apply(sound);
    if (random.chance(0.15))
        cut(logBetween(random, 1800, 8000), false).apply(sound);
}

void reverberate(Samples &sound, Random &random)
{
    constexpr int size = 1 << 18;
    const double decayTime = logBetween(random, 0.1, 1.8);
    Samples tail(static_cast<std::size_t>(std::min(decayTime, 0.75) * workingRate));
    for (int i = 100 + random.below(800); i < countOf(tail); ++i)
        tail[i] = static_cast<float>(random.between(-1, 1) * std::exp(-6.9 * i / (decayTime * workingRate)));
    cut(logBetween(random, 2000, 9000), false).apply(tail);
    const double gain =
        amplitudeRatio(Decibels(random.between(-24, -3))) / (rootMeanSquare(tail) * std::sqrt(tail.size()));

    thread_local ComplexFft fft(size);
    std::ranges::fill(fft.input(), 0);
    std::ranges::transform(tail, fft.input().begin(), [&](float sample) { return static_cast<float>(sample * gain); });
    fft.input()[0] = 1;
    for (int count = random.below(4); count > 0; --count)
        fft.input()[30 + random.below(900)] += static_cast<float>(random.between(-0.45, 0.45));
    const std::span<const std::complex<float>> transformed = fft.run();
    const std::vector<std::complex<float>> response(transformed.begin(), transformed.end());
    std::ranges::fill(fft.input(), 0);
    std::ranges::copy(sound, fft.input().begin());
    // The inverse transform is the forward transform of the conjugate.
    std::ranges::transform(fft.run(), response, fft.input().begin(), [](auto a, auto b) { return std::conj(a * b); });
    std::ranges::transform(fft.run().first(sound.size()), sound.begin(),
                           [](auto value) { return value.real() / size; });
}

Samples byWayOf16Kilohertz(const Samples &sound)
{
    Samples result = sound;
    for (const auto &[from, to] : {std::pair(workingRate, 16000), std::pair(16000, workingRate)}) {
        Resampler resampler(from, to);
        Samples converted;
        resampler.convert(result, converted);
        resampler.convert({}, converted);
        result = std::move(converted);
    }
    result.resize(sound.size());
    return result;
}

void addNoise(Samples &sound, double level, Random &random)
{
    Samples noise(sound.size());
    const double smoothing = logBetween(random, 0.002, 1);
    const double white = logBetween(random, 0.001, 0.3) * std::sqrt(smoothing);
    for (double state = 0; float &sample : noise) {
        const double next = random.between(-1, 1);
        state += smoothing * (next - state);
        sample = static_cast<float>(state + white * next);
    }
    colour(noise, random);
    const auto gain = static_cast<float>(level / rootMeanSquare(noise));
    std::ranges::transform(sound, noise, sound.begin(), [=](float a, float b) { return a + gain * b; });
}

} // namespace pitchsail
