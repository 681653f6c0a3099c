#include "core/estimators/context.h"

#include "core/estimators/context_features.h"
#include "core/estimators/harmonic_features.h"

#include <cassert>
#include <cstring>

namespace pitchsail {
namespace {

// The scales of ContextFeatures.
constexpr float largestFeature = 3;
constexpr float levelDecibelsPerUnit = 12;
constexpr float oddsPerUnit = 4;
constexpr float certainty = 2; // what a probability of 1 becomes
constexpr float glideUnitsPerSemitone = 3;
constexpr float notesPerUnit = 2;
constexpr float summaryPerUnit = 2;
constexpr ContextFeatures::Sighting lostFromTrack{.probability = -0.5F, .levelStep = -2};

float levelStep(float from, float to)
{
    return std::min(std::max((to - from) * (1 / levelDecibelsPerUnit), -largestFeature), largestFeature);
}

float oddsFeature(const Opinion *opinion)
{
    return opinion != nullptr ? std::clamp(opinion->odds / oddsPerUnit, -largestFeature, largestFeature)
                              : -largestFeature;
}

float noteCountFeature(float notes)
{
    return notes / notesPerUnit - 1;
}

/// The direction is −1 for the past and 1 for the future.
ContextFeatures::Track describeTrack(Context context, const Candidate &own, int direction)
{
    float followed = own.midi; // follows a glide from frame to frame
    const auto frame = [&](int distance) -> const FrameOpinions & {
        return context[contextFrames + direction * distance];
    };
    // By arithmetic, since whether a note is there cannot be predicted.
    const auto sightingOf = [&](const FrameOpinions::Glance &same) {
        const float lost = 1 - same.isThere;
        return ContextFeatures::Sighting{.probability = certainty * same.probability + lost * lostFromTrack.probability,
                                         .levelStep = same.isThere * levelStep(own.level, same.level)
                                                      + lost * lostFromTrack.levelStep};
    };
    const auto sight = [&](int distance) {
        return sightingOf(frame(distance).glanceAt(FrameOpinions::placeOf(followed)));
    };
    const auto follow = [&](int distance) -> ContextFeatures::GlidingSighting {
        const FrameOpinions::Glance &same = frame(distance).glanceAt(FrameOpinions::placeOf(followed));
        followed = same.midi + (1 - same.isThere) * followed;
        return {.sighting = sightingOf(same), .glide = same.isThere * glideUnitsPerSemitone * (followed - own.midi)};
    };
    const auto frameLevelStep = [&](int distance) { return levelStep(frame(0).level(), frame(distance).level()); };
    return {.at1 = {follow(1), frameLevelStep(1)},
            .at2 = {follow(2), frameLevelStep(2)},
            .at3 = follow(3),
            .at4 = {sight(4), frameLevelStep(4)},
            .at5 = sight(5),
            .at7 = sight(7),
            .at9 = {sight(9), frameLevelStep(9)},
            .at12 = {sight(12), frameLevelStep(12)},
            .at16 = {sight(16), frameLevelStep(16)}};
}

ContextFeatures::Relative describeRelative(Context context, const Candidate &own, float interval)
{
    const unsigned place = FrameOpinions::placeOf(own.midi + interval);
    const auto probabilityTowards = [&](int direction) {
        constexpr float weightOfEach = 0.7F;
        const auto atDistance = [&](int distance) {
            return context[contextFrames + direction * distance].glanceAt(place).probability;
        };
        return weightOfEach * (atDistance(2) + atDistance(5) + atDistance(10));
    };
    const FrameOpinions::Glance &relative = context[contextFrames].glanceAt(place);
    const ContextFeatures::Sighting now{.probability = certainty * relative.probability,
                                        .levelStep = relative.probability * levelStep(own.level, relative.level)};
    return {.now = now, .probabilityBefore = probabilityTowards(-1), .probabilityAfter = probabilityTowards(1)};
}

ContextFeatures::Company describeCompany(Context context, const Opinion &opinion)
{
    constexpr float leastProbability = 0.05F;
    constexpr int changeFrames = 4; // a note that is absent this far away is arriving or leaving
    const Candidate &own = opinion.candidate;
    ContextFeatures::Company company{.margin = -largestFeature};
    for (int i = 0; i < countOf(company.noteCounts); ++i)
        company.noteCounts[i] =
            noteCountFeature(context[contextFrames + ContextFeatures::noteCountDistances[i]].expectedNotes());
    for (const Opinion &other : context[contextFrames].all()) {
        if (&other == &opinion || other.probability < leastProbability)
            continue;
        const float step = levelStep(own.level, other.candidate.level);
        const auto absenceAt = [&](int distance) {
            return 1 - context[contextFrames + distance].probabilityNear(other.candidate.midi);
        };
        (other.candidate.midi < own.midi ? company.below : company.above) += other.probability / notesPerUnit;
        company.louder += step > 0 ? other.probability / notesPerUnit : 0;
        company.arriving += other.probability * absenceAt(-changeFrames);
        company.leaving += other.probability * absenceAt(changeFrames);
        company.margin = std::max(company.margin, step - largestFeature * (1 - other.probability));
    }
    float meanNotes = 0;
    float loudest = -200;
    for (const FrameOpinions &frame : context) {
        meanNotes += frame.expectedNotes();
        loudest = std::max(loudest, frame.level());
    }
    company.meanNoteCount = noteCountFeature(meanNotes / static_cast<float>(context.size()));
    company.prominence = levelStep(loudest, own.level) + 1;
    return company;
}

float persistenceOf(Context context, float midi)
{
    const unsigned place = FrameOpinions::placeOf(midi);
    float sum = 0;
    for (const FrameOpinions &frame : context)
        sum += frame.glanceAt(place).probability;
    return sum / contextFrames;
}

} // namespace

void FrameOpinions::assign(std::span<const Opinion> opinions, float level)
{
    m_opinions.reserve(mostCandidates);
    m_opinions.assign(opinions.begin(), opinions.end());
    m_level = level;
    m_expectedNotes = 0;
    m_nearest.fill(none);
    m_glances.reserve(mostCandidates + 1);
    m_glances.resize(1);
    for (int index = 0; index < countOf(m_opinions); ++index) {
        const Opinion &opinion = m_opinions[index];
        m_expectedNotes += opinion.probability;
        m_glances.push_back({.isThere = 1,
                             .probability = opinion.probability,
                             .level = opinion.candidate.level,
                             .midi = opinion.candidate.midi});
        const auto centre = static_cast<int>(opinion.candidate.midi * placesPerSemitone);
        for (int place = centre - 2; place <= centre + 2; ++place) {
            if (m_nearest[place] == none || m_glances[m_nearest[place]].probability < opinion.probability)
                m_nearest[place] = static_cast<std::uint8_t>(index + 1);
        }
    }
}

bool deservesSecondLook(Context context, const Opinion &opinion)
{
    return opinion.probability > 0.03F || std::ranges::any_of(std::array{-4, -2, -1, 1, 2, 4}, [&](int distance) {
               return context[contextFrames + distance].probabilityNear(opinion.candidate.midi) > 0.3F;
           });
}

void describeContext(Context context, const Opinion &opinion, std::span<float> features)
{
    const Candidate &own = opinion.candidate;
    ContextFeatures described;
    for (int i = 0; i < summaryWidth; ++i)
        described.summary[i] = std::min(opinion.summary[i] / summaryPerUnit, largestFeature);
    described.before = describeTrack(context, own, -1);
    described.after = describeTrack(context, own, 1);
    for (int i = 0; i < countOf(described.relatives); ++i)
        described.relatives[i] = describeRelative(context, own, ContextFeatures::relativeIntervals[i]);
    described.company = describeCompany(context, opinion);
    for (int i = 0; i < countOf(described.nearbyOdds); ++i)
        described.nearbyOdds[i] =
            oddsFeature(context[contextFrames + ContextFeatures::oddsDistances[i]].near(own.midi));
    for (int i = 0; i < countOf(described.persistence); ++i)
        described.persistence[i] = persistenceOf(context, own.midi + ContextFeatures::octaveIntervals[i]);
    described.odds = oddsFeature(&opinion);
    described.probability = certainty * opinion.probability;
    described.pitch = pitchFeature(own);
    described.salience = salienceFeature(own);
    assert(features.size() >= contextFeatureCount);
    std::memcpy(features.data(), &described, sizeof described);
}

} // namespace pitchsail
