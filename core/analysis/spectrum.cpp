#include "core/analysis/spectrum.h"

#include <bit>

namespace pitchsail {
namespace {

PITCHSAIL_VECTORISED void multiply(const float *__restrict a, const float *__restrict b, float *__restrict out,
                                   int count)
{
    for (int i = 0; i < count; ++i)
        out[i] = a[i] * b[i];
}

/// Decibels to within 0.001, from a float's exponent and a series in its mantissa. Returns the largest.
PITCHSAIL_VECTORISED float toDecibels(const float *__restrict spectrum, float *__restrict levels, int count)
{
    int largest = 0;
    for (std::ptrdiff_t i = 0; i < count; ++i) {
        const auto bits =
            std::bit_cast<int>(spectrum[2 * i] * spectrum[2 * i] + spectrum[2 * i + 1] * spectrum[2 * i + 1] + 1e-20F);
        largest = std::max(largest, bits);
        const auto mantissa = std::bit_cast<float>((bits & 0x7FFFFF) | 0x3F800000);
        const float z = (mantissa - 1) / (mantissa + 1);
        const float logarithm = 2 * z * (1 + z * z * (1.0F / 3 + z * z * 0.2F));
        levels[i] = 3.0103F * static_cast<float>((bits >> 23) - 127) + 4.342945F * logarithm;
    }
    return 10 * std::log10(std::bit_cast<float>(largest));
}

PITCHSAIL_VECTORISED void raiseTo(float *levels, int count, float floorLevel)
{
    for (int i = 0; i < count; ++i)
        levels[i] = levels[i] < floorLevel ? floorLevel : levels[i];
}

} // namespace

Spectrum::Spectrum(int level, int windowSamples, int fftSize)
    : m_level(level), m_bins(fftSize * 2 / 5 / 8 * 8), m_binHertz(static_cast<float>(Pyramid::rate(level) / fftSize)),
      m_binsPerHertz(1 / m_binHertz), m_fft(fftSize), m_window(hannWindow(windowSamples)), m_levels(m_bins),
      m_surroundings(m_bins), m_runningSum(m_bins / 8 + 1), m_nearestPeak(m_bins), m_peakBins(m_bins), m_peaks(1)
{
}

void Spectrum::measure(const Pyramid &sound, int frame)
{
    multiply(sound.at(m_level, frame) - m_window.size() / 2, m_window.data(), m_fft.input().data(), countOf(m_window));
    m_loudest = toDecibels(reinterpret_cast<const float *>(m_fft.run().data()), m_levels.data(), m_bins);
}

void Spectrum::findPeaks(float floorLevel)
{
    raiseTo(m_levels.data(), m_bins, floorLevel);

    // The surroundings are a mean over a span that widens with frequency, worked out for groups of eight bins.
    const int groups = m_bins / 8;
    for (int group = 0; group < groups; ++group) {
        float sum = 0;
        for (int i = 0; i < 8; ++i)
            sum += m_levels[8 * group + i];
        m_runningSum[group + 1] = m_runningSum[group] + sum;
    }
    for (int group = 0; group < groups; ++group) {
        const int from = std::max(0, group - 2 - group / 12);
        const int to = std::min(groups, group + 3 + group / 12);
        std::fill_n(m_surroundings.begin() + 8L * group, 8,
                    (m_runningSum[to] - m_runningSum[from]) / static_cast<float>(8 * (to - from)));
    }

    // Without branches: which bins are peaks cannot be predicted.
    int count = 0;
    for (int bin = 2; bin + 1 < m_bins; ++bin) {
        m_peakBins[count] = bin;
        count += static_cast<int>(m_levels[bin]
                                  > std::max(std::max(m_levels[bin - 1], m_levels[bin + 1]), m_surroundings[bin] + 3));
    }
    m_peaks.resize(count + 1);
    std::ranges::fill(m_nearestPeak, 0);
    for (int index = 0; index < count; ++index) {
        const int bin = m_peakBins[index];
        const Vertex vertex = vertexOf(m_levels[bin - 1], m_levels[bin], m_levels[bin + 1]);
        m_peaks[index + 1] = {(static_cast<float>(bin) + vertex.offset) * m_binHertz, vertex.height,
                              vertex.height - m_surroundings[bin]};
        m_nearestPeak[index == 0 ? 0 : (m_peakBins[index - 1] + bin + 1) / 2] = 1;
    }
    for (int bin = 1; bin < m_bins; ++bin)
        m_nearestPeak[bin] += m_nearestPeak[bin - 1];
}

} // namespace pitchsail
