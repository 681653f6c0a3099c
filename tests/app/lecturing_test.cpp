#include "tests/app/dialog_answers.h"
#include "tests/support/fixtures.h"
#include "tests/support/student_results.h"
#include "tests/support/suite.h"
#include "ui/workspaces/workspace_page.h"

#include <QDropEvent>
#include <QListWidget>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QPushButton>

namespace pitchsail {
namespace {

QStringList stepTitlesIn(Driver &driver)
{
    QStringList titles;
    for (const LessonStep &step : driver.session().editor().document().steps)
        titles << step.title;
    return titles;
}

void writeInBox(Driver &driver, const QString &box, const QString &text)
{
    QTest::keyClicks(driver.control<QPlainTextEdit>(box), text);
    Driver::settle();
}

} // namespace

class LecturingTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;

private slots:
    void oneKeyComesBackFromAnyDetour_data()
    {
        QTest::addColumn<QString>("detour");
        QTest::addColumn<Qt::Key>("key");
        QTest::newRow("a demonstration") << "demonstration" << Qt::Key_Backspace;
        QTest::newRow("a recording") << "recording" << Qt::Key_PageDown;
        QTest::newRow("the microphone") << "microphone" << Qt::Key_PageUp;
        QTest::newRow("a view") << "spectrogram" << Qt::Key_Backspace;
        QTest::newRow("another lesson") << "Lesson: Two ears" << Qt::Key_PageDown;
    }

    void oneKeyComesBackFromAnyDetour()
    {
        QFETCH(QString, detour);
        QFETCH(Qt::Key, key);
        Driver driver;
        driver.trigger("The missing fundamental");
        Driver::press(Qt::Key_F5);
        driver.type("Level of H2, typed", "0.7");
        driver.window.page().setFocus();
        const State left = driver.state();
        if (detour == "demonstration") {
            driver.trigger("Shepard");
        } else if (detour == "recording") {
            driver.window.files().open(m_scratch.writeSound("a.wav", sineOf(440)));
        } else if (detour == "microphone") {
            Driver::press(Qt::Key_M, Qt::ControlModifier);
            QTRY_VERIFY(driver.session().results().recording.isLive(driver.state().recording));
        } else {
            onNextDialog([&](QWidget &dialog) {
                QTest::keyClicks(dialog.findChild<QLineEdit *>(), detour);
                QTest::keyClick(dialog.findChild<QLineEdit *>(), Qt::Key_Return);
            });
            driver.click("Search");
            driver.window.activateWindow();
            QVERIFY(QTest::qWaitForWindowActive(&driver.window));
        }
        Driver::settle();
        QVERIFY(driver.state() != left && driver.headline() != "Make your prediction");
        QVERIFY(showsLabel(driver.window, "A detour"));
        Driver::press(key);
        QVERIFY(driver.state() == left && !driver.session().sound().isListening());
        QVERIFY(driver.window.lessons().index() == 0 && !driver.window.lessons().isRevealed());
        QCOMPARE(driver.headline(), "Make your prediction");
    }

    void aDetourIsNotUnsavedWorkAndHasNothingOfTheStep()
    {
        Driver driver;
        driver.trigger("The missing fundamental");
        driver.window.lessons().goTo(2); // which has noise
        driver.window.files().open(m_scratch.writeSound("a.wav", sineOf(440)));
        QVERIFY(driver.state().complex == ComplexState());
        Driver::press(Qt::Key_Backspace);
        QVERIFY(driver.state().complex.masker && !driver.window.files().isModified());
    }

    void aSecondSoundAndAnOpenRecordingOutlastPageDown()
    {
        Driver driver;
        const QString sound = m_scratch.writeSound("a.wav", sineOf(440));
        driver.window.files().open(sound);
        driver.trigger("Beats and periods");
        driver.click("B");
        for (int presses = 0; presses < 2; ++presses) {
            Driver::press(Qt::Key_PageDown);
            QCOMPARE(driver.state().complex.pinned.at(1).frequency.value(), 204);
            QCOMPARE(driver.state().recording.path, sound);
        }
        Driver::press(Qt::Key_R, Qt::ControlModifier);
        QVERIFY(driver.state().complex.pinned.empty());
    }

