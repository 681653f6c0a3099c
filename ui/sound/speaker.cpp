#include "ui/sound/speaker.h"

namespace pitchsail {
namespace {

/// So that a run of short sounds does not open the device for each.
constexpr std::chrono::seconds lingering(1);

} // namespace

Speaker::Speaker()
    : m_link(new DeviceLink(
        SoundDirection::Output, [this](std::span<const float>, std::span<float> buffer) { render(buffer); }, this))
{
    m_timer->setTimerType(Qt::PreciseTimer);
    m_timer->setInterval(10);
    connect(m_timer, &QTimer::timeout, this, &Speaker::follow);
}

Speaker::~Speaker()
{
    m_link->close(); // before the mixer goes
}

void Speaker::play(const std::shared_ptr<Voice> &voice, int serial)
{
    {
        const std::scoped_lock mixing(m_mixing);
        m_mixer.play(voice);
        m_voiceStart = m_voiceEnd = m_rendered;
    }
    m_heard = 0;
    m_serial = serial;
    m_closing = voice ? QDeadlineTimer(QDeadlineTimer::Forever) : QDeadlineTimer(lingering);
    if (voice) {
        m_timer->start();
        follow();
    }
}

void Speaker::setVolume(double volume)
{
    const std::scoped_lock mixing(m_mixing);
    m_mixer.setVolume(static_cast<float>(volume));
}

void Speaker::render(std::span<float> buffer)
{
    const std::scoped_lock mixing(m_mixing);
    m_rendered += std::ssize(buffer);
    if (m_mixer.isPlaying())
        m_voiceEnd = m_rendered;
    m_mixer.render(buffer);
}

void Speaker::follow()
{
    if (m_closing.hasExpired())
        return close();
    if (!m_closing.isForever())
        return;
    if (const QString failure = m_link->keepOpen(); !failure.isEmpty()) {
        close();
        emit ended(m_serial, failure);
        return;
    }
    const std::int64_t played = m_link->samplesPlayed() - m_delay;
    const std::scoped_lock mixing(m_mixing);
    m_heard = std::max(m_heard.load(), played - m_voiceStart);
    if (!m_mixer.isPlaying() && played >= m_voiceEnd) {
        m_closing.setRemainingTime(lingering);
        emit ended(m_serial, {});
    }
}

void Speaker::close()
{
    m_timer->stop();
    m_link->close();
    const std::scoped_lock mixing(m_mixing);
    m_mixer.clear();
}

} // namespace pitchsail
