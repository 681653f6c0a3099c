#include "core/audio/growing_wav_file.h"
#include "tests/app/dialog_answers.h"
#include "tests/app/private_sound.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/files/files.h"
#include "ui/session/take.h"

#include <QPushButton>
#include <QScopeGuard>
#include <QSettings>
#include <QTreeWidget>

#include <csignal>

#ifndef Q_OS_WIN
#include <sys/resource.h>
#endif

namespace pitchsail {
namespace {

QStringList takeFiles()
{
    QStringList paths;
    for (const QFileInfo &file : QDir(takesFolder()).entryInfoList(QDir::Files))
        paths << file.filePath();
    return paths;
}

} // namespace

class TakesTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;

private slots:
    void initTestCase()
    {
        if (!qEnvironmentVariableIsSet("PITCHSAIL_PRIVATE_SOUND"))
            QSKIP("needs the private sound server of tests/with_desktop");
    }

    void cleanup()
    {
        QFile::remove(takesFolder());
        QDir(takesFolder()).removeRecursively();
        QSettings().clear();
    }

    void theFileIsWholeAfterEveryPiece()
    {
        const Samples sound = whiteNoise(0.2, 0.1);
        GrowingWavFile file(nativePath(m_scratch.path("growing.wav")));
        std::size_t written = 0;
        for (const std::size_t count : {1001, 2, 3000, 1}) {
            file.append(std::span(sound).subspan(written, count));
            written += count;
            const Samples read = samplesIn(m_scratch.path("growing.wav"));
            QCOMPARE(read.size(), written);
            for (std::size_t i = 0; i < written; ++i)
                QNEAR(read[i], sound[i], 3e-7); // two steps of 24 bits
        }
    }

    void aDiskThatFillsUpLeavesAllTheSoundInMemory()
    {
#ifdef Q_OS_WIN
        QSKIP("Windows has no limit on the size of a process's files");
#else
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const auto restore = qScopeGuard([&, handler = std::signal(SIGXFSZ, SIG_IGN)] {
            setrlimit(RLIMIT_FSIZE, &usual);
            std::ignore = std::signal(SIGXFSZ, handler);
        });
        const rlimit small{.rlim_cur = 200000, .rlim_max = usual.rlim_max}; // a second takes 132,300 bytes
        Take take(m_scratch.path("full.wav"), {});
        setrlimit(RLIMIT_FSIZE, &small);
        take.append(sineOf(440));
        const QString earlyFailure = take.soFar().failure;
        take.append(sineOf(440));
        take.append(sineOf(880));
        setrlimit(RLIMIT_FSIZE, &usual);
        const Take::Heard heard = take.finish();
        QCOMPARE(earlyFailure, "");
        QVERIFY(!heard.failure.isEmpty());
        QNEAR(amplitudeAt(heard.recording->sound(Seconds(2.1), Seconds(2.9)), 880), 0.5, 0.001);
        QVERIFY(std::ssize(samplesIn(take.path())) >= workingRate);
#endif
    }

