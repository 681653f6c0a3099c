#pragma once

#include "core/recording/block_analyser.h"

namespace pitchsail {

inline constexpr Seconds longestLiveRecording{30 * 60};
/// This far behind the newest sound, the estimator has heard enough of what follows.
inline constexpr Seconds liveLag{0.05};

class Transcriber;

/// Analyses sound as it arrives, at a cost that does not grow. The newest frames are worked out in short pieces, again
/// and again. Once there is enough for a block, that is analysed exactly as it is in a file.
class LiveAnalysis {
public:
    explicit LiveAnalysis(const AnalysisSettings &settings);
    /// Takes more sound at the working rate, and returns everything heard so far.
    const Recording &append(std::span<const float> samples);

private:
    std::shared_ptr<const RecordingBlock> analyseFrames(int first, int frames);

    Recording m_recording;
    BlockAnalyser m_analyser;
    Pyramid m_pyramid;
    /// The sound from m_tailStart on: all that the unsettled blocks depend on.
    Samples m_tail;
    std::int64_t m_tailStart = 0;
    int m_settledBlocks = 0;
    Decibels m_loudestSettled{silenceLevel};
    /// What follows the settled blocks, in pieces that have heard enough of what follows them.
    std::vector<std::shared_ptr<const RecordingBlock>> m_pieces;
    std::shared_ptr<Transcriber> m_transcriber;
};

} // namespace pitchsail
