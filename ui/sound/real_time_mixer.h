#pragma once

#include "ui/sound/buffered_voice.h"

namespace pitchsail {

/// A mixer that the device's thread renders while one other thread controls it. Fades and the volume come after the
/// voices' ring buffers, so a long read-ahead does not delay them.
class RealTimeMixer {
public:
    RealTimeMixer();

    /// For the device's thread. It takes no lock, allocates and frees nothing, and makes no system call.
    /// The buffer has the left and the right channel, interleaved.
    void render(std::span<float> buffer);

    /// Null fades to silence.
    void play(std::shared_ptr<BufferedVoice> voice);
    /// The last that was given to play().
    const BufferedVoice *voice() const { return m_wanted.get(); }
    void setVolume(float volume) { m_volume = volume; }
    /// Frees the voices that the device is done with. To be called often while hasVoices().
    void tidy();
    bool hasVoices() const { return !m_owned.empty(); }
    /// Drops every voice without a fade. Only while no device calls render().
    void clear();

private:
    /// Each voice is here until nothing else holds it, so that the device's thread is never the one to free it.
    std::vector<std::shared_ptr<BufferedVoice>> m_owned;
    std::shared_ptr<BufferedVoice> m_wanted;
    bool m_wantedIsSent = true;

    boost::lockfree::spsc_queue<std::shared_ptr<BufferedVoice>> m_sent{16};
    std::atomic<float> m_volume = 1;

    /// What follows belongs to the device's thread.
    Mixer m_mixer;
    /// Fades the voices' sides in step with it.
    Mixer m_sideMixer;
    std::shared_ptr<BufferedVoice> m_playing;
    std::int64_t m_rendered = 0;
};

} // namespace pitchsail
