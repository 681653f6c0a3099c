#pragma once

#include "core/analysis/overlap_add.h"
#include "core/recording/recording.h"
#include "core/sound/voice.h"

#include <atomic>

namespace pitchsail {

/// Sustains one moment of a recording at its own pitch, and follows that moment as it moves. It is a phase vocoder that
/// stands still, with the bins round each peak locked to it (Laroche and Dolson 1999).
class ScrubVoice : public Voice {
public:
    ScrubVoice(Recording recording, Seconds moment);

    /// Safe to call while another thread renders.
    void moveTo(Seconds moment) { m_wanted = sampleAt(moment); }
    bool addTo(std::span<float> buffer) override;

private:
    /// The bins that belong to one partial, and how far its phase turns from frame to frame.
    struct Region {
        int first = 0;
        int end = 0;
        int peak = 0;
        float advance = 0;
    };

    void measure();
    void addFrame();

    Recording m_recording;
    float m_gain;
    std::atomic<std::int64_t> m_wanted;
    std::optional<std::int64_t> m_measured;
    OverlapAdd m_frames;
    OverlapAdd::Bins m_spectrum;
    OverlapAdd::Bins m_lastFrame;
    std::vector<Region> m_regions;
    Samples m_sound = Samples(OverlapAdd::length);
    int m_played = OverlapAdd::hop;
};

} // namespace pitchsail
