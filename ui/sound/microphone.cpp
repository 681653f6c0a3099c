#include "ui/sound/microphone.h"

#include "ui/document/text.h"
#include "ui/sound/device_format.h"

#include <QAudioSource>
#include <QCoreApplication>
#include <QMediaDevices>

namespace pitchsail {

Microphone::Microphone()
{
    m_timer->setInterval(60);
    connect(m_timer, &QTimer::timeout, this, &Microphone::deliverArrivals);
}

Microphone::~Microphone()
{
    // Qt's source runs the event loop while it is destroyed, and nothing must call us then.
    m_timer->stop();
    QCoreApplication::removePostedEvents(this);
}

void Microphone::start(SoundSink sink, int serial)
{
    const QAudioDevice input = QMediaDevices::defaultAudioInput();
    QIODevice *device = nullptr;
    if (!input.isNull()) {
        m_source = std::make_unique<QAudioSource>(input, deviceFormat());
        device = m_source->start();
    }
    if (device == nullptr) {
        m_source.reset();
        emit ended(serial, i18n("Cannot listen: no microphone was found."));
        return;
    }
    connect(device, &QIODevice::readyRead, this, [this, device] { m_arrived += device->readAll(); });
    m_arrived.clear();
    m_sink = std::move(sink);
    m_serial = serial;
    m_timer->start();
}

void Microphone::deliverArrivals()
{
    Samples samples(m_arrived.size() / sizeof(float));
    const auto bytes = static_cast<qsizetype>(std::span(samples).size_bytes());
    std::copy_n(m_arrived.constData(), bytes, reinterpret_cast<char *>(samples.data()));
    m_arrived.remove(0, bytes);
    m_sink(samples);
    if (m_source->state() == QAudio::StoppedState) {
        emit ended(m_serial, i18n("The microphone went away. What was heard until then is kept."));
        stop();
    }
}

void Microphone::stop()
{
    if (!m_source)
        return;
    m_timer->stop();
    m_sink = nullptr;
    const auto source = std::move(m_source); // goes last, as a waiting start() may run while it is destroyed
}

} // namespace pitchsail
