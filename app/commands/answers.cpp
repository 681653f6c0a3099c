#include "app/commands/commands.h"
#include "ui/files/files.h"
#include "ui/files/student_result.h"
#include "ui/files/tables/table_reader.h"
#include "ui/files/tables/tables.h"
#include "ui/files/text_decoding.h"
#include "ui/text/numbers.h"
#include "ui/text/pitch_names.h"

namespace pitchsail {
namespace {

void printResult(const QString &file, const StudentResult &result, const Notation &notation, bool json)
{
    const auto say = [&](QJsonObject object, const QString &words) {
        object.insert("file", file);
        object.insert("student", result.student.name);
        json ? print(object) : print(i18n("%1: %2", result.student.name, words));
    };
    for (const StudentResult::Match &match : result.matches)
        say({{"hz", match.pitch.value()}, {"people", 1}}, fullNameOf(match.pitch, notation));
    for (const StudentResult::Run &run : result.runs) {
        if (const std::optional<double> limen = run.limen())
            say({{"limen_percent", *limen}, {"limen_at_hz", run.frequency.value()}},
                i18n("a limen of %1% at %2 Hz", shortNumber(*limen, 2), shortNumber(run.frequency.value())));
    }
    for (const WrittenAnswer &answer : result.written)
        say({{"question", answer.question}, {"text", answer.text}}, answer.question + " → " + answer.text);
}

int runAnswers(const Arguments &arguments)
{
    const QStringList files = arguments.operands(1, std::numeric_limits<int>::max());
    const Notation notation = arguments.notation();
    return forEachFile(files, [&](const QString &file) {
        const QString text = blaming(file, [&] { return decodeText(readFile(file, largestTable)); });
        if (holdsResults(text)) {
            for (const StudentResult &result : blaming(file, [&] { return readResults(text); }))
                printResult(file, result, notation, arguments.json());
            return;
        }
        const AnswerTable table = blaming(file, [&] { return readAnswers(text, notation); });
        warnAbout(file, table.report.notes);
        if (arguments.json()) {
            for (const ClassAnswer &answer : table.answers)
                print(QJsonObject{{"file", file}, {"hz", answer.pitch.value()}, {"people", answer.people}});
            return;
        }
        print(i18n("%1: %2", file, table.report.summary));
        print(i18n("People  Answer"));
        for (const ClassAnswer &answer : table.answers)
            print(QString("%1  %2").arg(answer.people, 6).arg(fullNameOf(answer.pitch, notation)));
    });
}

} // namespace

Command answersCommand()
{
    return {.name = "answers",
            .operands = "FILE…",
            .summary = i18n("A class's answers, from a table as Paste reads it, or from the results of homework."),
            .example = "class.csv --json",
            .options = notationOptions(),
            .run = runAnswers};
}

} // namespace pitchsail
