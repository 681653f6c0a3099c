#pragma once

#include "core/audio/resampler.h"

namespace pitchsail {

/// A file's sound as one channel at the working rate.
class MonoStream {
public:
    /// Channel 0 mixes all channels, turning over any that is in opposite phase so that they do not cancel.
    MonoStream(std::unique_ptr<AudioReader> reader, int channel);

    const AudioFormat &format() const { return m_format; }
    /// Appends until the buffer holds at least this many samples or the sound ends.
    void fill(Samples &buffer, std::size_t size);
    Seconds durationSoFar() const { return Seconds(static_cast<double>(m_frames) / m_format.sampleRate); }
    bool damaged() const { return m_hadBadSamples || m_reader->damaged(); }
    std::vector<Message> warnings() const { return m_reader->warnings(); }

private:
    std::span<const float> nextMono();
    std::vector<float> polarities(int frames);

    std::unique_ptr<AudioReader> m_reader;
    AudioFormat m_format;
    int m_channel;
    Resampler m_resampler;
    Samples m_interleaved;
    Samples m_mono;
    std::vector<double> m_covariance;
    std::vector<float> m_polarity;
    std::int64_t m_frames = 0;
    bool m_ended = false;
    bool m_hadBadSamples = false;
};

} // namespace pitchsail
