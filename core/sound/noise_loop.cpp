#include "core/sound/noise_loop.h"

#include "core/analysis/fft.h"
#include "core/sound/oscillator_bank.h"
#include "core/support/random.h"

#include <numeric>

namespace pitchsail {
namespace {

constexpr int loopLength = 1 << 18;
constexpr Hertz lowestNoise{20};

double noiseAmplitudeAt(const Noise &noise, Hertz frequency)
{
    if (frequency < lowestNoise || frequency > highestSynthesised)
        return 0;
    switch (noise.colour) {
    case NoiseColour::Pink:
        return std::sqrt(lowestNoise / frequency);
    case NoiseColour::LowPass:
        return frequency <= noise.edge ? 1 : 0;
    case NoiseColour::HighPass:
        return frequency >= noise.edge ? 1 : 0;
    case NoiseColour::White:
        break;
    }
    return 1;
}

double turnAt(const Noise &noise, Hertz frequency)
{
    constexpr double halfBand = 0.06;
    if (!noise.turnedAt || std::abs(frequency / *noise.turnedAt - 1) >= halfBand)
        return 0;
    return pi * (1 + (frequency / *noise.turnedAt - 1) / halfBand);
}

/// Made in the spectrum, the delay need not be a whole number of samples.
double rippleAt(const Ripple &ripple, Hertz frequency)
{
    if (ripple.passes == 0)
        return 1;
    const double power =
        1 + squared(ripple.gain) + 2 * ripple.gain * std::cos(turn * frequency.value() * ripple.delay.value());
    return std::pow(std::max(power, 0.0) / squared(1 + std::abs(ripple.gain)), ripple.passes / 2.0);
}

} // namespace

Samples noiseLoop(const Noise &noise)
{
    Random random(noise.seed);
    ComplexFft fft(loopLength);
    for (int bin = 0; bin < loopLength / 2; ++bin) {
        // Every bin draws its phase, so that moving an edge leaves the rest of the noise as it was.
        const Hertz frequency(static_cast<double>(bin) * workingRate / loopLength);
        const auto phase = static_cast<float>(random.between(0, turn) + turnAt(noise, frequency));
        fft.input()[bin] = std::polar(
            static_cast<float>(noiseAmplitudeAt(noise, frequency) * rippleAt(noise.ripple, frequency)), phase);
    }
    Samples loop(loopLength);
    std::ranges::transform(fft.run(), loop.begin(), [](std::complex<float> value) { return value.real(); });
    const double power = std::inner_product(loop.begin(), loop.end(), loop.begin(), 0.0) / loopLength;
    const auto gain = static_cast<float>(power > 0 ? 1 / std::sqrt(power) : 0);
    for (float &sample : loop)
        sample *= gain;
    return loop;
}

} // namespace pitchsail
