#include "ui/sound/sound_system.h"

#include "ui/document/text.h"
#include "ui/sound/microphone.h"
#include "ui/sound/speaker.h"

#include <QThread>
#include <QTimer>

namespace pitchsail {

SoundSystem::SoundSystem() = default;

SoundSystem::~SoundSystem()
{
    if (m_thread == nullptr)
        return;
    m_thread->quit();
    if (m_thread->wait(2000)) // otherwise it is stuck in a frozen server, and is left to end with the process
        delete m_thread;
}

void SoundSystem::startThread()
{
    if (m_thread != nullptr)
        return;
    m_thread = new QThread;
    m_speaker = new Speaker;
    m_microphone = new Microphone;
    for (QObject *device : std::initializer_list<QObject *>{m_speaker, m_microphone}) {
        device->moveToThread(m_thread);
        connect(m_thread, &QThread::finished, device, &QObject::deleteLater);
    }
    connect(m_speaker, &Speaker::ended, this, [this](int serial, const QString &failure) {
        if (serial != m_serial || !std::exchange(m_playing, false))
            return;
        emit stateChanged();
        if (!failure.isEmpty() && !m_name.isEmpty())
            emit failed(failure);
    });
    connect(m_microphone, &Microphone::ended, this, [this](int serial, const QString &reason) {
        if (serial != m_listeningSerial || !std::exchange(m_listening, false))
            return;
        emit failed(reason);
        emit stateChanged();
    });
    m_thread->start(QThread::HighPriority);
    setVolume(m_volume);
}

void SoundSystem::play(std::shared_ptr<Voice> voice, const QString &name)
{
    startThread();
    m_name = name;
    m_playing = true;
    QMetaObject::invokeMethod(m_speaker, [speaker = m_speaker, voice = std::move(voice), serial = ++m_serial] {
        speaker->play(voice, serial);
    });
    QTimer::singleShot(3000, this, [this, serial = m_serial] {
        if (serial == m_serial && m_playing && m_speaker->serial() != serial) {
            stop();
            emit failed(i18n("Cannot play: the sound server does not answer."));
        }
    });
    emit stateChanged();
}

void SoundSystem::stop()
{
    if (!std::exchange(m_playing, false))
        return;
    QMetaObject::invokeMethod(m_speaker,
                              [speaker = m_speaker, serial = ++m_serial] { speaker->play(nullptr, serial); });
    emit stateChanged();
}

Seconds SoundSystem::elapsed() const
{
    return m_speaker != nullptr && m_speaker->serial() == m_serial ? m_speaker->elapsed() : Seconds(0);
}

void SoundSystem::setVolume(double volume)
{
    m_volume = volume;
    if (m_speaker != nullptr)
        QMetaObject::invokeMethod(m_speaker, [speaker = m_speaker, volume] { speaker->setVolume(volume); });
}

void SoundSystem::startListening(const SoundSink &sink)
{
    startThread();
    stop();
    m_listening = true;
    QMetaObject::invokeMethod(m_microphone, [microphone = m_microphone, sink, serial = ++m_listeningSerial] {
        microphone->start(sink, serial);
    });
    emit stateChanged();
}

void SoundSystem::stopListening()
{
    if (!std::exchange(m_listening, false))
        return;
    QMetaObject::invokeMethod(m_microphone, &Microphone::stop);
    emit stateChanged();
}

} // namespace pitchsail
