#include "core/complex/equilibrium.h"
#include "core/complex/fundamental.h"
#include "core/units/pitch_parser.h"
#include "core/units/tunings.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/document/document_file.h"

#include "tests/ui/complex_facts.h"
#include "ui/figures/catalogue.h"
#include "ui/lessons/quantities.h"

namespace pitchsail {
namespace {

void addIntervalFacts(const State &state, Results &results, Facts &facts)
{
    const IntervalReading reading = results.interval(state).value();
    const HarmonicMeeting &meeting = reading.method2.best;
    for (const Hertz hertz :
         {state.intervals.first.pitch, state.intervals.second.pitch, meeting.first.frequency, meeting.beatRate()})
        facts["Hz"].push_back(hertz.value());
    facts["cents"].push_back(reading.method1.size.value());
    facts[":"].push_back(meeting.interval.ratio.value());
    facts[""].insert(facts[""].end(),
                     {reading.method1.position, 1.0 * meeting.first.number, 1.0 * meeting.second.number});
    if (state.view.shownFigures().contains("two-tonics")) {
        facts["Hz"].push_back(transposed(Note{60}.frequency(), degreeSize(TuningSystem::Equal, 4)).value());
        facts["note"] = {55, 60, 64};
    }
}

void addFacts(const State &state, Results &results, Facts &facts)
{
    if (state.view.workspace == Workspace::Complex)
        return addComplexFacts(state, results, facts);
    if (state.view.workspace == Workspace::Intervals)
        return addIntervalFacts(state, results, facts);
    facts["s"].push_back(state.view.cursor.value());
    for (const Note note : state.view.workspace == Workspace::Grid ? soundedBy(NoteSet(state.grid.notes)).notes()
                                                                   : results.notesAtCursor(state))
        facts["note"].push_back(note.midi);
}

/// The numbers and note names in a text that no fact of the right unit bears out, to the digits given.
QStringList unfounded(const QString &text, Facts facts)
{
    static const QRegularExpression quoted(
        R"(\b([A-G]\d)\b|\b(\d+):(\d+)|(ξ = )?\b(\d+(?:\.(\d+))?)(?: ?(Hz|ms|cents|peaks|s\b|°))?)");
    QStringList wrong;
    for (const QRegularExpressionMatch &match : quoted.globalMatch(text)) {
        QString unit = match.hasCaptured(4) ? "ξ" : match.captured(7);
        double value = match.captured(5).toDouble();
        double tolerance = unit == "ξ" ? 0.00005 : 0.5 * std::pow(10, -match.captured(6).size());
        if (match.hasCaptured(1))
            std::tie(unit, value, tolerance) = std::tuple("note", parseNote(match.captured(1).toStdString()).midi, 0);
        if (match.hasCaptured(2))
            std::tie(unit, value, tolerance) =
                std::tuple(":", match.captured(2).toDouble() / match.captured(3).toDouble(), 1e-9);
        if (std::ranges::none_of(facts[unit], [&](double fact) { return std::abs(fact - value) <= tolerance; }))
            wrong << match.captured();
    }
    return wrong;
}

} // namespace

class LessonTest : public QObject {
    Q_OBJECT
    Results m_results{Results::Mode::Blocking};

private slots:
    void theCheckCatchesAWrongNumber()
    {
        QCOMPARE(unfounded("T2 at 200 Hz, 5.1 ms, ξ = 0.5, 4:5, C4", {{"Hz", {200}}, {"ms", {5}}, {"", {0.5}}}).size(),
                 4);
    }

    void everyStepSaysWhatTheModelsDo_data()
    {
        QTest::addColumn<int>("lesson");
        QTest::addColumn<int>("index");
        QVERIFY(builtInLessons().size() >= 11);
        for (int lesson = 0; lesson < countOf(builtInLessons()); ++lesson) {
            for (int index = 0; index < builtInLessons()[lesson].document.steps.size(); ++index)
                QTest::addRow("%s %d", qPrintable(builtInLessons()[lesson].name), index + 1) << lesson << index;
        }
    }

    void everyStepSaysWhatTheModelsDo()
    {
        QFETCH(int, lesson);
        QFETCH(int, index);
        const LessonStep &step = builtInLessons()[lesson].document.steps[index];
        Facts facts;
        addFacts(step.state, m_results, facts);
        if (step.solution)
            addFacts(*step.solution, m_results, facts);
        QCOMPARE(unfounded(step.text + ' ' + step.question + ' ' + step.answer, facts), QStringList());
        for (const QString &name : step.state.view.shownFigures())
            QCOMPARE(figureNamed(name).workspace, step.state.view.workspace);
        QVERIFY(step.question.isEmpty() || !step.answer.isEmpty());
        if (!step.goals.empty()) {
            QVERIFY(!goalsMet(step.goals, step.state, m_results));
            QVERIFY(goalsMet(step.goals, step.solution.value(), m_results));
        }
    }
};

PITCHSAIL_SUITE(LessonTest)

} // namespace pitchsail

#include "lesson_test.moc"
