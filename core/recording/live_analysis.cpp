#include "core/recording/live_analysis.h"

#include "core/estimators/context.h"
#include "core/recording/mains_hum.h"
#include "core/recording/transcriber.h"

namespace pitchsail {
namespace {

Recording emptyRecording(const AnalysisSettings &settings)
{
    Recording recording;
    recording.settings = settings;
    recording.settings.keepSound = true;
    recording.tuning = recording.gridTuning = settings.tuning.value_or(concertA);
    recording.framesPerBlock = blockFrames;
    return recording;
}

/// Short, as the newest are worked out again at every call.
constexpr int pieceFrames = 16;
constexpr int piecesPerBlock = blockFrames / pieceFrames;

std::shared_ptr<const RecordingBlock> joinedPieces(std::span<const std::shared_ptr<const RecordingBlock>> pieces,
                                                   int firstFrame)
{
    auto block = std::make_shared<RecordingBlock>();
    const auto voice = std::make_shared<VoiceEvidence>();
    const auto add = [](auto &list, const auto &more) { list.insert(list.end(), more.begin(), more.end()); };
    for (const auto &piece : pieces)
        block->soundStep = std::max(block->soundStep, piece->soundStep);
    block->sound.resize(pieces.size() * pieceFrames * frameHop);
    for (const auto &piece : pieces) {
        if (piece->voice) {
            voice->steps.resize(firstStepFrom(firstFrame + block->frames) - firstStepFrom(firstFrame), silentStep);
            add(voice->steps, piece->voice->steps);
            block->voice = voice;
        }
        std::ranges::transform(piece->sound, block->sound.begin() + std::ptrdiff_t{block->frames} * frameHop,
                               [gain = piece->soundStep / block->soundStep](std::int16_t sample) {
                                   return static_cast<std::int16_t>(gain * static_cast<float>(sample));
                               });
        block->frames += piece->frames;
        add(block->grid, piece->grid);
        add(block->detections, piece->detections);
        add(block->swings, piece->swings);
        add(block->beyondRange, piece->beyondRange);
        std::ranges::transform(block->energy, piece->energy, block->energy.begin(), std::plus());
        block->loudestCell = std::max(block->loudestCell, piece->loudestCell);
        block->hum = piece->hum ? piece->hum : block->hum;
    }
    block->sound.resize(static_cast<std::size_t>(block->frames) * frameHop);
    return block;
}

} // namespace

LiveAnalysis::LiveAnalysis(const AnalysisSettings &settings)
    : m_recording(emptyRecording(settings)), m_analyser(m_recording), m_transcriber(std::make_shared<Transcriber>())
{
}

std::shared_ptr<const RecordingBlock> LiveAnalysis::analyseFrames(int first, int frames)
{
    m_pyramid.load(m_tail, static_cast<int>(std::int64_t{first} * frameHop - m_tailStart), frames);
    m_pyramid.decimate();
    // A piece is too short to judge hum by itself. It takes it that someone will be heard at least this loud.
    constexpr Decibels softVoice{-25};
    Decibels loudest = std::max(m_loudestSettled, loudestFrameOf(m_pyramid));
    if (frames == blockFrames)
        m_loudestSettled = loudest;
    else
        loudest = std::max(loudest, softVoice);
    return m_analyser.analyseAfter(loudest, m_pyramid, first);
}

const Recording &LiveAnalysis::append(std::span<const float> samples)
{
    m_tail.insert(m_tail.end(), samples.begin(), samples.end());
    const std::int64_t length = m_tailStart + std::ssize(m_tail);
    const auto frames = static_cast<int>(length / frameHop);
    m_recording.blocks.resize(m_settledBlocks);
    for (; (m_settledBlocks + 1) * blockFrames + marginFrames <= frames; ++m_settledBlocks) {
        m_recording.blocks.push_back(analyseFrames(m_settledBlocks * blockFrames, blockFrames));
        m_pieces.erase(m_pieces.begin(), m_pieces.begin() + std::min(piecesPerBlock, countOf(m_pieces)));
    }
    const int settledFrames = m_settledBlocks * blockFrames;
    const std::int64_t keepFrom = std::int64_t{std::max(0, settledFrames - marginFrames)} * frameHop;
    m_tail.erase(m_tail.begin(), m_tail.begin() + (keepFrom - m_tailStart));
    m_tailStart = keepFrom;

    for (int first = settledFrames + countOf(m_pieces) * pieceFrames; first < frames; first += pieceFrames)
        m_pieces.push_back(analyseFrames(first, std::min(pieceFrames, frames - first)));
    for (int first = 0; first < countOf(m_pieces); first += piecesPerBlock)
        m_recording.blocks.push_back(
            joinedPieces(std::span(m_pieces).subspan(first, std::min(piecesPerBlock, countOf(m_pieces) - first)),
                         settledFrames + first * pieceFrames));
    m_pieces.resize(std::max(0, (frames - settledFrames - contextFrames) / pieceFrames));
    m_recording.duration = timeOfSample(length);
    m_transcriber->update(m_recording, settledFrames);
    return m_recording;
}

} // namespace pitchsail
