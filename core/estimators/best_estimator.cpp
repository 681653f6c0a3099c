#include "core/estimators/best_estimator.h"

#include "core/estimators/onset_features.h"
#include "core/estimators/quick_network.h"

namespace pitchsail {

struct QuickNoteModel {
    QuickNetwork screen, harmonics, context, onsets;
};

namespace {

constexpr std::size_t batchRows = 48;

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
#include "note_model.inc"
    static const NoteModel model =
        NoteModel::fromBytes({reinterpret_cast<const char *>(weights.data()), weights.size()});
    return model;
}

BestEstimator::BestEstimator(const NoteModel &model)
    : m_model(std::make_shared<QuickNoteModel>(QuickNoteModel{.screen = QuickNetwork(model.screen),
                                                              .harmonics = QuickNetwork(model.harmonics),
                                                              .context = QuickNetwork(model.context),
                                                              .onsets = QuickNetwork(model.onsets)}))
{
}

void BestEstimator::weighFrame(const Pyramid &sound, int frame, const FrameOpinions *previous, FrameOpinions &result)
{
    m_spectra.measure(sound, frame);
    if (m_spectra.main.loudest() < silenceLevel)
        return result.assign({}, -200);
    m_opinions.clear();
    m_features.resize(std::size_t{mostCandidates} * harmonicFeatureCount);
    const auto rows = [&](std::size_t first, std::size_t count) {
        return std::span(m_features).subspan(first * harmonicFeatureCount, count * harmonicFeatureCount);
    };
    std::array<std::size_t, mostCandidates> asked{};
    std::size_t fresh = 0;
    for (const Candidate &candidate : findCandidates(m_spectra)) {
        if (const Opinion *old = standingRejection(previous, candidate)) {
            m_opinions.push_back(
                {.candidate = candidate, .odds = old->odds, .probability = old->probability, .age = old->age + 1});
        } else {
            describeHarmonics(m_spectra, candidate, rows(fresh, 1));
            asked[fresh++] = m_opinions.size();
            m_opinions.push_back({.candidate = candidate});
        }
    }
    const std::span<const float> screened = m_model->screen.run(rows(0, fresh));
    std::size_t passed = 0;
    for (std::size_t row = 0; row < fresh; ++row) {
        Opinion &opinion = m_opinions[asked[row]];
        opinion.odds = screened[row];
        if (opinion.odds < leastScreenedOdds)
            continue;
        if (passed < row)
            std::ranges::copy(rows(row, 1), rows(passed, 1).begin());
        asked[passed++] = asked[row];
    }
    for (int row = 0; const float odds : m_model->harmonics.run(rows(0, passed))) {
        Opinion &opinion = m_opinions[asked[row]];
        opinion.odds = odds;
        opinion.probability = probabilityOf(odds);
        opinion.plain = odds > 0 && hasPlainRollOff(m_spectra, opinion.candidate);
        m_model->harmonics.readSummary(row++, opinion.summary);
    }
    result.assign(m_opinions, m_spectra.quick.loudest());
}

std::span<const FrameOpinions> BestEstimator::firstOpinions(const Pyramid &sound)
{
    m_frames.resize(sound.frames() + 2 * contextFrames);
    if (!m_levels)
        m_levels = std::make_shared<std::vector<FrameLevels>>();
    std::vector<FrameLevels> &levels = *m_levels;
    levels.resize(m_frames.size());
    for (int index = 0; index < countOf(m_frames); ++index) {
        weighFrame(sound, index - contextFrames, index > 0 ? &m_frames[index - 1] : nullptr, m_frames[index]);
        levels[index].take(m_spectra, index > 0 ? &levels[index - 1] : nullptr);
    }
    return m_frames;
}

std::span<const FrameLevels> BestEstimator::levels() const
{
    return *m_levels;
}

std::vector<Detection> BestEstimator::withOnsets(std::span<const Detection> found)
{
    constexpr float leastOnset = 0.1F;
    constexpr std::size_t width = 2 * contextFrames + 1;
    std::vector<Detection> all;
    all.reserve(found.size() + found.size() / 8);
    std::vector<std::size_t> asked;
    std::vector<float> pitches;
    const int frames = countOf(m_frames) - 2 * contextFrames;
    auto next = found.begin();
    for (int frame = 0; frame < frames; ++frame) {
        const Context context = std::span(m_frames).subspan(frame, width);
        const std::span<const FrameLevels> nearbyLevels = levels().subspan(frame, width);
        const auto ask = [&](float midi) {
            asked.push_back(all.size() - 1);
            describeOnset(context, nearbyLevels, midi, newRow(m_features, onsetFeatureCount));
        };
        pitches.clear();
        for (; next != found.end() && next->frame == frame; ++next) {
            if (next->confidence < leastUsefulConfidence) {
                all.push_back(*next);
                continue;
            }
            pitches.push_back(next->midi);
            all.push_back(*next);
            all.back().onset = 0;
            if (mayStart(context, nearbyLevels, next->midi))
                ask(next->midi);
        }
        const std::size_t present = pitches.size();
        addComingPitches(context, pitches);
        for (const float midi : std::span(pitches).subspan(present)) {
            all.push_back({.frame = frame, .midi = midi, .confidence = 0, .level = silenceLevel});
            ask(midi);
        }
        if (asked.size() < batchRows && frame + 1 < frames)
            continue;
        const std::span<const float> odds = m_model->onsets.run(m_features);
        for (std::size_t i = 0; i < asked.size(); ++i) {
            Detection &detection = all[asked[i]];
            detection.onset = probabilityOf(odds[i]);
            if (detection.onset > leastOnset)
                detection.confidence = std::max(detection.confidence, leastUsefulConfidence);
        }
        m_features.clear();
        asked.clear();
    }
    std::erase_if(all, [](const Detection &detection) { return detection.confidence == 0; });
    return all;
}

std::vector<Detection> BestEstimator::estimate(const Pyramid &sound)
{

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
                             opinion.candidate.ownLevel});
        }
        if (reconsidered.size() < batchRows && frame + 1 < sound.frames())
            continue;
        const std::span<const float> odds = m_model->context.run(m_features);
        for (std::size_t i = 0; i < reconsidered.size(); ++i)
            found[reconsidered[i]].confidence = probabilityOf(odds[i]);
        m_features.clear();
        reconsidered.clear();
    }
    return withOnsets(found);
}

EstimatorKind bestEstimatorKind()
{
    return {.title = forTranslation("Best"),
            .about = forTranslation("This program's own estimator: one pitch or many, from A0 to C8."),
            .make = [](Hertz, double) -> std::unique_ptr<Estimator> {
                return std::make_unique<BestEstimator>(builtInNoteModel());
            }};
}

} // namespace pitchsail
