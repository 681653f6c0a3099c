#include "core/audio/audio_writer.h"
#include "tests/app/dialog_answers.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/controls/dialogs.h"
#include "ui/files/document_file.h"
#include "ui/files/files.h"

#include <QPushButton>
#include <QSemaphore>
#include <QSettings>
#include <QSignalSpy>

#include <fcntl.h>
#include <sys/stat.h>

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

    void aDialogStartsBesideTheDocumentOrElseWhereTheLastOneEnded()
    {
        const Scratch last;
        const Scratch own;
        const auto offered = [&](const QString &suggestion) {
            QSettings().setValue("folder", QDir::cleanPath(last.path()));
            QString path;
            onNextDialog([&](QWidget &dialog) {
                path = static_cast<QFileDialog &>(dialog).selectedFiles().value(0);
                dialog.close();
            });
            askToSave(nullptr, "Save", suggestion, "*.pitchsail");
            return path;
        };
        QCOMPARE(offered("new.pitchsail"), last.path("new.pitchsail"));
        QCOMPARE(offered(own.path("old.pitchsail")), own.path("old.pitchsail"));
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

    void cancellingASaveWritesNothing_data()
    {
        QTest::addColumn<QString>("button");
        QTest::addColumn<QString>("name");
        QTest::newRow("notes") << "Notes CSV"
                               << "notes.csv";
        QTest::newRow("grid") << "Grid CSV"
                              << "grid.csv";
        QTest::newRow("sound") << "The sound"
                               << "sound.flac";
        QTest::newRow("handout") << ""
                                 << "handout.pdf";
    }
    void cancellingASaveWritesNothing()
    {
#ifdef Q_OS_WIN
        QSKIP("Windows has no pipe that lies in a folder");
#else
        QFETCH(const QString, button);
        QFETCH(const QString, name);
        const Scratch folder;
        // A pipe holds the save up, on any machine, until it is opened for reading.
        const QByteArray pipe = folder.path(name).toUtf8();
        QCOMPARE(mkfifo(pipe.constData(), 0600), 0);
        Driver driver;
        driver.window.files().open(folder.writeSound("short.wav", sineOf(440, 0.3)));
        driver.session().editor().editDocument("lesson",
                                               [](Document &document) { document.steps = {{.title = "One"}}; });
        QVERIFY(driver.awaitRecording());
        driver.openGroups({"save"});
        const QSignalSpy notices(&driver.session(), &Session::notice);
        const Answers user({folder.path(name)});
        QFile reader;
        QByteArray received;
        QTimer drain;
        connect(&drain, &QTimer::timeout, [&] { received += reader.readAll(); });
        cancelTheWork([&] {
            if (reader.open(open(pipe.constData(), O_RDONLY | O_NONBLOCK), QIODevice::ReadOnly, QFile::AutoCloseHandle))
                drain.start(10);
        });
        button.isEmpty() ? driver.trigger("Export the lesson") : driver.click(button);
        QVERIFY(reader.isOpen());
        QCOMPARE((received + reader.readAll()).size(), 0);
        QCOMPARE(notices.size(), 0);
#endif
    }

    void encodingALongSoundStopsWhenItIsCancelled()
    {
        StopSource stop;
        std::int64_t supplied = 0;
        const SampleSupply read = [&](std::int64_t first, std::span<float> samples) {
            supplied = first + std::ssize(samples);
            stop.request_stop();
        };
        QVERIFY_THROWS_EXCEPTION(
            Cancelled, encodeLongAudio(sampleAt(Seconds(3600)), read, AudioFileType::Flac, {.stop = stop.get_token()}));
        QVERIFY(supplied <= sampleAt(Seconds(10)));
    }

    void aCancelAtTheLastMomentStillLeavesTheOldFile()
    {
        const Scratch folder;
        const QString path = folder.write("handout.pdf", "precious");
        StopSource stop;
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
