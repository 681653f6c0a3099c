#include "ui/files/student_result.h"

#include "core/hearing/staircase.h"
#include "ui/files/files.h"
#include "ui/files/json_format.h"
#include "ui/files/text_decoding.h"
#include "ui/text/i18n.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QRegularExpression>

namespace pitchsail {
namespace {

/// A word processor may turn the dashes into others, and a mail may wrap the line.
const QRegularExpression &edgeOfResult()
{
    static const QRegularExpression edge(R"((BEGIN|END)[\s>\x{A0}]+PITCHSAIL[\s>\x{A0}]+RESULT)");
    return edge;
}

/// On one line, and without the marks that would turn the text around it.
QString tamed(QString text, int longest)
{
    static const QRegularExpression unseen(R"([\p{Cc}\x{202A}-\x{202E}\x{2066}-\x{2069}\x{E000}-\x{F8FF}])");
    text = QString::fromUtf8(text.left(longest).toUtf8()); // which mends half a pair of surrogates
    return text.replace(unseen, " ").simplified();
}

StudentResult decodedResult(QString code)
{
    static const QRegularExpression notOfTheCode("[^A-Za-z0-9+/]");
    const QJsonDocument json = QJsonDocument::fromJson(QByteArray::fromBase64(code.remove(notOfTheCode).toLatin1()));
    if (!json.isObject())
        refuse("its code is damaged. Ask for the result again, saved as a file");
    auto result = fromJson<StudentResult>(json.object());
    result.student = {tamed(result.student.name, longestStudentName), tamed(result.student.sheet, 32)};
    result.lesson = tamed(result.lesson, longestStudentName);
    for (WrittenAnswer &answer : result.written)
        answer = {tamed(answer.question, longestWrittenAnswer), tamed(answer.text, longestWrittenAnswer),
                  result.student};
    for (const StudentResult::Run &run : result.runs) {
        if (run.trials.size() > Staircase::mostTrials
            || run.trials.count('0') + run.trials.count('1') != run.trials.size())
            refuse("the trials of its limen should be up to %1 zeros and ones", Staircase::mostTrials);
    }
    if (std::ranges::any_of(result.matches, [](const StudentResult::Match &match) { return match.sound.isEmpty(); }))
        refuse("one of its matches is to no sound");
    return result;
}

} // namespace

std::optional<double> StudentResult::Run::limen() const
{
    Staircase staircase;
    for (const QChar trial : trials)
        staircase.answer(trial == '1');
    return staircase.limen();
}

bool holdsResults(const QString &text)
{
    return text.contains(edgeOfResult());
}

bool isResultFile(const QString &path)
{
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        return false;
    const QString start = decodeText(file.read(1 << 18));
    return !start.trimmed().startsWith('{') && holdsResults(start);
}

std::vector<StudentResult> readResults(const QString &text)
{
    if (text.size() > largestResultFile)
        refuse("it is larger than the limit of %1 MB", largestResultFile >> 20);
    std::vector<StudentResult> results;
    for (QRegularExpressionMatchIterator edges = edgeOfResult().globalMatch(text); edges.hasNext();) {
        const QRegularExpressionMatch opening = edges.next();
        const QRegularExpressionMatch closing = edges.hasNext() ? edges.next() : QRegularExpressionMatch();
        results.push_back(blaming(i18n("Result %1", results.size() + 1), [&] {
            if (opening.captured(1) != "BEGIN" || closing.captured(1) != "END")
                refuse("it is cut short. Ask for all of it, from its BEGIN line to its END line");
            return decodedResult(text.mid(opening.capturedEnd(), closing.capturedStart() - opening.capturedEnd()));
        }));
    }
    if (results.empty())
        refuse("it is not a result from a page of homework");
    return results;
}

std::vector<StudentResult> readResultFile(const QString &path)
{
    return blaming(path, [&] { return readResults(decodeText(readFile(path, largestResultFile))); });
}

void addResult(ComplexState &complex, const StudentResult &result)
{
    const auto isTheirs = [&](const auto &answer) {
        return !answer.student.sheet.isEmpty() && answer.student == result.student;
    };
    for (Poll &poll : complex.polls)
        std::erase_if(poll.answers, isTheirs);
    std::erase_if(complex.polls, [](const Poll &poll) { return poll.answers.empty(); });
    std::erase_if(complex.limens, isTheirs);
    std::erase_if(complex.written, isTheirs);

    for (const StudentResult::Match &match : result.matches)
        complex.addAnswersFor(match.sound,
                              {{.pitch = match.pitch, .source = AnswerSource::Homework, .student = result.student}});
    for (const StudentResult::Run &run : result.runs) {
        if (const std::optional<double> percent = run.limen())
            complex.limens.push_back({.frequency = run.frequency, .percent = *percent, .student = result.student});
    }
    complex.written.insert(complex.written.end(), result.written.begin(), result.written.end());
    complex.check();
}

} // namespace pitchsail
