#pragma once

#include "core/analysis/fft.h"
#include "core/recording/recording.h"

#include <map>

namespace pitchsail {

enum class WindowShape { Hann, Hamming, Blackman, Rectangular };

/// A stretch of sound, and how its ends are faded.
struct SpectrumWindow {
    Seconds length{0.09};
    WindowShape shape = WindowShape::Hann;

    friend bool operator==(const SpectrumWindow &, const SpectrumWindow &) = default;
};

/// Amplitudes at evenly spaced frequencies from 0 Hz, scaled so that a sine reads its own.
struct AmplitudeSpectrum {
    Hertz step;
    std::vector<float> amplitudes;

    /// The greatest in a band or, if no step lies in it, the value at its middle.
    float peakBetween(Hertz low, Hertz high) const;
};

/// The short-time Fourier transform of a recording whose sound was kept.
class SpectrumMeter {
public:
    /// Zeros make the transform at least `padding` times as long as the window, which fills in between its bins.
    SpectrumMeter(const SpectrumWindow &window, int padding);
    /// Up to a frequency, with the window centred on a sample.
    AmplitudeSpectrum measure(const Recording &recording, std::int64_t centre, Hertz top);

private:
    std::vector<float> m_weights;
    RealFft m_fft;
};

struct SpectrogramPlan {
    SpectrumWindow window;
    /// Row i lies between edges i and i + 1, which rise.
    std::vector<Hertz> edges;
    /// Samples from one column to the next.
    std::int64_t hop = 1;

    friend bool operator==(const SpectrogramPlan &, const SpectrogramPlan &) = default;
};

/// Spectra side by side. Columns stand at multiples of the hop, so a passage that scrolls keeps most of its own.
struct Spectrogram {
    SpectrogramPlan plan;
    /// The level of each row in decibels of full scale, by the number of the column.
    std::map<std::int64_t, std::vector<float>> columns;

    Seconds timeOf(double column) const { return Seconds(column * static_cast<double>(plan.hop) / workingRate); }
    /// Leaves just the columns of a passage, and measures those that it lacks.
    void cover(const Recording &recording, Seconds from, Seconds to);
};

} // namespace pitchsail