    void thePenDrawsOverTheCubeAndIsRubbedOutByTheNextStep()
    {
        Driver driver;
        driver.trigger("From tone to colour");
        Driver::press(Qt::Key_F5);
        const State before = driver.state();
        FigureView &cube = driver.view(figures::colourCube);
        const QPoint middle(cube.width() / 3, cube.height() / 2);
        driver.click("Pen");
        Driver::drag(&cube, middle - QPoint(40, 0), middle + QPoint(40, 0));
        QTRY_COMPARE(driver.screenshot(cube).pixelColor(middle), driver.session().theme().warning);
        QVERIFY(driver.state() == before);
        Driver::press(Qt::Key_PageDown);
        QTRY_VERIFY(driver.screenshot(cube).pixelColor(middle) != driver.session().theme().warning);
        driver.click("Large pointer");
        QVERIFY(QApplication::overrideCursor()->pixmap().height() >= 48);
        driver.window.setPresenting(false);
        QVERIFY(QApplication::overrideCursor() == nullptr);
    }

    void homeEndAndTheOverviewJump()
    {
        Driver driver;
        driver.trigger("Beats and periods");
        Driver::press(Qt::Key_End);
        QCOMPARE(driver.window.lessons().index(), 4);
        Driver::press(Qt::Key_Home);
        QCOMPARE(driver.window.lessons().index(), 0);
        onNextDialog([](QWidget &dialog) {
            auto *list = dialog.findChild<QListWidget *>();
            QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualItemRect(list->item(2)).center());
        });
        driver.click("Overview of the steps");
        QCOMPARE(driver.window.lessons().index(), 2);
        driver.trigger("One tone");
        driver.trigger("Beats and periods");
        QCOMPARE(driver.window.lessons().index(), 0);
        driver.click("Resume");
        QCOMPARE(driver.window.lessons().index(), 2);
    }

    void theSpeakerSeesNotesAndWhatComesNextAndMovesTheStepsValue()
    {
        Document lesson = builtInLessons()[1].document;
        lesson.steps[0].notes = "Ask for hands";
        Driver driver;
        driver.window.startLesson(lesson);
        driver.trigger("Speaker's notes");
        QWidget &notes = *driver.window.speakerNotes();
        QVERIFY(showsLabel(notes, "Ask for hands") && showsLabel(notes, "Next: One tone never beats"));
        QVERIFY(!showsLabel(*driver.window.centralWidget(), "Ask for hands"));
        driver.type("Frequency of T2, typed", "206", &notes);
        QTest::keyClick(driver.control<QLineEdit>("Frequency of T2, typed", &notes), Qt::Key_Return);
        QCOMPARE(driver.state().complex.tones[1].tone.frequency.value(), 206);
        driver.control<QPushButton>("Forward", &notes)->click();
        QVERIFY(driver.window.lessons().isRevealed());
    }

    void aLectureIsTypedAtOnceReorderedSavedAndListed()
    {
        QImage red(40, 30, QImage::Format_RGB32);
        red.fill(Qt::red);
        const QString picture = m_scratch.path("red.png");
        const QString path = m_scratch.path("mine");
        QVERIFY(red.save(picture));
        Driver driver;
        driver.trigger("Write a new lesson");
        writeInBox(driver, "The step's title", "Tones");
        driver.type("Frequency of T2, typed", "702"); // after the words
        driver.chooseFrom("Add a step", "A step with");
        writeInBox(driver, "The step's title", "Sung");
        driver.window.files().open(m_scratch.writeSound("sung.wav", sineOf(330)));
        {
            const Answers user({picture});
            driver.chooseFrom("Add a step", "A picture");
        }
        writeInBox(driver, "The step's title", "Red");
        QCOMPARE(driver.screenshot(driver.window).pixelColor(500, 400), QColor(Qt::red));
        QVERIFY(driver.control<QListWidget>("Steps")->model()->moveRow({}, 2, {}, 0));
        Driver::settle();
        QCOMPARE(stepTitlesIn(driver), (QStringList{"Red", "Tones", "Sung"}));
        QCOMPARE(driver.window.lessons().index(), 0);
        {
            const Answers user({path});
            QVERIFY(driver.window.files().save() && driver.window.files().startNew());
        }
        QVERIFY(QFile::remove(picture) && QFile::remove(m_scratch.path("sung.wav")));
        driver.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&driver.window));
        driver.window.showLessons(true);
        Driver::settle();
        auto *list = driver.control<QListWidget>("Lessons");
        QCOMPARE(list->item(1)->text(), "mine");
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualItemRect(list->item(1)).center());
        QTRY_COMPARE(driver.screenshot(driver.window).pixelColor(500, 400), QColor(Qt::red));
        Driver::press(Qt::Key_PageDown);
        QCOMPARE(driver.state().complex.tones[1].tone.frequency.value(), 702);
        Driver::press(Qt::Key_PageDown);
        QVERIFY(driver.awaitRecording());
        QTRY_COMPARE(driver.headline(), "E4");
    }

    void aNewMatchKeepsTheTonesThatAreThenChosen()
    {
        Driver driver;
        driver.trigger("Write a new lesson");
        writeInBox(driver, "The step's title", "First");
        driver.chooseFrom("Add a step", "A match by ear");
        driver.type("Frequency of T2, typed", "702");
        driver.window.lessons().goTo(0);
        const ComplexState &kept = driver.session().editor().document().steps.at(1).state.complex;
        QVERIFY(kept.matching);
        QCOMPARE(kept.tones[1].tone.frequency.value(), 702);
    }

    void thirtyResultsAreDroppedOnTheWindow()
    {
        QList<QUrl> files{QUrl::fromLocalFile(m_scratch.write("notes.txt", "not a result"))};
        for (int student = 0; student < 30; ++student)
            files << QUrl::fromLocalFile(
                m_scratch.write(QString("%1.txt").arg(student),
                                resultText(resultOfStudent(QString("S%1").arg(student), student < 21 ? 200 : 600))));
        Driver driver;
        driver.trigger("The missing fundamental");
        QMimeData data;
        data.setUrls(files);
        QDragEnterEvent enter({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&driver.window, &enter);
        QCoreApplication::sendEvent(&driver.window, &drop);
        driver.awaitResults();
        QVERIFY(driver.window.message().contains("notes.txt"));
        const QString summary = driver.views().back()->figure().summary;
        QVERIFY2(summary.contains("30, most often near 200") && summary.contains("30 limens is 6.7%"),
                 qPrintable(summary));
        for (int presses = 0; presses < 3; ++presses)
            Driver::press(Qt::Key_PageDown);
        QCOMPARE(countOf(driver.state().complex.limens), 30);
    }

    void theWindowsStaircaseEndsInALimen()
    {
        Driver driver;
        driver.click("Start the test");
        // Guessing turns often enough.
        for (int tries = 0; tries < 4000 && driver.state().complex.limens.empty(); ++tries) {
            QVERIFY(driver.control<QPushButton>("Start the test")->isChecked());
            QTest::qWait(10);
            Driver::press(Qt::Key_1);
        }
        QCOMPARE(driver.state().complex.limens.at(0).frequency.value(), 468);
        QVERIFY(showsLabel(driver.window, "Your limen is"));
    }
};

PITCHSAIL_SUITE(LecturingTest)

} // namespace pitchsail

#include "lecturing_test.moc"
