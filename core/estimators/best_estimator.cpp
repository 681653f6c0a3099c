#include "core/estimators/best_estimator.h"

namespace pitchsail {
namespace {

float probabilityOf(float odds)
{
    return 1 / (1 + std::exp(-odds));
}

std::span<float> newRow(std::vector<float> &rows, std::size_t width)
{
    rows.resize(rows.size() + width);
    return std::span(rows).last(width);
}

} // namespace

const NoteModel &builtInNoteModel()
{
    static const NoteModel model = [] {
        using namespace std::string_view_literals;
        std::string_view bytes =
#include "note_model.inc"
            ;
        NoteModel loaded;
        loaded.harmonics.load(bytes);
        loaded.context.load(bytes);
        return loaded;
    }();
    return model;
}

FrameOpinions BestEstimator::opinionsAt(const Pyramid &sound, int frame)
{
    m_spectra.measure(sound, frame);
    if (m_spectra.main.loudest() < silenceLevel)
        return {};
    std::vector<Opinion> opinions;
    m_features.clear();
    const std::vector<Candidate> candidates = findCandidates(m_spectra);
    opinions.reserve(candidates.size());
    for (const Candidate &candidate : candidates) {
        describeHarmonics(m_spectra, candidate, newRow(m_features, harmonicFeatureCount));
        opinions.push_back({candidate});
    }
    m_model.harmonics.run(m_features, m_activations);
    const std::vector<float> &summaries = m_activations[m_activations.size() - 2];
    for (std::ptrdiff_t i = 0; i < std::ssize(opinions); ++i) {
        opinions[i].odds = m_activations.back()[i];
        opinions[i].probability = probabilityOf(opinions[i].odds);
        std::copy_n(summaries.begin() + i * summaryWidth, summaryWidth, opinions[i].summary.begin());
    }
    return {std::move(opinions), m_spectra.quick.loudest()};
}

std::vector<FrameOpinions> BestEstimator::firstOpinions(const Pyramid &sound)
{
    std::vector<FrameOpinions> frames;
    frames.reserve(sound.frames() + 2 * contextFrames);
    for (int frame = -contextFrames; frame < sound.frames() + contextFrames; ++frame)
        frames.push_back(opinionsAt(sound, frame));
    return frames;
}

std::vector<Detection> BestEstimator::estimate(const Pyramid &sound)
{
    const std::vector<FrameOpinions> frames = firstOpinions(sound);
    std::vector<Detection> found;
    std::vector<std::size_t> reconsidered;
    for (int frame = 0; frame < sound.frames(); ++frame) {
        const Context context = std::span(frames).subspan(frame, 2 * contextFrames + 1);
        m_features.clear();
        reconsidered.clear();
        for (const Opinion &opinion : context[contextFrames].all()) {
            if (deservesSecondLook(context, opinion)) {
                describeContext(context, opinion, newRow(m_features, contextFeatureCount));
                reconsidered.push_back(found.size());
            }
            found.push_back({frame, opinion.candidate.midi, opinion.probability, opinion.candidate.level});
        }
        m_model.context.run(m_features, m_activations);
        for (std::size_t i = 0; i < reconsidered.size(); ++i)
            found[reconsidered[i]].confidence = probabilityOf(m_activations.back()[i]);
    }
    return found;
}

} // namespace pitchsail
