#pragma once

#include "ui/sound/sound_sink.h"

#include <QTimer>

#include <memory>

class QAudioSource;
class QIODevice;

namespace pitchsail {

/// Hands on the default input as it arrives. It lives on the sound thread.
class Microphone : public QObject {
    Q_OBJECT

public:
    Microphone();
    ~Microphone() override;

    void start(SoundSink sink, int serial);
    void stop();

signals:
    /// It stopped, or never started, for a reason of its own.
    void ended(int serial, const QString &reason);

private:
    void deliverArrivals();

    QTimer *m_timer = new QTimer(this);
    std::unique_ptr<QAudioSource> m_source;
    SoundSink m_sink;
    int m_serial = 0;
    QByteArray m_arrived;
};

} // namespace pitchsail
