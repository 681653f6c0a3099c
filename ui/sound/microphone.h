#pragma once

#include "core/audio/audio_reader.h"
#include "ui/sound/device_link.h"
#include "ui/sound/sound_sink.h"

#include <QTimer>

#include <mutex>

namespace pitchsail {

/// Hands on the input as it arrives. It lives on the sound thread.
class Microphone : public QObject {
    Q_OBJECT

public:
    Microphone();
    ~Microphone() override;

    void start(SoundSink sink, int serial);
    void stop();
    DeviceLink &link() { return *m_link; }

signals:
    /// The largest sample of those just handed on, where 1 is full scale.
    void peaked(double peak);
    /// It stopped, or never started, for a reason of its own.
    void ended(int serial, const QString &reason);

private:
    void collect(std::span<const float> heard);
    Samples takeArrivals();
    void deliverArrivals();

    QTimer *m_timer = new QTimer(this);
    DeviceLink *m_link;
    SoundSink m_sink;
    int m_serial = 0;
    std::mutex m_arriving;
    Samples m_arrived;
};

} // namespace pitchsail
