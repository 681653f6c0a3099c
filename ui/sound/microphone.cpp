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
    connect(m_timer, &QTimer::timeout, this, &Microphone::analyseArrivals);
}

Microphone::~Microphone()
{
    // Qt's source runs the event loop while it is destroyed, and nothing must call us then.
    m_timer->stop();
    QCoreApplication::removePostedEvents(this);
}

void Microphone::start(const AnalysisSettings &settings)
{
    const QAudioDevice input = QMediaDevices::defaultAudioInput();
    QIODevice *device = nullptr;
    if (!input.isNull()) {
        m_source = std::make_unique<QAudioSource>(input, deviceFormat());
        device = m_source->start();
    }
    if (device == nullptr) {
        m_source.reset();
        emit ended(i18n("Cannot listen: no microphone was found."));
        return;
    }
    connect(device, &QIODevice::readyRead, this, [this, device] { m_arrived += device->readAll(); });
    m_arrived.clear();
    m_analysis = std::make_unique<LiveAnalysis>(settings);
    m_timer->start();
}

const Recording &Microphone::takeArrivals()
{
    Samples samples(m_arrived.size() / sizeof(float));
    const auto bytes = static_cast<qsizetype>(std::span(samples).size_bytes());
    std::copy_n(m_arrived.constData(), bytes, reinterpret_cast<char *>(samples.data()));
    m_arrived.remove(0, bytes);
    return m_analysis->append(samples);
}

void Microphone::analyseArrivals()
{
    const auto recording = std::make_shared<const Recording>(takeArrivals());
    emit heard(recording);
    const bool lost = m_source->state() == QAudio::StoppedState;
    if (lost || recording->duration >= longestLiveRecording) {
        stop();
        emit ended(lost ? i18n("The microphone went away. What was heard until then is kept.")
                        : i18n("Listening stopped at the limit of 30 minutes."));
    }
}

void Microphone::stop()
{
    if (!m_source)
        return;
    m_timer->stop();
    const auto source = std::move(m_source); // goes last, as a waiting start() may run while it is destroyed
    const auto recording = std::make_shared<Recording>(takeArrivals());
    recording->complete = true;
    m_analysis.reset();
    emit heard(recording);
}

} // namespace pitchsail
