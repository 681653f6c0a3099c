#include "core/recording/live_analysis.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include "ui/export/figure_exporter.h"

namespace pitchsail {
namespace {

/// Cancels the work as soon as it has given a part of its answer.
template <class Ask>
bool cancelOncePartial(Results &results, Ask ask)
{
    QObject whileWaiting;
    QObject::connect(&results, &Results::changed, &whileWaiting, [&] {
        if (ask().completeness == Completeness::Partial && ask().running)
            results.cancelAll();
    });
    return QTest::qWaitFor([&] { return !ask().running; }, 60000) && ask().cancelled;
}

QByteArray exported(Results &shared, const QString &figure, const State &state, FileFormat format)
{
    return FigureExporter(Results::Mode::Blocking, &shared).bytes({.panels = {{figure, state}}}, format);
}

} // namespace

class OutcomeTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;

private slots:
    void aCancelledAnalysisIsPartialAndAnExportFinishesIt()
    {
        const Samples note = soundOfTones(sawtoothOf(69), 1);
        Samples sound = soundOfTones(sawtoothOf(60), 1);
        sound.resize(static_cast<std::size_t>(60) * workingRate);
        sound.insert(sound.end(), note.begin(), note.end());
        State state;
        state.openRecording(m_scratch.writeSound("late.wav", sound));
        state.view.cursor = Seconds(60.5);
        Results results(Results::Mode::Background);
        QVERIFY(cancelOncePartial(results, [&] { return results.recording.analysis(state.recording); }));
        QCOMPARE(results.recording.analysis(state.recording).completeness, Completeness::Partial);
        QVERIFY(noticeOf(results.consult([&] { results.recording.atCursor.notes(state); }).leastComplete)
                    .contains("cancelled"));
        QVERIFY(exported(results, "moment-grid", state, FileFormat::Svg).contains("finds A4"));
        state.view.cursor = Seconds(0.5);
        QCOMPARE(results.recording.atCursor.notes(state),
                 std::vector{Note{60}}); // the part that was analysed has its notes

        // What is made of a part is a part too.
        QTRY_VERIFY(!results.intervals.melody(state).running);
        QCOMPARE(results.intervals.melody(state).completeness, Completeness::Partial);
        results.retry(false);
        QTRY_VERIFY_WITH_TIMEOUT(results.intervals.melody(state).isComplete(), 60000);
    }

    void aCancelledPitchMapIsNotExportedCoarse()
    {
        State state;
        state.complex.load({{1, Hertz(200)}, {1, Hertz(300)}});
        Results results(Results::Mode::Background);
        QVERIFY(cancelOncePartial(results, [&] { return results.complex.pitchMap(state.complex); }));
        QVERIFY(results.complex.pitchMap(state.complex).value->columns < 360);
        QCOMPARE(exported(results, "pitch-map", state, FileFormat::Csv).count('\n'), 1 + 360 * 200);
    }

    void anAnswerToAnEarlierRequestIsStale()
    {
        ComplexState complex;
        Results results(Results::Mode::Background);
        QCOMPARE(results.complex.phaseResponse(complex).completeness, Completeness::Missing);
        QTRY_VERIFY(results.complex.phaseResponse(complex).isComplete());
        complex.set({ParameterKind::Frequency, 1}, 702);
        QCOMPARE(results.complex.phaseResponse(complex).completeness, Completeness::Stale);
        results.cancelAll();
        Results exporting(Results::Mode::Blocking);
        exporting.adopt(results);
        QVERIFY(exporting.complex.phaseResponse(complex).isComplete());
        QVERIFY(exporting.complex.phaseResponse(complex).value != results.complex.phaseResponse(complex).value);
    }

    void thePitchHeardInAnEarlierSoundIsStale()
    {
        Results results(Results::Mode::Background);
        ComplexState complex;
        const auto useSine = [&](double hertz) { complex.load({{1, Hertz(hertz)}}); };
        const auto progress = [&] {
            return results.consult([&] { results.complex.hearing.percept(complex); }).leastComplete;
        };
        const auto hertz = [&] { return results.complex.hearing.heardPitches(complex).at(0).value(); };
        useSine(300);
        QTRY_VERIFY(progress().isComplete());

        // A step of a drag is not waited for, and raises no notice.
        useSine(500);
        QCOMPARE(progress().completeness, Completeness::Stale);
        QNEAR(hertz(), 300, 10);
        QCOMPARE(noticeOf(progress()), "");
        QTRY_VERIFY(progress().isComplete());
        QNEAR(hertz(), 500, 10);

        // Cancelled work would never catch up, so that is said, and F5 mends it.
        useSine(700);
        results.complex.hearing.percept(complex);
        results.cancelAll();
        QVERIFY(noticeOf(progress()).startsWith("Out of date: cancelled"));
        results.retry(false);
        QTRY_VERIFY(progress().isComplete());
        QNEAR(hertz(), 700, 10);
    }

    void theEarFollowsADragThatNeverPausesAndEndsOnItsLastSound()
    {
        Results results(Results::Mode::Background);
        ComplexState complex;
        const auto heardAt = [&](double hertz) {
            complex.load({{1, Hertz(hertz)}});
            const std::vector<Hertz> heard = results.complex.hearing.heardPitches(complex);
            return heard.empty() ? 0 : heard[0].value();
        };
        double hertz = 300; // the drag begins before there is any answer
        QVERIFY(QTest::qWaitFor(
            [&] {
                hertz += 0.001;
                return heardAt(hertz) > 290;
            },
            30000));
        hertz = 600;
        QVERIFY(QTest::qWaitFor(
            [&] {
                hertz += 0.001;
                return heardAt(hertz) > 590;
            },
            30000));
        heardAt(800);
        heardAt(450);
        QTRY_VERIFY(!results.isWorking());
        QNEAR(heardAt(450), 450, 5);
    }

    void aTakeThatIsStillGrowingCannotBeExported()
    {
        State state;
        state.openRecording(m_scratch.path("take.wav"));
        Results results(Results::Mode::Background);
        results.recording.setTake(state.recording.path,
                                  std::make_shared<Recording>(LiveAnalysis({}).append(sineOf(440))));
        QVERIFY(results.recording.analysis(state.recording).live);
        QREFUSED(exported(results, "piano-roll", state, FileFormat::Svg), "still listening");
    }

    void anExportReadsAFileAgainIfItHasChanged()
    {
        State state;
        state.openRecording(m_scratch.writeSound("again.wav", soundOfTones(sawtoothOf(69), 1)));
        Results results(Results::Mode::Background);
        QTRY_VERIFY(results.recording.analysis(state.recording).isComplete());
        m_scratch.writeSound("again.wav", soundOfTones(sawtoothOf(72), 1.5));
        QVERIFY(exported(results, "moment-grid", state, FileFormat::Svg).contains("finds C5"));
    }
};

PITCHSAIL_SUITE(OutcomeTest)

} // namespace pitchsail

#include "outcome_test.moc"
