#pragma once

#include "ui/document/state.h"

namespace pitchsail {

/// What a page of homework gives back. It comes from outside, so nothing in it is trusted.
struct StudentResult {
    struct Match {
        GeneratedSound sound;
        Hertz pitch;
    };
    struct Run {
        Hertz frequency;
        /// "1" for each right answer, and "0" for each wrong one.
        QString trials;

        /// Worked out again here. Empty for a run that did not settle.
        std::optional<double> limen() const;
    };

    Student student;
    QString lesson;
    std::vector<Match> matches;
    std::vector<Run> runs;
    std::vector<WrittenAnswer> written;
};

inline constexpr int longestStudentName = 100;
inline constexpr int longestWrittenAnswer = 1000;
inline constexpr qsizetype largestResultFile = 4 << 20;
/// The lines that a result's code lies between.
inline constexpr QLatin1String resultOpening("-----BEGIN PITCHSAIL RESULT-----");
inline constexpr QLatin1String resultClosing("-----END PITCHSAIL RESULT-----");

bool holdsResults(const QString &text);
bool isResultFile(const QString &path);

/// Every result in a text, such as a mail or many pasted together. Throws InputError if there is none, or one is
/// damaged.
std::vector<StudentResult> readResults(const QString &text);
std::vector<StudentResult> readResultFile(const QString &path);

/// In place of any earlier result from the same student's page. Throws InputError past the limits.
void addResult(ComplexState &complex, const StudentResult &result);

void describe(auto &field, StudentResult::Match &match)
{
    field.required("sound", match.sound, {});
    field.required("hz", match.pitch, {.low = 20, .high = 20000});
}

void describe(auto &field, StudentResult::Run &run)
{
    field.required("hz", run.frequency, {.low = lowestLimenTone.value(), .high = highestLimenTone.value()});
    field.required("trials", run.trials, {});
}

void describe(auto &field, StudentResult &result)
{
    field.required("name", result.student.name, {});
    field.required("sheet", result.student.sheet, {});
    field("lesson", result.lesson);
    field("matches", result.matches, {.mostEntries = mostPolls});
    field("limens", result.runs, {.mostEntries = mostPolls});
    field("answers", result.written, {.mostEntries = 200});
}

} // namespace pitchsail
