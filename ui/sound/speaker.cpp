#include "ui/sound/speaker.h"

#include "ui/document/text.h"
#include "ui/sound/device_format.h"

#include <QAudioSink>
#include <QCoreApplication>
#include <QMediaDevices>

namespace pitchsail {
namespace {

constexpr qsizetype bufferSamples = workingRate / 8;
constexpr qsizetype sampleBytes = sizeof(float);

} // namespace

Speaker::Speaker()
{
    m_timer->setTimerType(Qt::PreciseTimer);
    m_timer->setInterval(10);
    connect(m_timer, &QTimer::timeout, this, &Speaker::feed);
}

Speaker::~Speaker()
{
    // Qt's sink runs the event loop while it is destroyed, and nothing must call us then.
    m_timer->stop();
    QCoreApplication::removePostedEvents(this);
}

void Speaker::play(const std::shared_ptr<Voice> &voice, int serial)
{
    m_mixer.play(voice);
    m_written = m_silent = m_heard = 0;
    if (voice && !m_sink) {
        const QAudioDevice device = QMediaDevices::defaultAudioOutput();
        if (!device.isNull()) {
            m_sink = std::make_unique<QAudioSink>(device, deviceFormat());
            m_sink->setBufferSize(bufferSamples * sampleBytes);
            m_device = m_sink->start();
        }
    }
    m_serial = serial;
    if (m_device != nullptr)
        m_timer->start();
    else if (voice)
        close(i18n("Cannot play: no sound device was found. Everything else works without one."));
}

void Speaker::feed()
{
    if (m_sink->state() == QAudio::StoppedState)
        return close(i18n("The sound stopped because the sound device or its server went away."));
    const qsizetype room = std::min(m_sink->bytesFree() / sampleBytes, bufferSamples);
    if (m_unwritten.empty() && room > 0) {
        m_unwritten.resize(room);
        m_silent += m_mixer.isPlaying() ? 0 : room;
        m_mixer.render(m_unwritten);
    }
    const qint64 taken =
        std::max<qint64>(0, m_device->write(reinterpret_cast<const char *>(m_unwritten.data()),
                                            std::min<qsizetype>(room, std::ssize(m_unwritten)) * sampleBytes))
        / sampleBytes;
    m_unwritten.erase(m_unwritten.begin(), m_unwritten.begin() + taken);
    m_written += taken;
    m_heard = std::max<std::int64_t>(0, m_written - bufferSamples);
    // The device says that it is idle too early, so the end is known by the silence that has pushed the sound out.
    if (m_silent > bufferSamples && m_silent - room <= bufferSamples)
        emit ended(m_serial, {});
    if (m_silent > workingRate)
        close({});
}

void Speaker::close(const QString &failure)
{
    m_timer->stop();
    m_device = nullptr;
    const auto sink = std::move(m_sink); // goes last, as a waiting play() may run while it is destroyed
    m_unwritten.clear();
    m_mixer.clear();
    emit ended(m_serial, failure);
}

} // namespace pitchsail
