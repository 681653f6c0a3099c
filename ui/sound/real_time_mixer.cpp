#include "ui/sound/real_time_mixer.h"

#include <array>

namespace pitchsail {
namespace {

constexpr std::size_t longestSlice = BufferedVoice::longestSlice;

} // namespace

RealTimeMixer::RealTimeMixer()
{
    // A Mixer takes all its memory in the first call of each.
    std::array<float, longestSlice> slice{};
    for (Mixer *mixer : {&m_mixer, &m_sideMixer}) {
        mixer->setVolume(0);
        mixer->play(nullptr);
        mixer->render(slice);
    }
}

void RealTimeMixer::render(std::span<float> buffer)
{
    while (m_sent.pop(m_playing)) {
        m_mixer.play(m_playing);
        m_sideMixer.play(m_playing ? std::shared_ptr<Voice>(m_playing, &m_playing->side()) : nullptr);
        if (m_playing)
            m_playing->beginAt(m_rendered);
    }
    const std::size_t frames = buffer.size() / 2;
    if (m_playing)
        m_playing->allowForRequest(static_cast<std::int64_t>(frames));
    const float volume = m_volume;
    m_mixer.setVolume(volume);
    m_sideMixer.setVolume(volume);
    std::array<float, longestSlice> mean{};
    std::array<float, longestSlice> side{};
    for (std::size_t start = 0; start < frames; start += longestSlice) {
        const std::size_t count = std::min(longestSlice, frames - start);
        m_mixer.render(std::span(mean).first(count));
        m_sideMixer.render(std::span(side).first(count));
        for (std::size_t i = 0; i < count; ++i) {
            buffer[2 * (start + i)] = mean[i] + side[i];
            buffer[2 * (start + i) + 1] = mean[i] - side[i];
        }
    }
    m_rendered += static_cast<std::int64_t>(frames);
}

void RealTimeMixer::play(std::shared_ptr<BufferedVoice> voice)
{
    if (voice)
        m_owned.push_back(voice);
    m_wanted = std::move(voice);
    m_wantedIsSent = false;
    tidy();
}

void RealTimeMixer::tidy()
{
    if (!m_wantedIsSent)
        m_wantedIsSent = m_sent.push(m_wanted); // the queue fills if the device stalls
    for (std::shared_ptr<BufferedVoice> &voice : m_owned) {
        if (voice.use_count() > 1)
            continue;
        voice->stopRendering();
        if (!voice->isRendering())
            voice.reset();
    }
    std::erase(m_owned, nullptr);
}

void RealTimeMixer::clear()
{
    m_sent.consume_all([](const std::shared_ptr<BufferedVoice> &) {});
    m_mixer.clear();
    m_sideMixer.clear();
    m_playing.reset();
    m_wanted.reset();
}

} // namespace pitchsail
