#pragma once

#include "core/audio/audio_reader.h"

struct soxr;

namespace pitchsail {

/// Converts one channel to the working rate, without delaying it.
class Resampler {
public:
    explicit Resampler(int sourceRate);
    /// To another rate instead.
    Resampler(int sourceRate, int targetRate);
    /// Appends to the output. An empty input marks the end, and flushes what is held back.
    void convert(std::span<const float> input, Samples &output);

private:
    double m_ratio;
    std::shared_ptr<soxr> m_state;
};

} // namespace pitchsail