    void theStateNamesTheTakeAndUndoKeepsItsFile()
    {
        Driver driver;
        QVERIFY(listenForAWhile(driver));
        QCOMPARE(takeFiles(), {driver.state().recording.path});
        Driver::press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!driver.session().sound().isListening());
        QCOMPARE(driver.state().recording.path, "");
        Driver::press(Qt::Key_Y, Qt::ControlModifier);
        QVERIFY(driver.awaitRecording());
        QCOMPARE(takeFiles(), {driver.state().recording.path});
        QVERIFY(lengthOpen(driver) > Seconds(0.5));
    }

    void quittingWhileListeningAsksAndKeepsTheTake()
    {
        Seconds heard;
        {
            Driver driver;
            QVERIFY(listenForAWhile(driver));
            const Answers user({"Cancel", "Stop and quit", "Discard"});
            QVERIFY(!driver.window.close());
            QVERIFY(driver.session().sound().isListening());
            heard = lengthOpen(driver);
            QVERIFY(driver.window.close());
            QVERIFY2(user.allGiven() && user.asked.contains(takesFolder()), qPrintable(user.asked));
        }
        QCOMPARE(takeFiles().size(), 1);
        QVERIFY(std::ssize(samplesIn(takeFiles()[0])) >= sampleAt(heard));
    }

    void aTakeIsOfferedAfterTheProgramIsKilled()
    {
        QProcess victim;
        victim.start(QCoreApplication::applicationFilePath(), {"--listen-until-killed"});
        const QString recovery = takesFolder() + "/../recovery";
        QTRY_VERIFY_WITH_TIMEOUT(QFileInfo(takeFiles().value(0)).size() > 4 * 3 * qint64{workingRate} / 2
                                     && !QDir(recovery).entryList({"*.pitchsail"}).isEmpty(),
                                 60000);
        victim.kill();
        QVERIFY(victim.waitForFinished());
        Driver driver;
        const Answers user({"Yes"});
        driver.window.begin({});
        QCOMPARE(takeFiles(), {driver.state().recording.path});
        QVERIFY(driver.awaitRecording());
        QVERIFY(lengthOpen(driver) > Seconds(1.5));
        QCOMPARE(driver.window.message(), "");
    }

    void aTakeThatCannotBeWrittenIsHeldUntilItIsSavedElsewhere()
    {
        QVERIFY(QFileInfo(takesFolder()).dir().mkpath("."));
        writeFile(takesFolder(), "in the folder's way");
        Driver driver;
        QVERIFY(listenForAWhile(driver));
        QVERIFY2(driver.window.message().contains("Cannot write the take"), qPrintable(driver.window.message()));
        driver.click("Microphone");
        QVERIFY(driver.awaitRecording());
        const QString path = driver.state().recording.path;
        const Seconds length = lengthOpen(driver);
        QVERIFY(length > Seconds(0.5));
        driver.session().editor().edit("loop", [](State &state) { state.recording.loop = true; });
        driver.click("Play");
        QTRY_VERIFY(driver.session().sound().elapsed() > Seconds(0.1));

        for (const std::function<void()> &leave : std::initializer_list<std::function<void()>>{
                 [&] { driver.window.close(); }, [&] { driver.click("Example"); }, [&] { driver.trigger("New"); },
                 [&] { driver.click("Microphone"); },
                 [&] { driver.window.files().open(m_scratch.writeSound("other.wav", sineOf(440))); }}) {
            const Answers user({"Cancel"});
            leave();
            QVERIFY2(user.allGiven() && user.asked.contains("only in memory"), qPrintable(user.asked));
            QVERIFY(driver.window.isVisible() && !driver.session().sound().isListening());
            QCOMPARE(driver.state().recording.path, path);
        }
        const Answers user({"Save as", m_scratch.path("rescued"), "Cancel"});
        QVERIFY(!driver.window.close());
        QVERIFY(user.allGiven());
        QCOMPARE(driver.state().recording.path, m_scratch.path("rescued.wav"));
        QCOMPARE(std::ssize(samplesIn(m_scratch.path("rescued.wav"))), sampleAt(length));
        QVERIFY(driver.session().takes().unsaved() == nullptr);
    }

    void oldTakesAreListedCopiedDeletedAndOpened()
    {
        QVERIFY(QDir().mkpath(takesFolder()));
        const QString older = takesFolder() + "/microphone-2025-03-04-101500-000.flac";
        const QString newer = takesFolder() + "/microphone-2025-11-30-090001-500.wav";
        writeSound(newer, sineOf(880, 2));
        writeSound(older, sineOf(440, 1));
        const QByteArray newerBytes = contentsOf(newer);
        Driver driver;
        QStringList rows;
        const Answers user({m_scratch.path("copy"), "Cancel", "Delete"});
        onNextDialog([&](QWidget &dialog) {
            const auto *list = dialog.findChild<QTreeWidget *>();
            for (int row = 0; row < list->topLevelItemCount(); ++row)
                rows << list->topLevelItem(row)->text(0) + '|' + list->topLevelItem(row)->text(1);
            rows << list->topLevelItem(0)->text(2);
            for (const char *button : {"Save as…", "Delete", "Delete", "Open"})
                driver.control<QPushButton>(button, &dialog)->click();
        });
        driver.trigger("Takes");
        QVERIFY(user.allGiven());
        QCOMPARE(rows, QStringList({"2025-11-30  09:00:01|" + timeText(Seconds(2)),
                                    "2025-03-04  10:15:00|" + timeText(Seconds(1)), "264.6 kB"}));
        QCOMPARE(contentsOf(m_scratch.path("copy.wav")), newerBytes);
        QCOMPARE(takeFiles(), {older});
        QVERIFY(driver.awaitRecording());
        QCOMPARE(driver.headline(), "A4");
    }
};

PITCHSAIL_SUITE(TakesTest)

} // namespace pitchsail

#include "takes_test.moc"
