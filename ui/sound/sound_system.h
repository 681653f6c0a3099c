#pragma once

#include "core/audio/voice.h"
#include "ui/sound/sound_sink.h"

#include <QObject>

class QThread;

namespace pitchsail {

class Speaker;
class Microphone;

/// Playback and the microphone. Both run on a thread of their own, so that neither a busy window breaks the sound
/// nor a frozen sound server the window. Nothing is opened until it is first needed.
class SoundSystem : public QObject {
    Q_OBJECT

public:
    SoundSystem();
    ~SoundSystem() override;

    /// Replaces whatever is playing. The name lets controls tell whether it is their sound.
    /// An incidental sound, with no name, fails without a message.
    void play(std::shared_ptr<Voice> voice, const QString &name = {});
    void stop();
    bool isPlaying(const QString &name) const { return m_playing && m_name == name; }
    bool isPlaying() const { return m_playing; }
    /// How much of the current voice has been heard.
    Seconds elapsed() const;
    void setVolume(double volume);

    /// The sink may still be called for a moment after listening has stopped.
    void startListening(const SoundSink &sink);
    void stopListening();
    bool isListening() const { return m_listening; }

signals:
    void stateChanged();
    void failed(const QString &why);

private:
    void startThread();

    QThread *m_thread = nullptr;
    Speaker *m_speaker = nullptr;
    Microphone *m_microphone = nullptr;
    QString m_name;
    int m_serial = 0;
    int m_listeningSerial = 0;
    double m_volume = 0.5;
    bool m_playing = false;
    bool m_listening = false;
};

} // namespace pitchsail
