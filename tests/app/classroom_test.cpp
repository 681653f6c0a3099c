#include "tests/app/dialog_answers.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/document/document_file.h"
#include "ui/figures/catalogue.h"
#include "ui/views/export_dialog.h"
#include "ui/workspaces/workspace_page.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>
#include <QSlider>

namespace pitchsail {
namespace {

void answerWith(QMessageBox::StandardButton button)
{
    onNextDialog([button](QWidget &dialog) { dynamic_cast<QMessageBox &>(dialog).button(button)->click(); });
}

void chooseFile(const QString &path)
{
    onNextDialog([path](QWidget &dialog) {
        dialog.findChild<QLineEdit *>("fileNameEdit")->setText(path);
        static_cast<QDialog &>(dynamic_cast<QFileDialog &>(dialog)).accept();
    });
}

} // namespace

class ClassroomTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;

private slots:
    void init() { QTest::failOnWarning(QRegularExpression(".")); }

    void aClickerPlaysEveryStepOfEveryLesson()
    {
        Driver driver;
        driver.window.setPresenting(true);
        for (const BuiltIn &lesson : builtInLessons()) {
            driver.window.startLesson(lesson.document);
            for (const LessonStep &step : lesson.document.steps) {
                Driver::settle();
                QVERIFY(driver.state() == step.state);
                QVERIFY(showsLabel(driver.window, step.text));
                QCOMPARE(driver.window.page().controls().openGroups().size(), step.controls.size());
                for (const FigureView *view : driver.views())
                    QTRY_VERIFY2_WITH_TIMEOUT(!view->figure().panels.empty() || step.state.complex.matching,
                                              qPrintable(step.title), 30000);
                if (!step.question.isEmpty()) {
                    QVERIFY(!showsLabel(driver.window, step.answer));
                    Driver::press(Qt::Key_PageDown);
                    QVERIFY(showsLabel(driver.window, step.answer));
                }
                Driver::press(Qt::Key_PageDown);
            }
        }
        QVERIFY(!driver.window.files().isModified());
    }

