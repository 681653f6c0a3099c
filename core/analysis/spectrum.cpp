#include "core/analysis/spectrum.h"

#include "core/analysis/loops_simd.h"

namespace pitchsail {

Spectrum::Spectrum(int level, int windowSamples, int fftSize)
    : m_level(level), m_bins(fftSize * 2 / 5 / 8 * 8), m_binHertz(static_cast<float>(Pyramid::rate(level) / fftSize)),
      m_binsPerHertz(1 / m_binHertz), m_fft(fftSize), m_window(hannWindow(windowSamples)), m_levels(m_bins),
      m_surroundings(m_bins), m_runningSum(m_bins / 8 + 1), m_nearestPeak(m_bins), m_peakBins(m_bins), m_peaks(1)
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
