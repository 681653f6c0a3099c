#pragma once

#include "core/audio/audio_reader.h"
#include "ui/sound/sound_device.h"

#include <atomic>
#include <functional>
#include <map>
#include <span>

struct cubeb;
struct cubeb_stream;

namespace pitchsail {

/// Takes what was heard, or fills what is to be played: one channel at the working rate. The other span is empty.
/// It is called on a thread of the system's, and must not lock, allocate or wait.
/// What is heard has one channel. What is played has two, interleaved.
using SoundExchange = std::function<void(std::span<const float> heard, std::span<float> toPlay)>;

/// One connection to the system's sound, with the devices as they were when it was made, and at most one stream.
/// Making, starting and destroying it wait for the server.
///
/// To see the devices afresh, make another. Cubeb crashes if a server leaves a question about them unanswered for
/// 30 s, so they are only asked of one that has just answered.
class SoundConnection {
public:
    explicit SoundConnection(SoundDirection direction);
    ~SoundConnection();
    SoundConnection(const SoundConnection &) = delete;
    SoundConnection &operator=(const SoundConnection &) = delete;

    bool isConnected() const { return m_context != nullptr; }
    /// Real ones only: no monitor of an output, and no dummy.
    const QList<SoundDevice> &devices() const { return m_devices; }

    /// With an empty id the system chooses the device, and moves the stream when its default changes.
    bool start(const QString &id, const SoundExchange &exchange, Seconds buffer);
    bool isBroken() const { return m_broken; }
    /// Where the server has put the stream. Empty on a system that does not tell.
    QString currentDevice() const;
    std::int64_t samplesExchanged() const { return m_exchanged; }
    /// Of those, how many have left the loudspeaker.
    std::int64_t samplesPlayed() const;

private:
    void listDevices();
    void endStream();

    SoundDirection m_direction;
    cubeb *m_context = nullptr;
    cubeb_stream *m_stream = nullptr;
    QList<SoundDevice> m_devices;
    std::map<QString, const void *> m_handles;
    SoundExchange m_exchange;
    int m_bufferSamples = 0;
    std::atomic<std::int64_t> m_exchanged = 0;
    std::atomic<bool> m_broken = false;
};

} // namespace pitchsail
