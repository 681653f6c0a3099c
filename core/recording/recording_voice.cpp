#include "core/recording/recording_voice.h"

#include "core/recording/playback_gain.h"

namespace pitchsail {

Seconds Playback::positionAfter(Seconds elapsed) const
{
    const Seconds position = start + elapsed;
    if (position < end || !loopFrom || *loopFrom >= end)
        return std::min(position, end);
    return *loopFrom + Seconds(std::fmod((position - end).value(), (end - *loopFrom).value()));
}

RecordingVoice::RecordingVoice(Recording recording, const Playback &playback)
    : m_recording(std::move(recording)), m_playback(playback)
{
    const float share = playback.mix == PlaybackMix::Both ? 0.5F : 1;
    m_gain = playback.mix == PlaybackMix::Notes ? 0 : share * playbackGain(m_recording);
    if (playback.mix != PlaybackMix::Sound) {
        for (const FoundNote &note : m_recording.transcription->notes)
            m_notes.push_back({note.onset(), note.offset() - note.onset(), harmonicsOf(Timbre::Reed, note.pitch, 4)});
        m_notes = levelled(std::move(m_notes));
    }
    restartAt(playback.start);
}

void RecordingVoice::restartAt(Seconds time)
{
    m_start = m_position = sampleAt(time);
    m_noteVoice.emplace(m_notes, time);
}

bool RecordingVoice::addTo(std::span<float> buffer)
{
    constexpr float fade = 0.005F * workingRate;
    const std::int64_t end = sampleAt(m_playback.end);
    const float noteGain = m_playback.mix == PlaybackMix::Both ? 0.7F : 1;
    while (!buffer.empty()) {
        if (m_position >= end) {
            if (!m_playback.loopFrom || sampleAt(*m_playback.loopFrom) >= end)
                return false;
            restartAt(*m_playback.loopFrom);
        }
        m_scratch.resize(std::min<std::int64_t>(std::ssize(buffer), end - m_position));
        m_recording.readSound(m_position, m_scratch);
        for (float &sample : m_scratch)
            sample *= m_gain / noteGain;
        if (m_noteVoice)
            m_noteVoice->addTo(m_scratch);
        for (std::size_t i = 0; i < m_scratch.size(); ++i, ++m_position) {
            const auto fromEdge = static_cast<float>(std::min(m_position - m_start, end - m_position));
            buffer[i] += m_scratch[i] * noteGain * std::min(1.0F, fromEdge / fade);
        }
        buffer = buffer.subspan(m_scratch.size());
    }
    return true;
}

} // namespace pitchsail
