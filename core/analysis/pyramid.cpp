#include "core/analysis/pyramid.h"

namespace pitchsail {
namespace {

constexpr int halfTaps = 12;
using HalfBand = std::array<float, halfTaps>;

/// The odd taps of a 47-point half-band filter: flat to 0.2 of the rate, and about 70 dB down from 0.3.
HalfBand halfBand()
{
    const auto bessel = [](double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; k < 30; ++k)
            sum += term *= squared(x / (2 * k));
        return sum;
    };
    constexpr double kaiserBeta = 7.2;
    HalfBand taps{};
    for (int i = 0; i < halfTaps; ++i) {
        const double distance = 2 * i + 1;
        const double window =
            bessel(kaiserBeta * std::sqrt(1 - squared(distance / (2 * halfTaps)))) / bessel(kaiserBeta);
        taps[i] = static_cast<float>(std::sin(distance * pi / 2) / (distance * pi) * window);
    }
    return taps;
}

PITCHSAIL_VECTORISED void halve(const float *__restrict in, float *__restrict out, int count, HalfBand taps)
{
    constexpr int slice = 1024;
    alignas(64) std::array<float, slice + 2 * halfTaps> odd;
    for (int start = 0; start < count; start += slice) {
        const std::ptrdiff_t length = std::min(slice, count - start);
        const float *source = in + 2 * static_cast<std::ptrdiff_t>(start);
        for (std::ptrdiff_t i = 0; i < length + 2L * halfTaps; ++i)
            odd[i] = source[2 * (i - halfTaps) + 1];
        for (std::ptrdiff_t i = 0; i < length; ++i) {
            float sum = 0.5F * source[2 * i];
#pragma GCC unroll 12
            for (int tap = 0; tap < halfTaps; ++tap)
                sum += taps[tap] * (odd[i + halfTaps + tap] + odd[i + halfTaps - 1 - tap]);
            out[start + i] = sum;
        }
    }
}

PITCHSAIL_VECTORISED void removeOffset(float *samples, std::ptrdiff_t count)
{
    // Summing differences from the first sample makes the mean of a constant exact.
    constexpr int lanes = 32;
    const float first = samples[0];
    std::array<float, lanes> sums{};
    std::ptrdiff_t done = 0;
    for (; done + lanes <= count; done += lanes) {
        for (int lane = 0; lane < lanes; ++lane)
            sums[lane] += samples[done + lane] - first;
    }
    double total = 0;
    for (; done < count; ++done)
        total += samples[done] - first;
    for (const float sum : sums)
        total += sum;
    const auto mean = static_cast<float>(first + total / static_cast<double>(count));
    for (std::ptrdiff_t i = 0; i < count; ++i)
        samples[i] -= mean;
}

} // namespace

void Pyramid::load(std::span<const float> sound, int lead, int frames)
{
    const int unused = std::clamp(lead - marginSamples, 0, countOf(sound));
    const int wanted = std::min(countOf(sound) - unused, (frames + 2 * marginFrames) * frameHop);
    Samples &top = startLoading(lead - unused, frames);
    top.insert(top.end(), sound.begin() + unused, sound.begin() + unused + wanted);
    finishLoading(frames);
}

Samples &Pyramid::startLoading(int lead, int mostFrames)
{
    Samples &top = m_levels[0];
    top.clear();
    top.reserve(static_cast<std::size_t>(mostFrames + 3 * marginFrames) * frameHop); // a decoder overshoots
    m_soundStart = padding + std::max(0, marginSamples - lead);
    top.resize(m_soundStart);
    return top;
}

void Pyramid::finishLoading(int frames)
{
    m_frames = frames;
    Samples &top = m_levels[0];
    const int end = padding + (frames + 2 * marginFrames) * frameHop;
    top.resize(std::min(countOf(top), end));
    if (countOf(top) > m_soundStart)
        removeOffset(&top[m_soundStart], countOf(top) - m_soundStart);
    top.resize(end + padding);
}

void Pyramid::decimate()
{
    static const HalfBand taps = halfBand();
    for (int level = 1; level < levels; ++level) {
        const int count = (m_frames + 2 * marginFrames) * (frameHop >> level);
        Samples &samples = m_levels[level];
        samples.resize(count + 2 * padding);
        std::fill(samples.end() - padding, samples.end(), 0.0F);
        halve(&m_levels[level - 1][padding], &samples[padding], count, taps);
    }
}

} // namespace pitchsail
