#pragma once

#include "ui/document/workspaces/workspace_part.h"
#include <algorithm>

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

enum class AnswerSource { Match, Hands, Pasted, Homework };

/// Who gave back a result. Both are empty for an answer given in class.
struct Student {
    QString name;
    /// What their page chose at random, which tells apart two students of one name.
    QString sheet;

    friend bool operator==(const Student &, const Student &) = default;
};

struct ClassAnswer {
    Hertz pitch;
    int people = 1;
    AnswerSource source = AnswerSource::Match;
    Student student;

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
    bool hasHomework() const { return std::ranges::count(answers, AnswerSource::Homework, &ClassAnswer::source) > 0; }
    friend bool operator==(const Poll &, const Poll &) = default;
};

/// The smallest change of a sine's frequency that one person could hear.
struct Limen {
    Hertz frequency;
    double percent = 0;
    Student student;

    friend bool operator==(const Limen &, const Limen &) = default;
};

struct WrittenAnswer {
    QString question;
    QString text;
    Student student;

    friend bool operator==(const WrittenAnswer &, const WrittenAnswer &) = default;
};

inline constexpr Hertz lowestLimenTone{100};
inline constexpr Hertz highestLimenTone{8000};
inline constexpr int mostWrittenAnswers = 5000;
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
    field("student", answer.student.name);
    field("sheet", answer.student.sheet);
}

void describe(auto &field, Limen &limen)
{
    field.required("hz", limen.frequency, {.low = lowestLimenTone.value(), .high = highestLimenTone.value()});
    field.required("percent", limen.percent, {.low = 0.001, .high = 100});
    field("student", limen.student.name);
    field("sheet", limen.student.sheet);
}

void describe(auto &field, WrittenAnswer &answer)
{
    field("question", answer.question);
    field("text", answer.text);
    field("student", answer.student.name);
    field("sheet", answer.student.sheet);
}

void describe(auto &field, Poll &poll)
{
    field("sound", poll.sound);
    field("answers", poll.answers, {.mostEntries = mostAnswers});
}

} // namespace pitchsail
