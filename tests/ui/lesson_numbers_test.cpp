#include "core/units/pitch_parser.h"
#include "tests/support/suite.h"
#include "tests/ui/state_numbers.h"
#include "ui/files/document_file.h"

#include <QRegularExpression>

namespace pitchsail {
namespace {

/// "One" and "two" are left out, since they are more often grammar than quantities.
const QMap<QString, int> &numberWords()
{
    static const QMap<QString, int> words{
        {"three", 3},  {"four", 4},   {"five", 5},      {"six", 6},           {"seven", 7},      {"eight", 8},
        {"nine", 9},   {"ten", 10},   {"eleven", 11},   {"twelve", 12},       {"twenty", 20},    {"thirty", 30},
        {"forty", 40}, {"fifty", 50}, {"hundred", 100}, {"two hundred", 200}, {"thousand", 1000}};
    return words;
}

/// Every figure with its unit, ratio, note name and number word, in order.
QList<QRegularExpressionMatch> numbersIn(const QString &text)
{
    static const QRegularExpression pattern(
        R"(\b(?<note>[A-G]\d)\b|\b(?<above>\d+):(?<below>\d+))"
        R"(|(?<xi>ξ = )?(?<!Tone )\b(?<figure>\d+(?:\.(?<decimals>\d+))?)(?: ?(?<unit>Hz|ms|cents|peaks|s\b|°))?)"
        R"(|\b(?<word>(?i))"
        + numberWords().keys().join('|') + R"()\b)");
    QList<QRegularExpressionMatch> found;
    for (const QRegularExpressionMatch &match : pattern.globalMatch(text))
        found << match;
    return found;
}

/// In the right unit, and to the digits given.
bool saysNumber(const QRegularExpressionMatch &written, const LessonNumber &number)
{
    const auto is = [&](const QString &unit, double value, double tolerance) {
        return number.unit == unit && std::abs(value - number.value) < tolerance;
    };
    constexpr double exactly = 1e-9;
    if (written.hasCaptured(u"note"))
        return is("note", parseNote(written.captured().toStdString()).midi, exactly);
    if (written.hasCaptured(u"above"))
        return is("ratio", written.captured("above").toDouble() / written.captured("below").toDouble(), exactly);
    if (written.hasCaptured(u"word"))
        return is("", numberWords().value(written.captured().toLower()), exactly);
    const double figure = written.captured("figure").toDouble();
    if (written.hasCaptured(u"xi"))
        return is("ξ", figure, 0.00005);
    return is(written.captured("unit"), figure, 0.5 * std::pow(10, -written.captured("decimals").size()));
}

QString describedNumber(const LessonNumber &number)
{
    return QString("%1 is %2 %3").arg(number.name).arg(number.value, 0, 'g', 8).arg(number.unit).trimmed();
}

/// Empty if the text quotes just these numbers, in this order.
QString misquotation(const QString &text, const std::vector<LessonNumber> &numbers)
{
    const QList<QRegularExpressionMatch> written = numbersIn(text);
    for (int place = 0; place < countOf(written); ++place) {
        if (place == countOf(numbers))
            return "nothing in lesson_numbers.cpp accounts for " + written[place].captured();
        if (!saysNumber(written[place], numbers[place]))
            return "the text has " + written[place].captured() + ", but " + describedNumber(numbers[place]);
    }
    if (countOf(written) < countOf(numbers))
        return "the text does not say that " + describedNumber(numbers[written.size()]);
    return {};
}

QString withSwapped(QString text, const QRegularExpressionMatch &earlier, const QRegularExpressionMatch &later)
{
    text.replace(later.capturedStart(), later.capturedLength(), earlier.captured());
    return text.replace(earlier.capturedStart(), earlier.capturedLength(), later.captured());
}

QString allWordsOf(const LessonStep &step)
{
    return QStringList{step.title, step.text, step.question, step.answer}.join('\n');
}

} // namespace

class LessonNumbersTest : public QObject {
    Q_OBJECT

    struct Step {
        QString text;
        std::vector<LessonNumber> numbers;
    };
    std::map<QString, Step> m_steps;

