#pragma once

#include "ui/document/workspaces/workspace_part.h"

namespace pitchsail {

/// Of the views of the ear, in either workspace that has them.
struct EarSettings {
    /// The sound pressure level of the sound's loudest part.
    Decibels level{60};
    /// The centre of the filter that is picked out.
    Hertz filter{1000};
    /// The fundamental of the sieve that is laid over the spectrum. Empty for the one that fits best.
    std::optional<Hertz> sieve;

    friend bool operator==(const EarSettings &, const EarSettings &) = default;
};

/// Which of the two predictions of pitch the headline gives, and in what order.
enum class Headline { ListenerFirst, VectorFirst, ListenerOnly, VectorOnly, Neither };

enum class AnswerSource { Match, Hands, Pasted };

struct ClassAnswer {
    Hertz pitch;
    int people = 1;
    AnswerSource source = AnswerSource::Match;

    friend bool operator==(const ClassAnswer &, const ClassAnswer &) = default;
};

/// What a class heard in one sound.
struct Poll {
    GeneratedSound sound;
    std::vector<ClassAnswer> answers;

    int people() const
    {
        int sum = 0;
        for (const ClassAnswer &answer : answers)
            sum += answer.people;
        return sum;
    }
    friend bool operator==(const Poll &, const Poll &) = default;
};

inline constexpr int mostPolls = 50;
inline constexpr int mostAnswers = 1000;
inline constexpr int mostHands = 10000;

void describe(auto &field, EarSettings &ear)
{
    field("level_db_spl", ear.level, {.low = 20, .high = 100});
    field("filter_hz", ear.filter, {.low = 50, .high = 12000});
    field("sieve_hz", ear.sieve, {.low = 1, .high = 1e6});
}

void describe(auto &field, ClassAnswer &answer)
{
    field.required("hz", answer.pitch, {.low = 20, .high = 20000});
    field("people", answer.people, {.low = 1, .high = mostHands});
    field("source", answer.source);
}

void describe(auto &field, Poll &poll)
{
    field("sound", poll.sound);
    field("answers", poll.answers, {.mostEntries = mostAnswers});
}

} // namespace pitchsail
