#include "ui/sound/microphone.h"

#include "ui/text/i18n.h"

#if defined(Q_OS_DARWIN) && QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
#define PITCHSAIL_ASKS_FOR_MICROPHONE
#include <QCoreApplication>
#include <QPermissions>
#endif

namespace pitchsail {

Microphone::Microphone()
    : m_link(new DeviceLink(
        SoundDirection::Input, [this](std::span<const float> heard, std::span<float>) { collect(heard); }, this))
{
    m_timer->setInterval(20);
    connect(m_timer, &QTimer::timeout, this, &Microphone::deliverArrivals);
}

Microphone::~Microphone()
{
    m_link->close(); // before what it fills goes
}

void Microphone::start(SoundSink sink, int serial)
{
#ifdef PITCHSAIL_ASKS_FOR_MICROPHONE
    // Only the main thread may ask. Until the user agrees, the microphone gives silence.
    QMetaObject::invokeMethod(qApp, [] { qApp->requestPermission(QMicrophonePermission(), [] {}); });
#endif
    m_sink = std::move(sink);
    m_serial = serial;
    m_timer->start();
    deliverArrivals();
}

void Microphone::collect(std::span<const float> heard)
{
    if (m_overflowed)
        return; // a take must not have a hole in it
    const std::size_t kept = m_arrived.push(heard.data(), heard.size());
    m_overflowed = kept < heard.size();
}

Samples Microphone::takeArrivals()
{
    Samples samples(m_arrived.read_available());
    m_arrived.pop(samples.data(), samples.size());
    return samples;
}

void Microphone::deliverArrivals()
{
    const bool overflowed = m_overflowed;
    // Taken before the device is checked, so that nothing from a monitor, where a server may move us, is handed on.
    const Samples samples = takeArrivals();
    const bool wasUnsettled = m_link->isUnsettled();
    const QString failure = m_link->keepOpen();
    if (!failure.isEmpty())
        return fail(failure);
    if (wasUnsettled || m_link->isUnsettled()) {
        takeArrivals();
        return;
    }
    if (!samples.empty()) {
        const auto [lowest, highest] = std::ranges::minmax(samples);
        emit peaked(std::max(-lowest, highest));
        m_sink(samples);
    }
    if (overflowed)
        fail(i18n("Listening stopped because the computer could not keep up. What was heard until then is kept."));
}

void Microphone::fail(const QString &reason)
{
    stop();
    emit ended(m_serial, reason);
}

void Microphone::stop()
{
    m_timer->stop();
    m_sink = nullptr;
    m_link->close();
    takeArrivals();
    m_overflowed = false;
}

} // namespace pitchsail
