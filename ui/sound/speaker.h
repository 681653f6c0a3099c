#pragma once

#include "core/audio/voice.h"

#include <QTimer>

#include <atomic>

class QAudioSink;
class QIODevice;

namespace pitchsail {

/// Feeds a mixer to the sound device. It lives on the sound thread; only serial() and elapsed() may be read elsewhere.
class Speaker : public QObject {
    Q_OBJECT

public:
    Speaker();
    ~Speaker() override;

    void play(const std::shared_ptr<Voice> &voice, int serial);
    void setVolume(double volume) { m_mixer.setVolume(static_cast<float>(volume)); }
    int serial() const { return m_serial; }
    Seconds elapsed() const { return timeOfSample(m_heard); }

signals:
    /// The voice has been heard to its end, or could not be, for the reason given.
    void ended(int serial, const QString &failure);

private:
    void feed();
    void close(const QString &failure);

    Mixer m_mixer;
    QTimer *m_timer = new QTimer(this);
    std::unique_ptr<QAudioSink> m_sink;
    QIODevice *m_device = nullptr;
    Samples m_unwritten;
    std::int64_t m_written = 0;
    std::int64_t m_silent = 0;
    std::atomic<std::int64_t> m_heard = 0;
    std::atomic<int> m_serial = 0;
};

} // namespace pitchsail
