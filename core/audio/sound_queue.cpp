#include "core/audio/sound_queue.h"

#include <algorithm>

namespace pitchsail {

void SoundQueue::add(std::span<const float> interleaved, int sampleRate, int channels)
{
    if (interleaved.empty())
        return;
    if (sampleRate != m_sourceRate)
        flush();
    m_sourceRate = sampleRate;
    m_highestRate = std::max(m_highestRate, sampleRate);
    if (sampleRate == m_format.sampleRate && channels == m_format.channels) {
        m_samples.insert(m_samples.end(), interleaved.begin(), interleaved.end());
        return;
    }
    while (std::ssize(m_resamplers) < m_format.channels)
        m_resamplers.emplace_back(sampleRate, m_format.sampleRate);
    std::vector<Samples> converted(m_format.channels);
    for (int channel = 0; channel < m_format.channels; ++channel)
        m_resamplers[channel].convert(channelOf(interleaved, channels, channel), converted[channel]);
    append(converted);
}

/// Too few channels are repeated. Further ones are shared among all, so that the mix is still the mean of them all.
Samples SoundQueue::channelOf(std::span<const float> interleaved, int channels, int channel) const
{
    const auto kept = static_cast<float>(std::min(channels, m_format.channels));
    Samples samples(interleaved.size() / channels);
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const std::span<const float> frame = interleaved.subspan(i * channels, channels);
        float sum = frame[channel % channels] * kept;
        for (int further = m_format.channels; further < channels; ++further)
            sum += frame[further];
        samples[i] = sum / static_cast<float>(channels);
    }
    return samples;
}

void SoundQueue::append(const std::vector<Samples> &channels)
{
    for (std::size_t i = 0; i < channels[0].size(); ++i) {
        for (const Samples &channel : channels)
            m_samples.push_back(channel[i]);
    }
}

void SoundQueue::flush()
{
    if (m_resamplers.empty())
        return;
    std::vector<Samples> rest(m_format.channels);
    for (int channel = 0; channel < m_format.channels; ++channel)
        m_resamplers[channel].convert({}, rest[channel]);
    append(rest);
    m_resamplers.clear();
}

void SoundQueue::dropLast(std::int64_t frames)
{
    m_samples.resize(std::max<std::int64_t>(0, this->frames() - frames) * m_format.channels);
}

int SoundQueue::take(std::span<float> interleaved)
{
    const std::int64_t count = std::min<std::int64_t>(std::ssize(interleaved) / m_format.channels, frames());
    const auto end = m_samples.begin() + count * m_format.channels;
    std::copy(m_samples.begin(), end, interleaved.begin());
    m_samples.erase(m_samples.begin(), end);
    return static_cast<int>(count);
}

std::vector<Message> SoundQueue::warnings() const
{
    if (m_format.sampleRate >= std::min(m_highestRate, workingRate))
        return {};
    return {Message(
        std::string(forTranslation("its sample rate rises from %1 to %2 Hz, and what lies above %3 Hz was left out")),
        {std::to_string(m_format.sampleRate), std::to_string(m_highestRate), std::to_string(m_format.sampleRate / 2)})};
}

} // namespace pitchsail
