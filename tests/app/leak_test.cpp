#include "tests/app/private_sound.h"
#include "tests/support/driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/figures/catalogue.h"
#include "ui/views/figure_output.h"

#include <QDir>
#include <QPainter>
#include <QPixmapCache>

#include <atomic>

#ifdef __GLIBC__
#include <malloc.h>
#endif

/// The functions that Qt calls for a debugger, which its private qhooks_p.h declares.
extern Q_CORE_EXPORT quintptr qtHookData[]; // NOLINT(modernize-avoid-c-arrays)

namespace pitchsail {
namespace {

/// 0 where the allocator does not say, as under the address sanitiser, which looks for leaks itself.
qint64 heapBytesInUse()
{
#ifdef __GLIBC__
    const struct mallinfo2 heap = mallinfo2();
    return static_cast<qint64>(heap.uordblks) + static_cast<qint64>(heap.hblkhd);
#else
    return 0;
#endif
}

/// How many more QObjects there are than at the first call. One that is forgotten under a parent is freed at the end,
/// so no sanitiser reports it.
qint64 liveObjects()
{
    constexpr int onConstruction = 3;
    constexpr int onDestruction = 4;
    static std::atomic<qint64> count = 0;
    qtHookData[onConstruction] = reinterpret_cast<quintptr>(+[](QObject *) { ++count; });
    qtHookData[onDestruction] = reinterpret_cast<quintptr>(+[](QObject *) { --count; });
    return count;
}

/// Two caches grow for dozens of rounds before they reach their limits. One can be emptied, and the other filled.
void levelCachesOfQt()
{
    constexpr int cachedGradients = 60;
    QPixmapCache::clear();
    QImage image(2, 2, QImage::Format_ARGB32_Premultiplied);
    QPainter painter(&image);
    for (int red = 0; red < cachedGradients; ++red) {
        QLinearGradient gradient(0, 0, 2, 2);
        gradient.setColorAt(0, QColor(red, 1, 2));
        gradient.setColorAt(1, Qt::white);
        painter.fillRect(image.rect(), gradient);
    }
}

/// Caches and buffers grow in some rounds, and a leak grows in most.
qint64 usualGain(const std::vector<qint64> &afterEachRound)
{
    std::vector<qint64> gains;
    for (std::size_t round = 1; round < afterEachRound.size(); ++round)
        gains.push_back(afterEachRound[round] - afterEachRound[round - 1]);
    return median(gains);
}

} // namespace

/// Does the same work over and over, and expects the program to be no larger for it.
class LeakTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;

    static void awaitResults(Driver &driver)
    {
        do
            QTest::qWait(1);
        while (driver.session().results().busyFraction());
        Driver::settle();
    }

    void useFiles(Driver &driver, int round)
    {
        // A new name and new tones each time, so that a cache that never forgets shows too.
        const QString sound =
            m_scratch.writeSound(QString("%1.wav").arg(round), soundOfTones(sawtoothOf(57 + round / 1000.0), 1));
        driver.type("Frequency of T1, typed", QString::number(300 + round));
        driver.session().editor().undo();
        driver.session().editor().redo();
        for (const char *name : {"figure.svg", "figure.png"})
            exportFigure(&driver.window, driver.session(), {{.dotsPerInch = 72}, {{"cube", driver.state()}}},
                         m_scratch.path(name));
        driver.window.files().open(sound);
        driver.awaitRecording();
    }

    static void seeEveryFigure(Driver &driver)
    {
        for (const FigureKind &kind : catalogue()) {
            driver.view(kind.name);
            awaitResults(driver);
        }
    }

    static void openAndCancelDialogs(Driver &driver)
    {
        for (const char *item : {"Export the figure", "Preferences"}) {
            onNextDialog([](QWidget &dialog) { dialog.close(); });
            driver.trigger(item);
        }
    }

    static bool playAndStop(Driver &driver)
    {
        driver.click("Play");
        const bool heard = eventually([&] { return driver.session().sound().elapsed() > Seconds(0.1); });
        Driver::press(Qt::Key_Escape);
        return heard && !driver.session().sound().isPlaying();
    }

    /// The server lists a stream of ours until the voices have been let go.
    static bool outputCloses()
    {
        return eventually([] { return runProgram("pactl", {"list", "short", "sink-inputs"}).out.isEmpty(); });
    }

    /// Each painting thread's glyphs take the first few rounds to fill.
    static void expectNoGrowth(const std::function<void(Driver &, int)> &work, int rounds = 12)
    {
        constexpr qint64 mostBytesARound = 100000; // the keys of Qt's caches take up to 40 kB
        Driver driver;
        std::vector<qint64> objects;
        std::vector<qint64> bytes;
        for (int round = 0; round < rounds; ++round) {
            work(driver, round);
            if (QTest::currentTestFailed())
                return;
            driver.session().editor().replace({});
            awaitResults(driver);
            levelCachesOfQt();
            objects.push_back(liveObjects());
            bytes.push_back(heapBytesInUse());
            qInfo("after round %d: %lld objects, %lld bytes", round + 1, objects.back(), bytes.back());
        }
        QVERIFY(usualGain(objects) <= 0);
        QVERIFY(usualGain(bytes) < mostBytesARound);
    }

private slots:
    void repeatedWorkLeavesNothingBehind()
    {
        expectNoGrowth([this](Driver &driver, int round) {
            useFiles(driver, round);
            seeEveryFigure(driver);
            driver.view("spectrum");
            openAndCancelDialogs(driver);
            driver.window.files().saveTo(m_scratch.path("round.pitchsail"));
        });
    }

    void playingLeavesNothingBehind()
    {
        if (!qEnvironmentVariableIsSet("PITCHSAIL_PRIVATE_SOUND"))
            QSKIP("needs the private sound server of tests/with_desktop");
        const QString file = m_scratch.writeSound("played.wav", sineOf(440, 20));
        expectNoGrowth([&](Driver &driver, int) {
            QVERIFY(playAndStop(driver));
            QVERIFY(driver.window.files().open(file) && driver.awaitRecording());
            QVERIFY(playAndStop(driver));
            QVERIFY(outputCloses());
        });
    }

    void listeningLeavesNothingBehind()
    {
        if (!qEnvironmentVariableIsSet("PITCHSAIL_PRIVATE_SOUND"))
            QSKIP("needs the private sound server of tests/with_desktop");
        const auto removeTakes = qScopeGuard([] { QDir(takesFolder()).removeRecursively(); });
        expectNoGrowth([](Driver &driver, int) {
            QVERIFY(listenForAWhile(driver));
            QVERIFY(eventually([&] { return lengthOpen(driver) > Seconds(1.5); })); // 130 kB even in 16 bits
            driver.click("Microphone");
            QVERIFY(keepsTheTake(driver));
        });
    }

    void lessonsLeaveNothingBehind()
    {
        constexpr int rounds = 36; // megabytes come and go by turns here, so the median needs more
        expectNoGrowth(
            [](Driver &driver, int) {
                for (const Document *lesson : {&builtInLessons().front().document, &builtInLessons().back().document}) {
                    driver.window.startLesson(*lesson);
                    QCOMPARE(driver.window.lessons().count(), lesson->steps.size());
                    for (int step = 0; step < lesson->steps.size(); ++step) {
                        driver.window.lessons().goTo(step);
                        awaitResults(driver);
                        driver.window.lessons().reveal();
                        awaitResults(driver);
                    }
                }
            },
            rounds);
    }
};

PITCHSAIL_SUITE(LeakTest)

} // namespace pitchsail

#include "leak_test.moc"
