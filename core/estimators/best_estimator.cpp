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

/// Most candidates are the same hopeless ones frame after frame, and judging them is most of the work.
const Opinion *standingRejection(const FrameOpinions *previous, const Candidate &candidate)
{
    constexpr float hopelessOdds = -5.5F;
    const Opinion *old = previous != nullptr ? previous->near(candidate.midi) : nullptr;
    const bool stands = old != nullptr && old->odds < hopelessOdds - static_cast<float>(old->age) && old->age < 2
                        && candidate.level < old->candidate.level + 2
                        && candidate.salience < old->candidate.salience + 0.08F;
    return stands ? old : nullptr;
}

/// The networks expect chords to double their root, and would hear one in a bare fifth of synthesised tones.
bool isOctaveOfPlainNote(const FrameOpinions &frame, float midi)
{
    return std::ranges::any_of(std::array{12.0F, 24.0F}, [&](float semitones) {
        const Opinion *below = frame.near(midi - semitones);
        return below != nullptr && below->plain;
    });
}

} // namespace

const NoteModel &builtInNoteModel()
{
    static const NoteModel model = [] {
#include "note_model.inc"
        std::string_view bytes(reinterpret_cast<const char *>(weights.data()), weights.size());
        NoteModel loaded;
        loaded.harmonics.load(bytes);
        loaded.context.load(bytes);
        return loaded;
    }();
    return model;
}

void BestEstimator::weighFrame(const Pyramid &sound, int frame, const FrameOpinions *previous, FrameOpinions &result)
{
    m_spectra.measure(sound, frame);
    if (m_spectra.main.loudest() < silenceLevel)
        return result.assign({}, -200);
    std::vector<Opinion> opinions;
    m_features.clear();
    const std::vector<Candidate> candidates = findCandidates(m_spectra);
    opinions.reserve(candidates.size());
    for (const Candidate &candidate : candidates) {
        if (const Opinion *old = standingRejection(previous, candidate)) {
            opinions.push_back({candidate, old->odds, old->probability, false, old->age + 1, old->summary});
        } else {
            describeHarmonics(m_spectra, candidate, newRow(m_features, harmonicFeatureCount));
            opinions.push_back({candidate});
        }
    }
    m_model.harmonics.run(m_features, m_activations);
    const std::vector<float> &summaries = m_activations[m_activations.size() - 2];
    for (std::ptrdiff_t row = 0; Opinion & opinion : opinions) {
        if (opinion.age > 0)
            continue;
        opinion.odds = m_activations.back()[row];
        opinion.probability = probabilityOf(opinion.odds);
        opinion.plain = opinion.probability > 0.5F && hasPlainRollOff(m_spectra, opinion.candidate);
        std::copy_n(summaries.begin() + row++ * summaryWidth, summaryWidth, opinion.summary.begin());
    }
    result.assign(opinions, m_spectra.quick.loudest());
}

std::span<const FrameOpinions> BestEstimator::firstOpinions(const Pyramid &sound)
{
    m_frames.resize(sound.frames() + 2 * contextFrames);
    for (int index = 0; index < countOf(m_frames); ++index)
        weighFrame(sound, index - contextFrames, index > 0 ? &m_frames[index - 1] : nullptr, m_frames[index]);
    return m_frames;
}

std::vector<Detection> BestEstimator::estimate(const Pyramid &sound)
{
    constexpr std::size_t batchRows = 48;
    const std::span<const FrameOpinions> frames = firstOpinions(sound);
    std::vector<Detection> found;
    found.reserve(static_cast<std::size_t>(sound.frames()) * mostCandidates);
    std::vector<std::size_t> reconsidered;
    m_features.clear();
    for (int frame = 0; frame < sound.frames(); ++frame) {
        const Context context = frames.subspan(frame, 2 * contextFrames + 1);
        for (const Opinion &opinion : context[contextFrames].all()) {
            const bool ruledOut = isOctaveOfPlainNote(context[contextFrames], opinion.candidate.midi);
            if (!ruledOut && deservesSecondLook(context, opinion)) {
                describeContext(context, opinion, newRow(m_features, contextFeatureCount));
                reconsidered.push_back(found.size());
            }
            found.push_back({frame, opinion.candidate.midi, std::min(opinion.probability, ruledOut ? 0.2F : 1),
                             opinion.candidate.level});
        }
        if (reconsidered.size() < batchRows && frame + 1 < sound.frames())
            continue;
        m_model.context.run(m_features, m_activations);
        for (std::size_t i = 0; i < reconsidered.size(); ++i)
            found[reconsidered[i]].confidence = probabilityOf(m_activations.back()[i]);
        m_features.clear();
        reconsidered.clear();
    }
    return found;
}

EstimatorKind bestEstimatorKind()
{
    return {.title = forTranslation("Best"),
            .about = forTranslation("This program's own estimator: one pitch or many, from A0 to C8."),
            .make = [](Hertz) -> std::unique_ptr<Estimator> {
                return std::make_unique<BestEstimator>(builtInNoteModel());
            }};
}

} // namespace pitchsail
