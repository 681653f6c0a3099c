#include "core/recording/live_analysis.h"
#include "tests/app/dialog_answers.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/controls/dialogs.h"
#include "ui/document/document_file.h"
#include "ui/document/files.h"

#include <QPushButton>
#include <QSemaphore>

namespace pitchsail {
namespace {

/// Presses Cancel on the next dialog that shows progress.
void cancelTheWork(const std::function<void()> &then)
{
    onNextDialog([then](QWidget &dialog) {
        if (dialog.inherits("QFileDialog") || dialog.inherits("QMessageBox"))
            return cancelTheWork(then);
        dialog.findChild<QPushButton *>()->click();
        then();
    });
}

} // namespace

class SavingTest : public QObject {
    Q_OBJECT

private slots:
    void aNameGetsItsSuffix_data()
    {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("filter");
        QTest::addColumn<QString>("saved");
        QTest::newRow("bare") << "lesson"
                              << "Documents (*.pitchsail)"
                              << "lesson.pitchsail";
        QTest::newRow("dotted") << "week 1.2"
                                << "Documents (*.pitchsail)"
                                << "week 1.2.pitchsail";
        QTest::newRow("last dot") << "lesson."
                                  << "Documents (*.pitchsail)"
                                  << "lesson.pitchsail";
        QTest::newRow("whole") << "lesson.pitchsail"
                               << "Documents (*.pitchsail)"
                               << "lesson.pitchsail";
        QTest::newRow("second, in capitals") << "take.WAV"
                                             << "*.flac *.wav"
                                             << "take.WAV";
        QTest::newRow("first of two") << "op. 5"
                                      << "*.flac *.wav"
                                      << "op. 5.flac";
    }
    void aNameGetsItsSuffix()
    {
        QFETCH(const QString, typed);
        QFETCH(const QString, filter);
        QFETCH(const QString, saved);
        const Scratch folder;
        {
            const Answers user({folder.path(typed)});
            QCOMPARE(askToSave(nullptr, "Save", saved, filter), folder.path(saved));
            QVERIFY(user.allGiven());
        }
        folder.write(typed, "old");
        folder.write(saved, "old");
        const Answers user({folder.path(typed), "Replace"});
        QCOMPARE(askToSave(nullptr, "Save", saved, filter), folder.path(saved));
        QVERIFY2(user.allGiven() && user.asked.contains(saved), qPrintable(user.asked));
    }

    void decliningToReplaceAFileAsksForAnotherName()
    {
        const Scratch folder;
        const QString precious = folder.write("week 1.2.pitchsail", "precious");
        Driver driver;
        const Answers user({folder.path("week 1.2"), "Cancel", folder.path("week 1.3")});
        QVERIFY(driver.window.files().saveAs());
        QVERIFY(user.allGiven());
        QCOMPARE(contentsOf(precious), "precious");
        QCOMPARE(driver.window.files().path(), folder.path("week 1.3.pitchsail"));
    }

    void aCancelAtTheLastMomentStillLeavesTheOldFile()
    {
        const Scratch folder;
        const QString path = folder.write("handout.pdf", "precious");
        std::stop_source stop;
        const auto produce = [&](const ByteSink &sink) {
            sink("new");
            stop.request_stop();
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, writeFile(path, produce, {.stop = stop.get_token()}));
        QCOMPARE(contentsOf(path), "precious");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), {"handout.pdf"});
    }

    void theWindowLivesWhileCancelledWorkWindsDown()
    {
        QSemaphore windowRan;
        bool sawItRun = false;
        cancelTheWork([&] { QTimer::singleShot(100, this, [&] { windowRan.release(); }); });
        QVERIFY(!runWithProgress(nullptr, "Saving…", [&](const Job &job) {
            sawItRun = windowRan.tryAcquire(1, 10000);
            job.throwIfCancelled();
        }));
        QVERIFY(sawItRun);
    }
};

PITCHSAIL_SUITE(SavingTest)

} // namespace pitchsail

#include "saving_test.moc"
