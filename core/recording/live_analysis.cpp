#include "core/recording/live_analysis.h"

namespace pitchsail {
namespace {

Recording emptyRecording(const AnalysisSettings &settings)
{
    Recording recording;
    recording.settings = settings;
    recording.settings.keepSound = true;
    recording.tuning = recording.gridTuning = settings.tuning.value_or(concertA);
    recording.framesPerBlock = marginFrames;
    return recording;
}

} // namespace

LiveAnalysis::LiveAnalysis(const AnalysisSettings &settings)
    : m_recording(emptyRecording(settings)), m_analyser(m_recording)
{
}

const Recording &LiveAnalysis::append(std::span<const float> samples)
{
    m_tail.insert(m_tail.end(), samples.begin(), samples.end());
    const std::int64_t length = m_tailStart + std::ssize(m_tail);
    const auto frames = static_cast<int>(length / frameHop);
    m_recording.blocks.resize(m_settledBlocks);
    for (int first = m_settledBlocks * marginFrames; first < frames; first += marginFrames) {
        m_pyramid.load(m_tail, static_cast<int>(std::int64_t{first} * frameHop - m_tailStart),
                       std::min(marginFrames, frames - first));
        m_pyramid.decimate();
        m_recording.blocks.push_back(m_analyser.analyse(m_pyramid, first));
    }
    m_settledBlocks = std::max(0, frames / marginFrames - 1);
    const std::int64_t keepFrom = std::int64_t{std::max(0, m_settledBlocks - 1)} * marginSamples;
    m_tail.erase(m_tail.begin(), m_tail.begin() + (keepFrom - m_tailStart));
    m_tailStart = keepFrom;
    m_recording.duration = timeOfSample(length);
    m_recording.transcribe();
    return m_recording;
}

} // namespace pitchsail
