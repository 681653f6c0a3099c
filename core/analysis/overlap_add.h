#pragma once

#include "core/analysis/fft.h"

namespace pitchsail {

/// Spectra of windowed frames a quarter of their length apart, and the way back from them to sound.
class OverlapAdd {
public:
    static constexpr int length = 4096;
    static constexpr int hop = length / 4;
    using Bins = std::vector<std::complex<float>>;

    explicit OverlapAdd(int size = length);

    Bins spectrumOf(std::span<const float> frame);
    /// Adds a frame to a sound. Unchanged spectra of successive frames add up to the sound that they came from.
    void add(const Bins &spectrum, std::span<float> frame);

private:
    std::vector<float> m_window;
    RealFft m_forwards;
    ComplexFft m_backwards;
};

} // namespace pitchsail
