#pragma once

#include "core/analysis/pyramid.h"
#include "core/estimators/estimator.h"

#include <array>

namespace pitchsail {

/// One voice is measured every 10 ms: step n is centred on sample 441·n of the working rate.
inline constexpr int voiceHop = workingRate / 100;

inline Seconds timeOfStep(double step)
{
    return Seconds(step * voiceHop / workingRate);
}

/// The first step that is not before the centre of a frame.
inline int firstStepFrom(int frame)
{
    return static_cast<int>((std::int64_t{frame} * frameHop + voiceHop - 1) / voiceHop);
}

/// A period after which the sound is like itself. Plain floats, as an hour holds two million.
struct PeriodCandidate {
    float midi = 0;
    /// 1 where it repeats exactly, and 0 for no candidate. Less for a mere multiple of another period.
    float clarity = 0;
};

struct VoiceStep {
    static constexpr int mostCandidates = 6;

    /// The clearest first.
    std::array<PeriodCandidate, mostCandidates> candidates;
    /// In decibels below full scale: of the whole sound, and of the band that carries a voice's pitch.
    float level = 0;
    float bandLevel = 0;
};

/// Stands for a step that was not measured, as no voice sounds alone there.
inline constexpr VoiceStep silentStep{.level = silenceLevel, .bandLevel = silenceLevel};

struct VoiceEvidence {
    std::vector<VoiceStep> steps;
};

/// The steps that lie in the frames of a block, whose frame 0 is `firstFrame` of the recording.
/// Given its detections, it saves time by measuring only where they leave doubt.
VoiceEvidence measureVoice(const Pyramid &sound, int firstFrame, std::span<const Detection> known = {});

} // namespace pitchsail
