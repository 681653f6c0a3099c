#pragma once

#include "core/audio/resampler.h"

namespace pitchsail {

/// Takes sound at any rate and with any channels, and gives it back in one format.
class SoundQueue {
public:
    explicit SoundQueue(const AudioFormat &format) : m_format(format), m_sourceRate(format.sampleRate) {}

    void add(std::span<const float> interleaved, int sampleRate, int channels);
    /// Releases what a change of rate holds back.
    void flush();
    void dropLast(std::int64_t frames);
    std::int64_t frames() const { return std::ssize(m_samples) / m_format.channels; }
    /// Returns the number of frames.
    int take(std::span<float> interleaved);
    /// Says so, if the format's rate was too low for some of the sound.
    std::vector<Message> warnings() const;

private:
    Samples channelOf(std::span<const float> interleaved, int channels, int channel) const;
    void append(const std::vector<Samples> &channels);

    AudioFormat m_format;
    int m_sourceRate;
    int m_highestRate = 0;
    std::vector<Resampler> m_resamplers;
    Samples m_samples;
};

} // namespace pitchsail
