#include "tests/app/dialog_answers.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/files/document_file.h"
#include "ui/workspaces/workspace_page.h"

#include <QCheckBox>
#include <QComboBox>
#include <QStandardPaths>

namespace pitchsail {
namespace {

Document lessonNamed(const QString &name)
{
    return loadDocument(PITCHSAIL_SOURCE_FOLDER "/tests/samples/lessons/" + name + ".pitchsail");
}

QString challengeShown(Driver &driver)
{
    return driver.control<QComboBox>("Challenge")->currentText();
}

} // namespace

class LessonWritingTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;

    bool saveAndReopen(Driver &driver)
    {
        DocumentFiles &files = driver.window.files();
        const QString path = m_scratch.path("own.pitchsail");
        const bool reopened = files.saveTo(path) && files.startNew() && files.open(path);
        Driver::settle();
        return reopened;
    }

private slots:
    void settingTheSameSolutionAgainKeepsEveryGoal_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("challenge");
        QTest::addColumn<QString>("note");
        QTest::newRow("own tolerance") << "symmetry"
                                       << "The symmetry ξ"
                                       << "The symmetry ξ: 0.5 ± 0.01";
        QTest::newRow("two quantities") << "vectors"
                                        << "Whether the sum is grey"
                                        << "Whether the sum is grey: yes\nThe frequency ratio of the pair: 1.5 ± 0.001";
        QTest::newRow("two of many values") << "shapes"
                                            << "The cells that sound"
                                            << "The cells that sound: C5 F4";
    }
    void settingTheSameSolutionAgainKeepsEveryGoal()
    {
        QFETCH(const QString, name);
        QFETCH(const QString, challenge);
        QFETCH(const QString, note);
        Driver driver;
        driver.window.startLesson(lessonNamed(name));
        QVERIFY(saveAndReopen(driver));
        driver.window.lessons().goTo(3);
        driver.window.lessons().reveal();
        driver.click("Write steps");
        const Answers user({});
        driver.click("Set the solution");
        QVERIFY(user.allGiven());
        QVERIFY(driver.window.lessons().step()->goals == lessonNamed(name).steps[3].goals);
        QCOMPARE(challengeShown(driver), challenge);
        QVERIFY(showsLabel(driver.window, "To be solved:\n" + QString(note).replace(" ± ", "\u00A0±\u00A0")));
        driver.window.lessons().goTo(0);
        QCOMPARE(challengeShown(driver), "None");
    }

    void aGoalFollowsItsSolutionAndGoesOnlyWhenTheTeacherSaysSo()
    {
        Driver driver;
        driver.click("Lessons");
        driver.click("Write steps");
        driver.click("Capture");
        const auto goalsAfter = [&](const QString &challenge, const QStringList &answers) {
            const Answers user(answers);
            driver.choose("Challenge", challenge);
            driver.click("Set the solution");
            QStringList goals;
            for (const Goal &goal : driver.window.lessons().step()->goals)
                goals << goal.quantity + ' ' + QString::number(goal.value);
            return user.allGiven() ? goals.join(", ") : "other questions: " + user.asked;
        };
        driver.loadPreset("C4");
        QCOMPARE(goalsAfter("The pitch by vector addition", {}), "pitch_hz 200");
        QCOMPARE(goalsAfter("None", {"Cancel"}), "pitch_hz 200");
        QCOMPARE(goalsAfter("None", {"Keep"}), "pitch_hz 200");
        QCOMPARE(goalsAfter("Whether the sum is grey", {"Add"}), "pitch_hz 200, grey 0");
        driver.loadPreset("C5");
        QCOMPARE(goalsAfter("Whether the sum is grey", {}), "pitch_hz 150, grey 0");
        QCOMPARE(goalsAfter("None", {"Remove"}), "");
    }

    void anAuthorIsLedThroughAChallengeAndCanTryIt()
    {
        Driver driver;
        driver.click("Lessons");
        driver.click("Write steps");
        const auto placeOfButtons = [&] {
            return std::pair(driver.control("Capture")->mapTo(&driver.window, QPoint()),
                             driver.control("Set the solution")->mapTo(&driver.window, QPoint()));
        };
        const auto places = placeOfButtons();
        driver.loadPreset("C4");
        driver.click("Capture");
        QCOMPARE(placeOfButtons(), places);
        driver.choose("Challenge", "The pitch by vector addition");
        QVERIFY(showsLabel(driver.window, "Now solve it on screen"));
        driver.click("Set the solution");
        QVERIFY(driver.window.message().contains("already solved"));
        driver.loadPreset("C5");
        driver.click("Set the solution");
        QCOMPARE(placeOfButtons(), places);

        driver.click("Try this step as a student");
        QVERIFY(showsLabel(driver.window, "○ A challenge: not solved yet"));
        driver.loadPreset("C5");
        QVERIFY(showsLabel(driver.window, "✓ Solved"));
    }

    void anAuthorSaysHowNearIsNearEnough()
    {
        Driver driver;
        driver.window.startLesson(lessonNamed("symmetry"));
        driver.click("New lesson");
        QCOMPARE(driver.window.lessons().count(), 0);
        driver.loadPreset("C1");
        driver.click("Capture");
        driver.choose("Challenge", "The frequency of the lowest tone");
        driver.type("Frequency of T1, typed", "500");
        driver.click("Set the solution");
        const auto tolerance = [&] { return driver.window.lessons().step()->goals.at(0).tolerance; };
        driver.type("Near enough, ±", "± 7,5 hz");
        QCOMPARE(tolerance(), 7.5);
        driver.type("Near enough, ±", "-3");
        QVERIFY(driver.window.message().contains("from 0"));
        QCOMPARE(tolerance(), 7.5);
        driver.type("Near enough, ±", "100"); // C1's lowest tone is at 600 Hz
        QVERIFY(driver.window.message().contains("already solved"));
        driver.type("Near enough, ±", "7.5");
        driver.click("Try this step as a student");
        driver.type("Frequency of T1, typed", "508");
        QVERIFY(showsLabel(driver.window, "○"));
        driver.type("Frequency of T1, typed", "507");
        QVERIFY(showsLabel(driver.window, "✓"));
    }

    void aStepCanKeepItsReadingsBackUntilItsAnswer()
    {
        Driver driver;
        driver.trigger("Write a new lesson");
        driver.loadPreset("C4");
        driver.click("Capture");
        driver.view("waveform");
        const auto saysThePeriod = [&] {
            Driver::settle();
            return driver.control("Figure in view 1")->accessibleDescription().contains("5 ms");
        };
        QVERIFY(saysThePeriod() && driver.vectorPitch().startsWith("200 Hz"));
        driver.control<QCheckBox>("Hide the readings until Reveal")->click();
        QVERIFY(saveAndReopen(driver));
        QCOMPARE(driver.headline(), "Make your prediction");
        QVERIFY(!saysThePeriod());
        Driver::press(Qt::Key_PageDown);
        QVERIFY(saysThePeriod() && driver.vectorPitch().startsWith("200 Hz"));
    }

    void aReopenedLessonStartsAtItsStartAndOffersTheStepThatWasOn()
    {
        const Document lesson = lessonNamed("symmetry");
        Driver driver;
        driver.window.startLesson(lesson);
        driver.window.lessons().goTo(3);
        driver.window.lessons().reveal();
        QVERIFY(!driver.window.files().isModified());
        driver.type("Frequency of T1, typed", "333");
        QVERIFY(saveAndReopen(driver));
        QVERIFY(showsLabel(driver.window, lesson.steps[0].text) && !driver.window.files().isModified());
        driver.click("Resume");
        QCOMPARE(driver.state().complex.tones[0].tone.frequency.value(), 333);
        QVERIFY(showsLabel(driver.window, lesson.steps[3].text));
        QVERIFY(showsLabel(driver.window, "The solution is shown. " + lesson.steps[3].answer));
    }

    void aRecoveredLessonShowsTheStepThatWasOn()
    {
        const Document lesson = lessonNamed("symmetry");
        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
        {
            Driver crashed;
            crashed.window.startLesson(lesson);
            crashed.window.lessons().goTo(2);
            crashed.session().editor().editDocument("Typing", [](Document &document) { document.title = "Mine"; });
            QTRY_VERIFY(!QDir(folder.path()).entryList({"*.pitchsail"}).isEmpty());
            const QString copy = folder.filePath(folder.entryList({"*.pitchsail"}).first());
            for (const QString ending : {"", ".origin"}) // as a crash would leave them, with no lock
                QVERIFY(QFile::copy(copy + ending, folder.filePath("left.pitchsail" + ending)));
        }
        Driver driver;
        const Answers user({"Yes"});
        driver.window.begin({});
        Driver::settle();
        QVERIFY(showsLabel(driver.window, "Mine · step 3 of 4"));
        QVERIFY(showsLabel(driver.window, lesson.steps[2].text));
    }

    void anOlderLessonShowsTheStepOfItsSceneOrSaysThatThereIsNone()
    {
        Driver driver;
        const LessonPlayer &player = driver.window.lessons();
        const auto openWithScene = [&](Document lesson, const State &scene) {
            lesson.state = scene;
            saveDocument(m_scratch.path("older.pitchsail"), lesson);
            driver.window.files().open(m_scratch.path("older.pitchsail"));
            Driver::settle();
            if (showsLabel(driver.window, "This lesson was left"))
                driver.click("Resume");
        };
        const Document lesson = lessonNamed("symmetry");
        for (int index = 0; index < lesson.steps.size(); ++index) {
            openWithScene(lesson, lesson.steps[index].state);
            QCOMPARE(player.index(), index);
            QCOMPARE(driver.window.page().controls().openGroups(), lesson.steps[index].controls);
            QVERIFY(!player.isRevealed() && !driver.window.files().isModified());
        }
        State scene = lesson.steps[3].solution.value_or(State());
        scene.view.cameras["cube"] = {Phase(12), Phase(34)};
        openWithScene(lesson, scene);
        QVERIFY(player.index() == 3 && player.isRevealed());

        scene.complex.tones[0].tone.frequency = Hertz(333);
        openWithScene(lesson, scene);
        QVERIFY(showsLabel(driver.window, "This scene is not one of the lesson's steps"));
        QVERIFY(!showsLabel(driver.window, lesson.steps[0].text));
        Driver::press(Qt::Key_PageDown);
        QVERIFY(showsLabel(driver.window, lesson.steps[0].text) && driver.state() == lesson.steps[0].state);
    }

    void deletingAStepShowsTheNextWithItsOwnScene()
    {
        const Document lesson = lessonNamed("symmetry");
        Driver driver;
        driver.window.startLesson(lesson);
        driver.click("Write steps");
        driver.click("Delete this step");
        QCOMPARE(driver.window.lessons().step()->text, lesson.steps[1].text);
        QVERIFY(driver.state() == lesson.steps[1].state);
    }
};

PITCHSAIL_SUITE(LessonWritingTest)

} // namespace pitchsail

#include "lesson_writing_test.moc"
