#pragma once

#include "core/recording/recording.h"

namespace pitchsail {

/// Turns stretches of sound into blocks of a recording. Each thread needs its own.
class BlockAnalyser {
public:
    /// The recording gives the settings, the format and the tuning of the grid.
    explicit BlockAnalyser(const Recording &recording);
    std::shared_ptr<RecordingBlock> analyse(const Pyramid &sound, int firstFrame);
    /// The same, knowing the loudest frame so far. Hum is then told from a note even in a long pause.
    std::shared_ptr<RecordingBlock> analyseAfter(Decibels loudest, const Pyramid &sound, int firstFrame);

private:
    void findPitches(const Pyramid &sound, int firstFrame, RecordingBlock &block);

    AnalysisSettings m_settings;
    std::vector<GridFrame> m_grid;
    int m_availableCells = 0;
    ConstantQ m_transform;
    std::unique_ptr<Estimator> m_estimator;
    Pyramid m_withoutHum;
};

} // namespace pitchsail
