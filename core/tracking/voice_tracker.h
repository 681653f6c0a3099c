#pragma once

#include "core/estimators/estimator.h"
#include "core/tracking/voice_evidence.h"

#include <optional>

namespace pitchsail {

struct VoicePoint {
    /// Fractional, with A4 = 440 Hz. Empty where the voice has no pitch.
    std::optional<float> midi;
    float level = 0;
};

/// One voice, with a point for each step of 10 ms.
struct VoiceTrack {
    std::vector<VoicePoint> points;
    /// 0 in a recording's own track.
    int firstStep = 0;
};

/// The likeliest path through the candidates, when each leap, start and stop has a price (Viterbi). `hints` are what
/// an estimator of many pitches found, in order of frame; they help to settle the octave.
VoiceTrack followVoice(std::span<const VoiceStep> steps, int firstStep, std::span<const Detection> hints);

/// The track at the centre of each frame, for trackNotes(), with the onsets of the hints that agree with it.
std::vector<Detection> detectionsOf(const VoiceTrack &track, std::span<const Detection> hints);

} // namespace pitchsail
