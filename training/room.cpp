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

/// With a power of 1. The treble dies sooner than the rest.
Samples tailOf(double decayTime, Random &random)
{
    Samples tail(static_cast<std::size_t>(std::min(decayTime, 1.8) * workingRate));
    const double smoothing = logBetween(random, 0.1, 0.7);
    const double fade = std::exp(-6.9 / (decayTime * workingRate));
    const double trebleFade = std::pow(fade, random.between(1, 3));
    double bass = 0;
    double level = 1;
    double trebleLevel = 1;
    for (int i = 100 + random.below(800); i < countOf(tail); ++i) {
        const double next = random.between(-1, 1);
        bass += smoothing * (next - bass);
        tail[i] = static_cast<float>(bass * (level *= fade) + (next - bass) * (trebleLevel *= trebleFade));
    }
    const auto gain = static_cast<float>(1 / (rootMeanSquare(tail) * std::sqrt(tail.size())));
    std::ranges::transform(tail, tail.begin(), [=](float sample) { return gain * sample; });
    return tail;
}

void addAtLevel(Samples &sound, const Samples &noise, double level)
{
    const auto gain = static_cast<float>(level / rootMeanSquare(noise));
    std::ranges::transform(sound, noise, sound.begin(), [=](float a, float b) { return a + gain * b; });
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

void reverberate(Samples &sound, Room room, Random &random)
{
    constexpr int size = 1 << 18;
    struct Ranges {
        double shortest, longest, driest, wettest;
    };
    const Ranges ranges = std::array<Ranges, 4>{
        {{0.1, 1.2, -24, -6}, {0.3, 1.0, -12, 1}, {1.0, 2.6, -14, 0}, {0.2, 0.8, -30, -10}}}[static_cast<int>(room)];
    const Samples tail = tailOf(logBetween(random, ranges.shortest, ranges.longest), random);
    const double gain = amplitudeRatio(Decibels(random.between(ranges.driest, ranges.wettest)));

    thread_local ComplexFft fft(size);
    std::ranges::fill(fft.input(), 0);
    std::ranges::transform(tail, fft.input().begin(), [&](float sample) { return static_cast<float>(sample * gain); });
    fft.input()[0] = 1;
    for (int count = random.below(4); count > 0; --count)
        fft.input()[30 + random.below(900)] += static_cast<float>(random.between(-0.45, 0.45));
    if (room == Room::HardWalls) {
        const int delay = nearestInt(logBetween(random, 0.04, 0.33) * workingRate);
        const double loss = random.between(0.12, 0.5);
        for (int count = 1 + random.below(4); count > 0; --count)
            fft.input()[static_cast<std::size_t>(count) * delay] += static_cast<float>(std::pow(loss, count));
    }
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
    addAtLevel(sound, noise, level);
}

void addRoomNoise(Samples &sound, double level, Random &random)
{
    // Low-pass filters two octaves apart add up to any slope from white to brown; half-way is pink.
    constexpr int bands = 5;
    const double slope = std::clamp(0.5 + 0.2 * random.normal(), 0.0, 1.0);
    std::array<double, bands> states{};
    std::array<double, bands> smoothings{};
    std::array<double, bands> gains{};
    for (int band = 0; band < bands; ++band) {
        smoothings[band] = 0.9 / std::pow(4, band);
        gains[band] = std::pow(4, band * slope);
    }
    Samples noise(sound.size());
    for (float &sample : noise) {
        const double next = random.between(-1, 1);
        for (int band = 0; band < bands; ++band)
            sample += static_cast<float>(gains[band] * (states[band] += smoothings[band] * (next - states[band])));
    }
    cut(logBetween(random, 30, 200), true).apply(noise);
    if (random.chance(0.4))
        colour(noise, random);
    addAtLevel(sound, noise, level);
}

void throughSmallMicrophone(Samples &sound, Random &random)
{
    for (int order = 1 + static_cast<int>(random.chance(0.25)); order > 0; --order)
        cut(logBetween(random, 70, 280), true).apply(sound);
    for (int count = random.below(3); count > 0; --count)
        bell(logBetween(random, 300, 6000), random.between(-6, 6), logBetween(random, 0.7, 3)).apply(sound);
}

} // namespace pitchsail
