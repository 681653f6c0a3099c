#include "ui/sound/microphone.h"

namespace pitchsail {

Microphone::Microphone()
    : m_link(new DeviceLink(
        SoundDirection::Input, [this](std::span<const float> heard, std::span<float>) { collect(heard); }, this))
{
    m_timer->setInterval(60);
    connect(m_timer, &QTimer::timeout, this, &Microphone::deliverArrivals);
}

Microphone::~Microphone()
{
    m_link->close(); // before what it fills goes
}

void Microphone::start(SoundSink sink, int serial)
{
    m_sink = std::move(sink);
    m_serial = serial;
    m_timer->start();
    deliverArrivals();
}

void Microphone::collect(std::span<const float> heard)
{
    const std::scoped_lock arriving(m_arriving);
    m_arrived.insert(m_arrived.end(), heard.begin(), heard.end());
}

Samples Microphone::takeArrivals()
{
    const std::scoped_lock arriving(m_arriving);
    return std::exchange(m_arrived, {});
}

void Microphone::deliverArrivals()
{
    // Taken before the device is checked, so that nothing from a monitor, where a server may move us, is handed on.
    const Samples samples = takeArrivals();
    const bool wasUnsettled = m_link->isUnsettled();
    if (const QString failure = m_link->keepOpen(); !failure.isEmpty()) {
        stop();
        emit ended(m_serial, failure);
        return;
    }
    if (wasUnsettled || m_link->isUnsettled()) {
        takeArrivals();
        return;
    }
    if (samples.empty())
        return;
    const auto [lowest, highest] = std::ranges::minmax(samples);
    emit peaked(std::max(-lowest, highest));
    m_sink(samples);
}

void Microphone::stop()
{
    m_timer->stop();
    m_sink = nullptr;
    m_link->close();
    takeArrivals();
}

} // namespace pitchsail
