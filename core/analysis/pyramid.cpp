#include "core/analysis/pyramid.h"

#include "core/analysis/loops_simd.h"

namespace pitchsail {
namespace {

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
    for (int i = 0; i < halfBandTaps; ++i) {
        const double distance = 2 * i + 1;
        const double window =
            bessel(kaiserBeta * std::sqrt(1 - squared(distance / (2 * halfBandTaps)))) / bessel(kaiserBeta);
        taps[i] = static_cast<float>(std::sin(distance * pi / 2) / (distance * pi) * window);
    }
    return taps;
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
    m_soundLength = std::max(0, countOf(top) - m_soundStart);
    if (m_soundLength > 0)
        analysisLoops().removeOffset(&top[m_soundStart], m_soundLength);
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
        analysisLoops().halve(&m_levels[level - 1][padding], &samples[padding], count, taps);
    }
}

} // namespace pitchsail
