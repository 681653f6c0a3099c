#include "tests/support/driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>

namespace pitchsail {
namespace {

void dropOn(QWidget &window, const QUrl &url)
{
    QMimeData data;
    data.setUrls({url});
    QDragEnterEvent enter({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&window, &enter);
    QCoreApplication::sendEvent(&window, &drop);
    Driver::settle();
}

} // namespace

class WorkspacesTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;

private slots:
    void aViewSaysWhenItsResultIsOutOfDate()
    {
        Driver driver;
        const FigureView &view = driver.view("phase-response");
        const auto *notice = driver.control<QLabel>("State of the result", view.parentWidget());
        QTRY_VERIFY(view.progress().isComplete());
        QCOMPARE(notice->text(), QString());
        driver.session().editor().edit({}, [](State &state) { state.complex.set({ParameterKind::Frequency, 1}, 702); });
        driver.session().results().complex.phaseResponse(driver.state().complex);
        driver.session().results().cancelAll();
        QTRY_VERIFY(notice->text().startsWith("Out of date"));
        driver.trigger("Start cancelled work again");
        QTRY_COMPARE(notice->text(), QString());
    }

    void init() { QTest::failOnWarning(QRegularExpression(".")); }

    void draggingTheTimelineScrubsEveryView()
    {
        Driver driver;
        FigureView &timeline = driver.view("timeline");
        QVERIFY(driver.awaitRecording());
        QCOMPARE(driver.headline(), "C3  G3  E4  C5");
        const QImage heatmap = driver.screenshot(driver.view("heatmap"));
        Driver::drag(&timeline, Driver::pixelOf(timeline, {1, 0}), Driver::pixelOf(timeline, {3.7, 0}));
        QNEAR(driver.state().view.cursor.value(), 3.7, 0.02);
        QCOMPARE(driver.headline(), "F3  C4  F4  A5");
        QVERIFY(driver.view("moment-grid").accessibleDescription().contains("F3, C4, F4 and A5"));
        QVERIFY(driver.screenshot(driver.view("heatmap")) != heatmap);
        QVERIFY(!driver.session().editor().undoStack().canUndo());
    }

    void aDroppedFileOpensAndABadOneDisturbsNothing()
    {
        Driver driver;
        const QString good =
            m_scratch.writeSound(onWindows ? "a &lt;b.wav" : "a <b>.wav", soundOfTones(sawtoothOf(57), 1.5));
        dropOn(driver.window, QUrl::fromLocalFile(good));
        QVERIFY(driver.awaitRecording());
        QCOMPARE(driver.headline(), "A3");
        const State before = driver.state();
        dropOn(driver.window, QUrl::fromLocalFile(m_scratch.write("empty.wav", {})));
        QVERIFY(driver.window.message().contains("empty.wav: the file is empty"));
        dropOn(driver.window, QUrl::fromLocalFile(m_scratch.write("broken.pitchsail", "{\"pitchsail\": 1,")));
        QVERIFY(driver.window.message().contains("line 1"));
        dropOn(driver.window, QUrl("https://localhost/a.wav"));
        QVERIFY(driver.window.message().contains("Only files on this computer"));
        QVERIFY(driver.state() == before);
        dropOn(driver.window, QUrl::fromLocalFile(m_scratch.write("cut.wav", contentsOf(good).left(200000))));
        QVERIFY(driver.awaitRecording());
        QVERIFY(driver.window.message().contains("truncated"));
    }

    void aMomentGoesToTheOtherWorkspacesAndAComplexComesBack()
    {
        Driver driver;
        driver.view("timeline");
        QVERIFY(driver.awaitRecording());
        driver.openGroups({"send"});
        driver.click("Send to Grid");
        QVERIFY(driver.state().grid.notes == (std::vector<Note>{{48}, {55}, {64}, {72}}));

        driver.view("timeline");
        QTimer::singleShot(100, this, [] {
            auto *menu = qobject_cast<QMenu *>(QApplication::activePopupWidget());
            menu->actions().at(3)->trigger(); // the harmonics of E4
            menu->close();
        });
        driver.click("Send to Complex…");
        QCOMPARE(driver.state().view.workspace, Workspace::Complex);
        QNEAR(driver.state().complex.tones.at(0).tone.frequency.value(), 329.8, 0.5);

        driver.trigger("Send the complex to Recording");
        QVERIFY(driver.awaitRecording());
        QCOMPARE(driver.headline(), "E4");
        driver.click("second note");
        QTRY_VERIFY2(driver.headline().startsWith("Perfect fourth") || driver.headline().startsWith("Tritone"),
                     qPrintable(driver.headline())); // 550 cents
    }

