#include "core/recording/scrub_voice.h"

#include "core/recording/playback_gain.h"

#include <algorithm>

namespace pitchsail {

ScrubVoice::ScrubVoice(Recording recording, Seconds moment)
    : m_recording(std::move(recording)), m_gain(0.7F * playbackGain(m_recording)), m_wanted(sampleAt(moment)),
      m_lastFrame(OverlapAdd::length / 2 + 1)
{
}

void ScrubVoice::measure()
{
    constexpr int length = OverlapAdd::length;
    constexpr int lag = length / 8;
    m_measured = m_wanted.load();
    Samples sound(length + lag);
    m_recording.readSound(*m_measured - length / 2, sound);
    m_spectrum = m_frames.spectrumOf(std::span(sound).first(length));
    const OverlapAdd::Bins later = m_frames.spectrumOf(std::span(sound).last(length));
    const auto power = [&](int bin) { return std::norm(m_spectrum[bin]); };
    // Each runs from one trough over a peak to the next trough.
    m_regions.clear();
    for (int first = 0; first < countOf(m_spectrum); first = m_regions.back().end) {
        int peak = first;
        while (peak + 1 < countOf(m_spectrum) && power(peak + 1) >= power(peak))
            ++peak;
        int end = peak + 1;
        while (end < countOf(m_spectrum) && power(end) < power(end - 1))
            ++end;
        constexpr int lagsInHop = OverlapAdd::hop / lag;
        m_regions.push_back({.first = first,
                             .end = end,
                             .peak = peak,
                             .advance = lagsInHop * std::arg(later[peak] * std::conj(m_spectrum[peak]))});
    }
}

void ScrubVoice::addFrame()
{
    if (m_measured != m_wanted.load())
        measure();
    for (const Region &region : m_regions) {
        const std::complex<float> turned =
            std::polar(m_gain, std::arg(m_lastFrame[region.peak]) + region.advance - std::arg(m_spectrum[region.peak]));
        for (int bin = region.first; bin < region.end; ++bin)
            m_lastFrame[bin] = m_spectrum[bin] * turned;
    }
    std::ranges::copy(std::span(m_sound).subspan(OverlapAdd::hop), m_sound.begin());
    std::ranges::fill(std::span(m_sound).last(OverlapAdd::hop), 0.0F);
    m_frames.add(m_lastFrame, m_sound);
    m_played = 0;
}

bool ScrubVoice::addTo(std::span<float> buffer)
{
    for (float &sample : buffer) {
        if (m_played == OverlapAdd::hop)
            addFrame();
        sample += m_sound[m_played++];
    }
    return true;
}

} // namespace pitchsail