    void addRowForEachStep() const
    {
        QTest::addColumn<QString>("name");
        for (const auto &[name, step] : m_steps)
            QTest::newRow(qPrintable(name)) << name;
    }

private slots:
    void initTestCase()
    {
        Results results(Results::Mode::Blocking);
        QVERIFY(builtInLessons().size() >= 21);
        for (const BuiltIn &lesson : builtInLessons()) {
            for (const LessonStep &step : lesson.document.steps) {
                const QString name = lesson.name + '/' + step.title;
                QVERIFY2(!m_steps.contains(name), qPrintable(name));
                const State solution = step.solution.value_or(step.state);
                m_steps[name].text = allWordsOf(step);
                m_steps[name].numbers =
                    numbersOfStep(lesson.name, step.title, {step.state, results}, {solution, results});
            }
        }
    }

    void theCheckCatchesAWrongNumber_data()
    {
        QTest::addColumn<QString>("right");
        QTest::addColumn<QString>("wrong");
        QTest::newRow("last digit") << "5.1 ms"
                                    << "5.2 ms";
        QTest::newRow("too many digits") << "5.1 ms"
                                         << "5.10 ms";
        QTest::newRow("unit") << "200 Hz"
                              << "200 ms";
        QTest::newRow("no unit") << "200 Hz"
                                 << "200";
        QTest::newRow("left out") << ", Six"
                                  << "";
        QTest::newRow("unaccounted for") << "Six"
                                         << "Six, 200 Hz";
        QTest::newRow("symmetry") << "ξ = 0.5"
                                  << "ξ = 1";
        QTest::newRow("ratio") << "4:5"
                               << "5:4";
        QTest::newRow("note") << "C4"
                              << "C5";
        QTest::newRow("word") << "Six"
                              << "Seven";
    }

    void theCheckCatchesAWrongNumber()
    {
        QFETCH(QString, right);
        QFETCH(QString, wrong);
        const std::vector<LessonNumber> numbers{{"a tone", "Hz", 200},    {"a period", "ms", 5.13},
                                                {"a symmetry", "ξ", 0.5}, {"a ratio", "ratio", 0.8},
                                                {"a note", "note", 60},   {"a count", "", 6}};
        QString text = "T2 at 200 Hz, 5.1 ms, ξ = 0.5, 4:5, C4, Six";
        QCOMPARE(misquotation(text, numbers), QString());
        QVERIFY(!misquotation(text.replace(right, wrong), numbers).isEmpty());
    }

    void everyNumberIsItsQuantity_data() const { addRowForEachStep(); }

    void everyNumberIsItsQuantity()
    {
        QFETCH(QString, name);
        const QString fault = misquotation(m_steps.at(name).text, m_steps.at(name).numbers);
        QVERIFY2(fault.isEmpty(), qPrintable(fault));
    }

    void theProgramAgreesWithEveryQuantity_data() const { addRowForEachStep(); }

    void theProgramAgreesWithEveryQuantity()
    {
        QFETCH(QString, name);
        for (const LessonNumber &number : m_steps.at(name).numbers) {
            for (const auto &[value, tolerance] : number.readings) {
                const QString given = value ? QString::number(*value, 'g', 8) : QString("nothing");
                QVERIFY2(value && std::abs(*value - number.value) <= tolerance,
                         qPrintable(describedNumber(number) + ", but the program gives " + given));
            }
        }
    }

    void noTwoNumbersOfAStepCanBeSwapped()
    {
        for (const auto &[name, step] : m_steps) {
            const QList<QRegularExpressionMatch> written = numbersIn(step.text);
            for (int later = 0; later < countOf(written); ++later) {
                for (const QRegularExpressionMatch &earlier : written.first(later)) {
                    const QString swapped = withSwapped(step.text, earlier, written[later]);
                    const bool isUnchanged = swapped.compare(step.text, Qt::CaseInsensitive) == 0;
                    QVERIFY2(isUnchanged || !misquotation(swapped, step.numbers).isEmpty(), qPrintable(swapped));
                }
            }
        }
    }
};

PITCHSAIL_SUITE(LessonNumbersTest)

} // namespace pitchsail

#include "lesson_numbers_test.moc"
