#pragma once

#include "core/analysis/fft.h"
#include "core/analysis/pyramid.h"

namespace pitchsail {

/// A short-time spectrum in decibels, from one level of the pyramid. Plain floats, as it lives in inner loops.
class Spectrum {
public:
    struct Peak {
        float hertz = 0;
        float level = 0;
        /// Decibels above the mean level of its surroundings.
        float contrast = 0;
    };

    Spectrum(int level, int windowSamples, int fftSize);

    void measure(const Pyramid &sound, int frame);
    /// Finds the surroundings and the peaks, ignoring anything below a level.
    void findPeaks(float floorLevel);

    float binHertz() const { return m_binHertz; }
    /// The part of the spectrum that the pyramid's filters leave untouched.
    float topHertz() const { return m_binHertz * static_cast<float>(m_bins - 2); }
    float loudest() const { return m_loudest; }
    std::span<const float> levels() const { return m_levels; }
    int binOf(float hertz) const
    {
        // NOLINTNEXTLINE(bugprone-incorrect-roundings): never negative
        return std::min(static_cast<int>(hertz * m_binsPerHertz + 0.5F), m_bins - 1);
    }
    float level(int bin) const { return m_levels[bin]; }
    float contrast(int bin) const { return m_levels[bin] - m_surroundings[bin]; }
    std::span<const Peak> peaks() const { return std::span(m_peaks).subspan(1); }
    /// A peak at 0 Hz if there are none.
    const Peak &nearestPeak(int bin) const { return m_peaks[m_nearestPeak[bin]]; }

private:
    int m_level;
    int m_bins;
    float m_binHertz;
    float m_binsPerHertz;
    float m_loudest = 0;
    RealFft m_fft;
    std::vector<float> m_window;
    std::vector<float> m_levels;
    std::vector<float> m_surroundings;
    std::vector<float> m_runningSum;
    std::vector<int> m_nearestPeak;
    std::vector<int> m_peakBins;
    std::vector<Peak> m_peaks;
};

} // namespace pitchsail
