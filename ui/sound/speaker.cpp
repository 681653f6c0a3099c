#include "ui/sound/speaker.h"

#include "core/recording/scrub_voice.h"
#include "core/sound/two_ear_voice.h"

namespace pitchsail {
namespace {

/// So that a run of short sounds does not open the device for each.
constexpr std::chrono::seconds lingering(1);

/// A control is heard after both the read-ahead and the device's buffer, so a live voice keeps both short.
constexpr Seconds liveBuffer(0.062);
constexpr Seconds liveReadAhead(0.065);
/// Enough for a disk to wake.
constexpr Seconds longReadAhead(10);

/// Whether it can be changed while it plays.
bool isLive(const Voice *voice)
{
    return dynamic_cast<const SoundVoice *>(voice) != nullptr || dynamic_cast<const TwoEarVoice *>(voice) != nullptr
           || dynamic_cast<const ScrubVoice *>(voice) != nullptr;
}

} // namespace

Speaker::Speaker()
    : m_link(new DeviceLink(
        SoundDirection::Output, [this](std::span<const float>, std::span<float> buffer) { m_mixer.render(buffer); },
        this))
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
    const bool live = isLive(voice.get());
    m_link->setBuffer(live ? liveBuffer : usualDeviceBuffer);
    m_mixer.play(voice ? std::make_shared<BufferedVoice>(voice, live ? liveReadAhead : longReadAhead) : nullptr);
    m_heard = 0;
    m_serial = serial;
    m_closing.setRemainingTime(lingering);
    m_timer->start();
    follow();
}

void Speaker::follow()
{
    if (const BufferedVoice *voice = m_mixer.voice())
        followProgress(*voice);
    else if (m_closing.hasExpired())
        close();
    m_mixer.tidy();
    if (!m_link->isOpen() && !m_mixer.hasVoices())
        m_timer->stop();
}

void Speaker::followProgress(const BufferedVoice &voice)
{
    const QString failure = m_link->keepOpen();
    if (!failure.isEmpty()) {
        close();
        emit ended(m_serial, failure);
        return;
    }
    const std::int64_t played = m_link->samplesPlayed() - m_delay;
    m_heard = std::max(m_heard.load(), voice.samplesHeard(played));
    if (voice.isWhollyHeard(played)) {
        m_mixer.play(nullptr);
        m_closing.setRemainingTime(lingering);
        emit ended(m_serial, {});
    }
}

void Speaker::close()
{
    m_link->close();
    m_mixer.clear();
}

} // namespace pitchsail
