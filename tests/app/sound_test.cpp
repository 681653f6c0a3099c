#include "core/sound/sample_voice.h"
#include "tests/app/private_sound.h"
#include "tests/support/driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/sound/microphone.h"
#include "ui/sound/speaker.h"

#include <QSlider>
#include <QThread>

namespace pitchsail {

class SoundTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;

private slots:
    void initTestCase()
    {
        if (!qEnvironmentVariableIsSet("PITCHSAIL_PRIVATE_SOUND"))
            QSKIP("needs the private sound server of tests/with_desktop");
    }

    void aDragIsHeardAtTheRightFrequenciesWithoutAClick()
    {
        Driver driver;
        Listener listener;
        QCOMPARE(std::ranges::max(listener.after(0.2)), 0.0F); // it opens silent
        Driver::press(Qt::Key_Space);
        // Half volume, of half a headroom of 0.7, shared 2 : 1.3.
        QTRY_VERIFY(std::abs(listener.latestAmplitude(468) - 0.175 * 2 / 3.3) < 0.001);
        QNEAR(listener.latestAmplitude(585), 0.175 * 1.3 / 3.3, 0.001);
        for (const char *name : {"Phase of T1", "Frequency of T2"}) {
            auto *slider = driver.control<QSlider>(name);
            Driver::drag(slider, slider->rect().center(), {slider->width() / 50, 8}, 12, [] { QTest::qWait(25); });
        }
        const double hertz = driver.state().complex.tones[1].tone.frequency.value();
        QVERIFY(hertz < 400);
        QTRY_VERIFY(std::abs(listener.latestAmplitude(hertz) - 0.175 * 1.3 / 3.3) < 0.001);
        QVERIFY(listener.latestAmplitude(585) < 0.001);
        Driver::press(Qt::Key_Escape);
        const Samples sound = listener.after(0.6);
        QCOMPARE(sound.back(), 0.0F);
        double sharpest = 0;
        for (std::size_t i = 2; i < sound.size(); ++i)
            sharpest = std::max<double>(sharpest, std::abs(sound[i] - 2 * sound[i - 1] + sound[i - 2]));
        QNEAR(sharpest, 0, 0.002); // the tones themselves bend by 0.001
    }

    void theComputedPitchCanBePlayed()
    {
        Driver driver;
        Listener listener;
        driver.chooseFrom("Other things to play", "Its pitch");
        // The lower of the two tones that listeners should hear leads.
        QTRY_VERIFY(listener.latestAmplitude(468) > 0.11 && listener.latestAmplitude(585) < 0.001);
        driver.openGroups({"sound", "test"});
        driver.choose("Headline", 1);
        // It has the power of the complex.
        QTRY_VERIFY(std::abs(listener.latestAmplitude(263.593) - 0.175 * std::hypot(2, 1.3) / 3.3) < 0.001);
        driver.chooseFrom("Other things to play", "Sound, then pitch");
        QTRY_VERIFY(listener.latestAmplitude(468) > 0.1);
        QTRY_VERIFY(listener.latestAmplitude(263.593) > 0.11);
    }

    void thePinnedSoundAndThePresentOneArePlayedFromOneKey()
    {
        Driver driver;
        Listener listener;
        const auto hears = [&](double hertz, double without) {
            return QTest::qWaitFor(
                [&] { return listener.latestAmplitude(hertz) > 0.05 && listener.latestAmplitude(without) < 0.002; });
        };
        Driver::press(Qt::Key_P);
        driver.type("Frequency of T2, typed", "800");
        for (const auto &[key, first] : {std::pair(Qt::Key_A, 585), {Qt::Key_B, 800}, {Qt::Key_C, 585}}) {
            Driver::press(key);
            QVERIFY(hears(first, 1385 - first));
        }
        QVERIFY(hears(800, 585));
    }

    void theChimeGivesEachNoteAsASineAndThenAsTheComplex()
    {
        Driver driver;
        driver.openGroups({"demonstrations"});
        Listener listener;
        driver.click("Chime: sine, then complex");
        // 468 and 585 Hz are harmonics of 117, and the chime starts a major third above its keynote.
        for (const double hertz : {117 * std::cbrt(2), 468 * std::cbrt(2), 117.0, 468.0})
            QTRY_VERIFY(listener.latestAmplitude(hertz) > 0.08);
    }

    void spacePlaysARecordingWithTheCursorInStep()
    {
        Driver driver;
        QVERIFY(openOctaveLeap(driver, m_scratch, Seconds(1.5), Seconds(1.5)));
        Listener listener;
        listener.after(0.1);
        Driver::press(Qt::Key_Space);
        QTRY_VERIFY(listener.latestAmplitude(440) > 0.4);
        QVERIFY(QTest::qWaitFor([&] { return listener.latestAmplitude(880) > 0.2; }));
        QNEAR(driver.state().view.cursor.value(), 1.65, 0.35);
        QTRY_VERIFY(!driver.session().sound().isPlaying());
        QNEAR(driver.state().view.cursor.value(), 3, 0.25);
    }

    void aDeviceIsNotCalledWhileItIsDestroyed()
    {
        int calls = 0;
        const auto destroyWithWorkWaiting = [&](auto device) {
            QMetaObject::invokeMethod(
                device.get(), [&] { ++calls; }, Qt::QueuedConnection);
            QThread::msleep(100); // its timer falls due
        };
        auto speaker = std::make_unique<Speaker>();
        speaker->play(std::make_shared<SampleVoice>(sineOf(440, 1)), 1);
        destroyWithWorkWaiting(std::move(speaker));
        auto microphone = std::make_unique<Microphone>();
        microphone->start([&](std::span<const float>) { ++calls; }, 1);
        destroyWithWorkWaiting(std::move(microphone));
        QCOMPARE(calls, 0);
    }

    void listeningCanStartAgainWhileItStops()
    {
        Microphone microphone;
        std::size_t heardAgain = 0;
        microphone.start([](std::span<const float>) {}, 1);
        QMetaObject::invokeMethod(
            &microphone,
            [&] { microphone.start([&](std::span<const float> sound) { heardAgain += sound.size(); }, 2); },
            Qt::QueuedConnection);
        microphone.stop();
        QTRY_VERIFY_WITH_TIMEOUT(heardAgain > 0, 20000);
        microphone.stop();
    }

    void theMicrophoneIsWatchedLiveAndThenScrubbed()
    {
        Driver driver;
        driver.view("timeline");
        driver.click("Microphone");
        QTRY_VERIFY(driver.session().results().recording.isLive(driver.state().recording));
        QProcess singer;
        singer.start("paplay", {"-d", "feed", m_scratch.writeSound("sung.wav", soundOfTones(sawtoothOf(76), 2.5))});
        QTRY_COMPARE_WITH_TIMEOUT(driver.headline(), "E5", 20000);
        const Seconds heardAt = driver.state().view.cursor;
        QTRY_COMPARE_WITH_TIMEOUT(singer.state(), QProcess::NotRunning, 20000);
        driver.click("Microphone");
        QVERIFY(QFileInfo::exists(driver.state().recording.path));
        QVERIFY(driver.awaitRecording());
        driver.type("Cursor, typed", QString::number(heardAt.value() + 0.3, 'f', 2));
        QCOMPARE(driver.headline(), "E5");
    }
};

PITCHSAIL_SUITE(SoundTest)

} // namespace pitchsail

#include "sound_test.moc"