    void selectingZoomingAndStepping()
    {
        Driver driver;
        driver.view("timeline");
        QVERIFY(driver.awaitRecording());
        driver.openGroups({"play", "timeline"});
        driver.type("Cursor, typed", "0:02");
        driver.click("From here");
        driver.type("Cursor, typed", "3 s");
        driver.click("To here");
        driver.click("Selection");
        QCOMPARE(driver.session().results().recording.passage(driver.state()), (Passage{Seconds(2), Seconds(3)}));
        driver.click("Back one frame");
        QCOMPARE(frameAt(driver.state().view.cursor), 128);
        driver.click("All");
        QCOMPARE(driver.session().results().recording.passage(driver.state()).from.value(), 0);
    }

    void theGridPlaysByMouseKeysAndNames()
    {
        Driver driver;
        FigureView &grid = driver.view("grid");
        QCOMPARE(driver.headline(), "D5 is faked");
        QTest::mouseClick(&grid, Qt::LeftButton, {}, Driver::pixelOf(grid, {2, 4}));
        Driver::settle();
        QCOMPARE(driver.headline(), "No false fundamental");
        grid.setFocus();
        for (const Qt::Key key :
             {Qt::Key_Left, Qt::Key_Left, Qt::Key_Left, Qt::Key_Left, Qt::Key_Return}) // from B4, in the middle, to D4
            Driver::press(key);
        QCOMPARE(driver.headline(), "D5 is faked");
        driver.click("Fifth on (δ)");
        QCOMPARE(driver.headline(), "A5 is faked");
        driver.type("Played", "c4, G4 Xb9");
        QVERIFY(driver.window.message().contains("“Xb9”"));
        driver.type("Played", "c4, G4");
        FigureView &keyboard = driver.view("keyboard");
        QTest::mouseClick(&keyboard, Qt::LeftButton, {}, Driver::pixelOf(keyboard, {22, 8}));
        QVERIFY(driver.state().grid.notes == (std::vector<Note>{{60}, {61}, {67}}));
    }

    void theGalleryLoadsAnExampleAndTheGraphShowsASet()
    {
        Driver driver;
        FigureView &gallery = driver.view("type-gallery");
        QTest::mouseClick(&gallery, Qt::LeftButton, {}, Driver::pixelOf(gallery, {0, 0}, 6));
        QVERIFY(driver.view("generators").accessibleDescription().endsWith("as type VII."));
        driver.type("Played", "D3 D4 A5 D6");
        FigureView &graph = driver.view("reduction-graph");
        QTest::mouseClick(&graph, Qt::LeftButton, {}, Driver::pixelOf(graph, {0.75, 2}));
        Driver::settle();
        QVERIFY2(graph.accessibleDescription().endsWith("shows the set D3 D6."),
                 qPrintable(graph.accessibleDescription()));
    }

    void aSimulationCanBeCancelledAndStartedAgain()
    {
        Driver driver;
        const FigureView &view = driver.view("prevalence");
        driver.openGroups({"simulate"});
        driver.type("Samples", "20,000");
        QTRY_VERIFY_WITH_TIMEOUT(driver.session().results().busyFraction(), 60000);
        driver.click("Cancel");
        QVERIFY(view.accessibleDescription().startsWith("Cancelled"));
        driver.type("Samples", "10");
        QTRY_VERIFY(view.accessibleDescription().contains("in 1200 random chords"));
    }

    void intervalsAreNamedAndConverted()
    {
        Driver driver;
        FigureView &ruler = driver.view("tuning-ruler");
        QCOMPARE(driver.headline(), "Major third · 386.3 cents");
        QTest::mouseClick(&ruler, Qt::LeftButton, {}, Driver::pixelOf(ruler, {700, 1}));
        Driver::settle();
        QCOMPARE(driver.headline(), "Perfect fifth · 696.6 cents");
        driver.choose("Timbre", 0);
        driver.click("The first note: harmonic 1");
        QCOMPARE(driver.headline(), "No pitch");

        driver.openGroups({"units"});
        driver.type("MIDI", "60");
        QCOMPARE(driver.control<QLineEdit>("Hertz")->text(), "261.6256");
        driver.type("Ratio", "3:2 + 5:4");
        QCOMPARE(driver.control<QLineEdit>("Cents")->text(), "1088.27");
        QCOMPARE(driver.control<QLineEdit>("Fraction")->text(), "15:8");
        driver.type("Hertz", "0");
        QVERIFY(driver.window.message().contains("such as A4"));
    }

    void preferencesReachEveryView()
    {
        Driver driver;
        driver.session().editor().edit("notation", [](State &state) {
            state.notation = {concertA, NoteLanguage::FixedDo, PitchUnit::InMidi, false, 3};
        });
        QCOMPARE(driver.vectorPitch(), "60.13 midi · Do3 +13 ¢");
        QVERIFY(driver.view("grid").accessibleDescription().contains("Re3 La4 Re5"));
    }
};

PITCHSAIL_SUITE(WorkspacesTest)

} // namespace pitchsail

#include "workspaces_test.moc"