    void aChallengeIsSolvedByKeyboardAndResetCanBeUndone()
    {
        Driver driver;
        driver.trigger("Symmetry and phase");
        driver.window.lessons().goTo(3);
        Driver::settle();
        QVERIFY(showsLabel(driver.window, "○"));
        for (int tabs = 0; QApplication::focusWidget() != driver.control<QSlider>("Phase of T2"); ++tabs) {
            QVERIFY(tabs < 80);
            Driver::press(Qt::Key_Tab);
        }
        for (int presses = 0; presses < 8; ++presses)
            Driver::press(Qt::Key_Right, Qt::ControlModifier);
        QVERIFY(showsLabel(driver.window, "✓"));
        Driver::press(Qt::Key_R, Qt::ControlModifier);
        QVERIFY(showsLabel(driver.window, "○"));
        Driver::press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(showsLabel(driver.window, "✓"));
        Driver::press(Qt::Key_PageUp);
        QCOMPARE(driver.window.lessons().index(), 2);
        Driver::press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.window.lessons().index(), 3);
    }

    void aTeacherWritesALessonAndOpensItAgain()
    {
        Driver driver;
        driver.click("Lessons");
        driver.click("Write steps");
        driver.click("Capture");
        QTest::keyClicks(driver.control<QPlainTextEdit>("What to try, and what to notice"), "<b>Listen</b>");
        driver.loadPreset("C1");
        driver.click("Capture");
        driver.loadPreset("C4");
        driver.choose("Challenge", 1);
        driver.click("Set the solution");
        driver.click("Move this step earlier");
        QVERIFY(driver.window.files().saveTo(m_scratch.path("own.pitchsail")));

        const Document saved = loadDocument(m_scratch.path("own.pitchsail"));
        QCOMPARE(saved.steps.size(), 2);
        QCOMPARE(countOf(saved.steps[0].state.complex.tones), 3);
        QNEAR(saved.steps[0].goals.at(0).value, 200, 1e-9);
        QCOMPARE(saved.steps[1].text, "<b>Listen</b>");
        driver.trigger("New");
        QVERIFY(driver.window.files().open(m_scratch.path("own.pitchsail")));
        QVERIFY(driver.session().editor().document() == saved);
        QCOMPARE(DocumentFiles::recent().first(), m_scratch.path("own.pitchsail"));
    }

    void unsavedWorkIsAskedAboutAndTheWindowComesBack()
    {
        {
            Driver driver;
            driver.loadPreset("C5");
            answerWith(QMessageBox::Cancel);
            QVERIFY(!driver.window.close());
            onNextDialog([this](QWidget &dialog) {
                chooseFile(m_scratch.path("kept"));
                dynamic_cast<QMessageBox &>(dialog).button(QMessageBox::Save)->click();
            });
            QVERIFY(driver.window.close());
        }
        Driver again;
        again.window.begin({});
        QCOMPARE(again.window.files().path(), m_scratch.path("kept.pitchsail"));
        QVERIFY(again.vectorPitch().startsWith("150 Hz"));
        QSettings().clear();
    }

    void aMovedRecordingIsAskedFor()
    {
        Document document;
        document.state.openRecording(m_scratch.path("gone.wav"));
        saveDocument(m_scratch.path("moved.pitchsail"), document);
        Driver driver;
        chooseFile(m_scratch.writeSound("found.wav", sineOf(440)));
        QVERIFY(driver.window.files().open(m_scratch.path("moved.pitchsail")));
        QVERIFY(driver.awaitRecording());
        QCOMPARE(driver.headline(), "A4");
    }

    void workIsRecoveredAfterTheProgramIsKilled()
    {
        QProcess victim;
        victim.start(QCoreApplication::applicationFilePath(), {"--edit-until-killed"});
        const QDir folder(qEnvironmentVariable("PITCHSAIL_TEST_HOME") + "/pitchsail/pitchsail/recovery");
        QTRY_VERIFY_WITH_TIMEOUT(!QDir(folder.path()).entryList({"*.pitchsail"}).isEmpty(), 60000);
        victim.kill();
        QVERIFY(victim.waitForFinished());
        {
            Driver driver;
            answerWith(QMessageBox::Yes);
            driver.window.begin({});
            QCOMPARE(driver.state().complex.tones[0].tone.frequency.value(), 333);
            QVERIFY(driver.window.files().isModified());
        }
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList());
    }

    void tonesPasteFromASpreadsheet()
    {
        Driver driver;
        QApplication::clipboard()->setText(
            "Frequency\tAmplitude\tPhase\r\n600\t0,9\t90\r\n800\t0,9\t90\r\n1000\t0,9\t90\r\n");
        driver.trigger("Paste tones");
        QVERIFY(driver.vectorPitch().startsWith("229.1 Hz"));
        driver.click("Pin");
        driver.loadPreset("C4");
        QVERIFY(driver.window.page().shownAnswer().detail.contains("−236 ¢ from the pinned 229.145 Hz"));
    }

    void theDialogItsCommandAndTheFigureAllAgree()
    {
        Driver driver;
        driver.loadPreset("C1");
        driver.click("Mute T3");
        Driver::drag(&driver.view("cube"), {100, 100}, {170, 120});
        emit driver.session().panelWanted();
        driver.window.files().open(m_scratch.writeSound("it's $here.wav", sineOf(440)));
        QVERIFY(driver.awaitRecording());
        onNextDialog([&](QWidget &dialog) {
            driver.type("Title", "it's <b> & \"x\" $(true)", &dialog);
            driver.control<QPushButton>("Copy the command", &dialog)->click();
            chooseFile(m_scratch.path("from-window.svg"));
            driver.control<QPushButton>("Save…", &dialog)->click();
        });
        driver.trigger("Export the figure");
        const QString command = QApplication::clipboard()->text();
        const Finished made = runProgram("sh", {"-c", R"(cd "$1" && PATH="$2:$PATH" && )" + command, "sh",
                                                m_scratch.path(), QCoreApplication::applicationDirPath()});
        QVERIFY2(made.status == 0, qPrintable(command + made.err));
        QVERIFY(contentsOf(m_scratch.path("cube.svg")).contains("(b) 3D heatmap"));
        QCOMPARE(contentsOf(m_scratch.path("cube.svg")).split('\n'),
                 contentsOf(m_scratch.path("from-window.svg")).split('\n'));

        const State exported = driver.state();
        driver.session().editor().replace({});
        QVERIFY(driver.window.files().open(m_scratch.path("cube.svg")));
        QVERIFY(driver.state().complex == exported.complex && driver.state().view.cameras == exported.view.cameras);
        driver.trigger("Copy the figure");
        QCOMPARE(QApplication::clipboard()->image().width(), 2008); // 170 mm at 300 dpi
    }

    void everyControlHasANameAndEveryFigureADescription()
    {
        Driver driver;
        driver.click("Lessons");
        driver.session().editor().edit("few", [](State &state) { state.grid.simulation.samples = 2; });
        for (const FigureKind &kind : catalogue()) {
            QVERIFY2(!driver.view(kind.name).accessibleDescription().isEmpty(), qPrintable(kind.name));
            QVERIFY(driver.window.minimumSizeHint().width() <= 1024 && driver.window.minimumSizeHint().height() <= 700);
        }
        int named = 0;
        for (const QWidget *widget : driver.window.centralWidget()->findChildren<QWidget *>()) {
            if ((widget->focusPolicy() & Qt::TabFocus) == 0 || widget->window() != &driver.window
                || widget->parent()->inherits("QTabBar"))
                continue;
            QVERIFY2(!widget->accessibleName().isEmpty() || !widget->isVisibleTo(widget->parentWidget())
                         || dynamic_cast<const FigureView *>(widget) != nullptr || widget->inherits("QCheckBox"),
                     widget->metaObject()->className());
            ++named;
        }
        QVERIFY(named > 150);
    }
};

PITCHSAIL_SUITE(ClassroomTest)

} // namespace pitchsail

#include "classroom_test.moc"
