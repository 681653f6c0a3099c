#pragma once

#include "core/sound/voice.h"

#include <array>
#include <atomic>
#include <boost/lockfree/spsc_queue.hpp>
#include <thread>

namespace pitchsail {

/// Renders another voice ahead of time into a ring buffer, on a thread of its own. So that voice may lock, allocate
/// and read the disk, and holds up neither the device nor the voice that replaces it.
class BufferedVoice : public Voice {
public:
    BufferedVoice(std::shared_ptr<Voice> source, Seconds readAhead);
    /// Waits for the thread, which is at once unless isRendering().
    ~BufferedVoice() override;

    /// These three are for the device's thread, and are real-time safe.
    /// If the ring runs dry the sound fades out, and goes on from the same place once there is enough again.
    bool addTo(std::span<float> buffer) override;
    /// Says how many samples the device had been given before this voice.
    void beginAt(std::int64_t deviceSample) { m_origin = deviceSample; }
    /// Lengthens the read-ahead if it is too short for a device that asks for so many samples at once.
    void allowForRequest(std::int64_t samples);

    /// The most that addTo() may be asked for, if the side is wanted too.
    static constexpr std::size_t longestSlice = 512;
    /// addTo() gives the mean of the ears. This then gives half the left less the right, for the same samples.
    Voice &side() { return m_side; }

    /// Both take the number of samples that the device has played.
    std::int64_t samplesHeard(std::int64_t devicePlayed) const;
    bool isWhollyHeard(std::int64_t devicePlayed) const;

    void stopRendering() { m_stopping = true; }
    bool isRendering() const { return m_rendering; }

private:
    struct Frame {
        float mean = 0;
        float side = 0;
    };
    struct Side : Voice {
        std::array<float, longestSlice> samples{};
        bool hasMore = true;
        bool addTo(std::span<float> buffer) override;
    };

    void keepRingFilled(Voice &source);

    std::atomic<std::int64_t> m_readAhead;
    std::int64_t m_capacity;
    boost::lockfree::spsc_queue<Frame> m_ring;
    Side m_side;
    std::atomic<bool> m_stopping = false;
    std::atomic<bool> m_rendering = true;
    /// The device's sample at which the voice began, moved on by every wait since.
    std::atomic<std::int64_t> m_origin = std::numeric_limits<std::int64_t>::max() / 2;
    std::atomic<std::int64_t> m_taken = 0;
    std::atomic<bool> m_allTaken = false;
    bool m_waiting = true;
    float m_gain = 1;
    std::thread m_thread;
};

} // namespace pitchsail
