#pragma once

#include "core/recording/block_analyser.h"

namespace pitchsail {

inline constexpr Seconds longestLiveRecording{30 * 60};

/// Analyses sound as it arrives. The newest frames are worked out again as what follows them becomes known.
class LiveAnalysis {
public:
    explicit LiveAnalysis(const AnalysisSettings &settings);
    /// Takes more sound at the working rate, and returns everything heard so far.
    const Recording &append(std::span<const float> samples);

private:
    Recording m_recording;
    BlockAnalyser m_analyser;
    Pyramid m_pyramid;
    /// The sound from m_tailStart on: all that the unsettled blocks depend on.
    Samples m_tail;
    std::int64_t m_tailStart = 0;
    int m_settledBlocks = 0;
};

} // namespace pitchsail
