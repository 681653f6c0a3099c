#include "core/analysis/spectrum.h"

#include "core/analysis/loops_simd.h"

namespace pitchsail {
namespace {

constexpr int binsAtOnce = 16;

} // namespace

Spectrum::Spectrum(int level, int windowSamples, int fftSize)
    : m_level(level), m_bins(fftSize * 2 / 5 / 8 * 8), m_binHertz(static_cast<float>(Pyramid::rate(level) / fftSize)),
      m_binsPerHertz(1 / m_binHertz), m_fft(fftSize), m_window(hannWindow(windowSamples)), m_levels(m_bins),
      m_surroundings(m_bins), m_runningSum(m_bins / 8 + 1), m_nearestPeak(m_bins + binsAtOnce), m_peakBins(m_bins),
      m_peaks(1)
{
}

void Spectrum::measure(const Pyramid &sound, int frame)
{
    analysisLoops().multiply(sound.at(m_level, frame) - m_window.size() / 2, m_window.data(), m_fft.input().data(),
                             countOf(m_window));
    m_loudest =
        analysisLoops().toDecibels(reinterpret_cast<const float *>(m_fft.run().data()), m_levels.data(), m_bins);
}

void Spectrum::findPeaks(float floorLevel)
{
    analysisLoops().raiseTo(m_levels.data(), m_bins, floorLevel);

    // The surroundings are a mean over a span that widens with frequency, worked out for groups of eight bins.
    const int groups = m_bins / 8;
    for (int group = 0; group < groups; ++group) {
        const float *levels = &m_levels[8L * group];
        const float sum =
            ((levels[0] + levels[4]) + (levels[2] + levels[6])) + ((levels[1] + levels[5]) + (levels[3] + levels[7]));
        m_runningSum[group + 1] = m_runningSum[group] + sum;
    }
    for (int group = 0; group < groups; ++group) {
        const int from = std::max(0, group - 2 - group / 12);
        const int to = std::min(groups, group + 3 + group / 12);
        std::fill_n(m_surroundings.begin() + 8L * group, 8,
                    (m_runningSum[to] - m_runningSum[from]) / static_cast<float>(8 * (to - from)));
    }

    const int count = analysisLoops().listPeaks(m_levels.data(), m_surroundings.data(), m_bins, 3, m_peakBins.data());
    m_peaks.resize(count + 1);
    for (int index = 0; index < count; ++index) {
        const int bin = m_peakBins[index];
        const Vertex vertex = vertexOf(m_levels[bin - 1], m_levels[bin], m_levels[bin + 1]);
        m_peaks[index + 1] = {(static_cast<float>(bin) + vertex.offset) * m_binHertz, vertex.height,
                              vertex.height - m_surroundings[bin]};
    }
    // Each peak's bins are filled generously, and the next overwrites what is its own: a fixed count needs no branch.
    for (int index = std::min(count, 1), from = 0; index <= count; ++index) {
        const int end = index < count ? (m_peakBins[index - 1] + m_peakBins[index] + 1) / 2 : m_bins;
        for (int bin = from; bin < end; bin += binsAtOnce)
            std::fill_n(&m_nearestPeak[bin], binsAtOnce, index);
        from = end;
    }
}

} // namespace pitchsail
