#pragma once

#include "core/analysis/pyramid.h"
#include "training/instruments.h"

namespace pitchsail {

inline constexpr int sceneFrames = 224;

struct TrueOnset {
    double frame = 0;
    /// The note's pitch, and the one that it slides in from.
    float midi = 0;
    float startingMidi = 0;
};

/// Five seconds of made-up music in a made-up room, and the pitches that sound in each frame.
struct TrainingScene {
    Samples sound = Samples(static_cast<std::size_t>(sceneFrames) * frameHop);
    std::vector<std::vector<float>> pitches = std::vector<std::vector<float>>(sceneFrames);
    std::vector<TrueOnset> onsets;
    std::uint64_t seed = 0;
};

TrainingScene makeScene(const SampleBank &bank, std::uint64_t seed);

} // namespace pitchsail
