#include "core/recording/block_analyser.h"

#include "core/recording/beyond_range.h"
#include "core/recording/kept_sound.h"
#include "core/recording/mains_hum.h"
#include "core/tracking/solo_passages.h"
#include "core/tracking/voice_evidence.h"

namespace pitchsail {
namespace {

PITCHSAIL_VECTORISED void summarise(const std::vector<GridFrame> &grid, RecordingBlock &block)
{
    GridFrame loudest{};
    for (const GridFrame &frame : grid) {
        for (int cell = 0; cell < gridCells; ++cell) {
            block.energy[cell] += squared(frame[cell]);
            loudest[cell] = frame[cell] > loudest[cell] ? frame[cell] : loudest[cell];
        }
    }
    block.loudestCell = std::ranges::max(loudest);
}

} // namespace

BlockAnalyser::BlockAnalyser(const Recording &recording)
    : m_settings(recording.settings), m_transform(recording.settings.transform, recording.gridTuning),
      m_estimator(makeEstimatorAt(recording.settings.method, recording.gridTuning, recording.settings.shapeThreshold))
{
    while (m_availableCells < gridCells && recording.isAvailable(noteOfCell(m_availableCells)))
        ++m_availableCells;
}

void BlockAnalyser::findPitches(const Pyramid &sound, int firstFrame, RecordingBlock &block)
{
    const float faintest = block.hum ? traceOf(*block.hum) : std::numeric_limits<float>::lowest();
    for (Detection found : m_estimator->estimate(sound)) {
        found.frame += firstFrame;
        if (found.confidence >= leastUsefulConfidence && (found.level > faintest || found.level == silenceLevel))
            block.detections.push_back(found);
    }
    block.beyondRange = tonesBeyondRange(sound, firstFrame, block.detections);
    dropDistortionOf(block.beyondRange, block.detections);
    block.detections.shrink_to_fit();
    if (m_settings.method != Method::Best || !(m_settings.followsOneVoice() || isSolo(block.detections)))
        return;
    VoiceEvidence voice = m_settings.followsOneVoice() ? measureVoice(sound, firstFrame)
                                                       : measureVoice(sound, firstFrame, block.detections);
    for (VoiceStep &step : voice.steps) {
        if (step.level < faintest)
            step.candidates = {};
    }
    block.voice = std::make_shared<VoiceEvidence>(std::move(voice));
}

std::shared_ptr<RecordingBlock> BlockAnalyser::analyse(const Pyramid &sound, int firstFrame)
{
    return analyseAfter(loudestFrameOf(sound), sound, firstFrame);
}

std::shared_ptr<RecordingBlock> BlockAnalyser::analyseAfter(Decibels loudest, const Pyramid &sound, int firstFrame)
{
    auto block = std::make_shared<RecordingBlock>();
    block->frames = sound.frames();
    m_grid.resize(sound.frames());
    m_transform.analyse(sound, m_grid);
    for (GridFrame &frame : m_grid)
        std::fill(frame.begin() + m_availableCells, frame.end(), 0.0F);
    summarise(m_grid, *block);
    if (m_settings.keepGrid)
        block->grid = m_grid;
    if (m_estimator) {
        block->hum = m_settings.removesHum ? removeHum(sound, loudest, m_withoutHum) : std::nullopt;
        findPitches(block->hum ? m_withoutHum : sound, firstFrame, *block);
    }
    if (m_settings.keepSound)
        keepSound(sound, *block);
    return block;
}

} // namespace pitchsail
