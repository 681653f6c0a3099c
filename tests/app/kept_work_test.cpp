#include "tests/app/dialog_answers.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/figures/catalogue.h"
#include "ui/files/document_file.h"
#include "ui/lessons/lesson_panel.h"
#include "ui/views/export_dialog.h"
#include "ui/workspaces/workspace_page.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScreen>
#include <QScrollBar>
#include <QSettings>
#include <QStandardPaths>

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

class KeptWorkTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;

private slots:
    void init() { QTest::failOnWarning(QRegularExpression(".")); }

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
        driver.choose("Challenge", "The pitch by vector addition");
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
        driver.click("Resume");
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
        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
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
        driver.click("B");
        driver.loadPreset("C4");
        QVERIFY(driver.window.page().shownAnswer().detail.contains("−236 ¢ from that of A, 229.145 Hz"));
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
        const Finished made = runInShell(command, m_scratch.path());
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
};

PITCHSAIL_SUITE(KeptWorkTest)

} // namespace pitchsail

#include "kept_work_test.moc"
