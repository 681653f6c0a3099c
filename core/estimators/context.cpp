#include "core/estimators/context.h"

#include <cassert>

namespace pitchsail {
namespace {

float levelStep(float from, float to)
{
    return std::clamp((to - from) / 12, -3.0F, 3.0F);
}

float *describeTrack(Context context, const Candidate &own, float *next)
{
    for (const int direction : {-1, 1}) {
        float followed = own.midi; // follows a glide from frame to frame
        for (const int distance : {1, 2, 3, 4, 5, 7, 9, 12, 16}) {
            const FrameOpinions &frame = context[contextFrames + direction * distance];
            const Opinion *same = frame.near(followed);
            *next++ = same != nullptr ? 2 * same->probability : -0.5F;
            *next++ = same != nullptr ? levelStep(own.level, same->candidate.level) : -2;
            if (distance <= 3)
                *next++ = same != nullptr ? 3 * (same->candidate.midi - own.midi) : 0;
            if (distance <= 2 || distance == 4 || distance >= 9)
                *next++ = levelStep(context[contextFrames].level(), frame.level());
            if (same != nullptr && distance <= 3)
                followed = same->candidate.midi;
        }
    }
    return next;
}

float *describeRelatives(Context context, const Candidate &own, float *next)
{
    const FrameOpinions &now = context[contextFrames];
    for (const float interval : {-31.02F, -27.86F, -24.0F, -19.02F, -12.0F, -7.02F, -4.98F, -2.0F, -1.0F, 1.0F, 2.0F,
                                 4.98F, 7.02F, 12.0F, 19.02F, 24.0F, 27.86F}) {
        const float midi = own.midi + interval;
        const Opinion *relative = now.near(midi);
        *next++ = relative != nullptr ? 2 * relative->probability : 0;
        *next++ = relative != nullptr ? relative->probability * levelStep(own.level, relative->candidate.level) : 0;
        for (const int direction : {-1, 1})
            *next++ = 0.7F
                      * (context[contextFrames + 2 * direction].probabilityNear(midi)
                         + context[contextFrames + 5 * direction].probabilityNear(midi)
                         + context[contextFrames + 10 * direction].probabilityNear(midi));
    }
    return next;
}

/// How many notes there are, and whether another is taking over, as when this one only echoes.
float *describeCompany(Context context, const Opinion &opinion, float *next)
{
    const Candidate &own = opinion.candidate;
    for (const int distance : {-12, -6, -3, -1, 0, 1, 3, 6, 12})
        *next++ = context[contextFrames + distance].expectedNotes() / 2 - 1;
    float below = 0;
    float above = 0;
    float louder = 0;
    float arriving = 0;
    float leaving = 0;
    float margin = -3;
    for (const Opinion &other : context[contextFrames].all()) {
        if (&other == &opinion || other.probability < 0.05F)
            continue;
        const float step = levelStep(own.level, other.candidate.level);
        (other.candidate.midi < own.midi ? below : above) += other.probability;
        louder += step > 0 ? other.probability : 0;
        arriving += other.probability * (1 - context[contextFrames - 4].probabilityNear(other.candidate.midi));
        leaving += other.probability * (1 - context[contextFrames + 4].probabilityNear(other.candidate.midi));
        margin = std::max(margin, step - 3 * (1 - other.probability));
    }
    float meanNotes = 0;
    float loudest = -200;
    for (const FrameOpinions &frame : context) {
        meanNotes += frame.expectedNotes() / static_cast<float>(context.size());
        loudest = std::max(loudest, frame.level());
    }
    for (const float value : {below / 2, above / 2, louder / 2, arriving, leaving, margin, meanNotes / 2 - 1,
                              levelStep(loudest, own.level) + 1})
        *next++ = value;
    return next;
}

} // namespace

void FrameOpinions::assign(std::span<const Opinion> opinions, float level)
{
    m_opinions.reserve(mostCandidates);
    m_opinions.assign(opinions.begin(), opinions.end());
    m_level = level;
    m_expectedNotes = 0;
    m_nearest.fill(none);
    for (int index = 0; index < countOf(m_opinions); ++index) {
        const Opinion &opinion = m_opinions[index];
        m_expectedNotes += opinion.probability;
        const auto centre = static_cast<int>(opinion.candidate.midi * placesPerSemitone);
        for (int place = centre - 2; place <= centre + 2; ++place) {
            if (m_nearest[place] == none || m_opinions[m_nearest[place]].probability < opinion.probability)
                m_nearest[place] = static_cast<std::uint8_t>(index);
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
    float *next = features.data();
    for (const float value : opinion.summary)
        *next++ = std::min(value / 2, 3.0F);
    next = describeTrack(context, opinion.candidate, next);
    next = describeRelatives(context, opinion.candidate, next);
    next = describeCompany(context, opinion, next);
    for (const int distance : {-3, -2, -1, 1, 2, 3}) {
        const Opinion *same = context[contextFrames + distance].near(opinion.candidate.midi);
        *next++ = same != nullptr ? std::clamp(same->odds / 4, -3.0F, 3.0F) : -3;
    }
    for (const float interval : {-12.0F, 0.0F, 12.0F}) {
        float mean = 0;
        for (const FrameOpinions &frame : context)
            mean += frame.probabilityNear(opinion.candidate.midi + interval) / contextFrames;
        *next++ = mean;
    }
    for (const float value : {std::clamp(opinion.odds / 4, -3.0F, 3.0F), 2 * opinion.probability,
                              (opinion.candidate.midi - 64) / 20, 2 * opinion.candidate.salience - 1})
        *next++ = value;
    assert(next == features.data() + contextFeatureCount);
}

} // namespace pitchsail
