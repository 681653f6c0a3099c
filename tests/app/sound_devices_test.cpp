#include "tests/app/private_sound.h"
#include "tests/support/driver.h"
#include "tests/support/suite.h"
#include "ui/sound/sound_connection.h"

#include <QComboBox>
#include <QSettings>
#include <QSlider>
#include <QSpinBox>
#include <QStatusBar>

namespace pitchsail {
namespace {

/// The first tone of the opening complex, at half volume, has an amplitude of 0.175 × 2 / 3.3 = 0.106.
bool complexIsHeardAt(const QString &sink)
{
    Listener listener(sink);
    return eventually([&] { return listener.latestAmplitude(468) > 0.1; });
}

/// Plays a sine of 660 Hz into an output for as long as it lives.
class Hum {
public:
    Hum(const QString &sink, double amplitude)
    {
        const Samples second = sineOf(660, 1, amplitude);
        const QByteArray bytes(reinterpret_cast<const char *>(second.data()), 4 * std::ssize(second));
        m_process.start("paplay", {"-d", sink, "--raw", "--format=float32le", "--rate=44100", "--channels=1",
                                   "--latency-msec=200", m_folder.write("hum", bytes.repeated(120))});
    }
    ~Hum()
    {
        m_process.kill();
        m_process.waitForFinished();
    }
    Hum(const Hum &) = delete;
    Hum &operator=(const Hum &) = delete;

private:
    Scratch m_folder;
    QProcess m_process;
};

bool meterComesToShow(Driver &driver, const QString &text)
{
    return eventually([&] { return driver.control("Input level")->accessibleDescription() == text; });
}

void inSoundDialog(Driver &driver, const std::function<void(QWidget &)> &act)
{
    onNextDialog([&](QWidget &dialog) {
        act(dialog);
        dialog.close();
    });
    driver.click("Sound…");
}

/// Returns all that was on offer.
QStringList pickDevice(Driver &driver, const QString &picker, const QString &device)
{
    QStringList offered;
    inSoundDialog(driver, [&](QWidget &) {
        const auto *choice = driver.control<QComboBox>(picker);
        QVERIFY(eventually([&] { return choice->findText(device) >= 0; }));
        for (int index = 0; index < choice->count(); ++index)
            offered.append(choice->itemText(index));
        driver.choose(picker, choice->findText(device));
    });
    return offered;
}

} // namespace

class SoundDevicesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        if (onWindows)
            QSKIP("needs a sound server of its own, whose devices Wine would not see come and go");
        if (!qEnvironmentVariableIsSet("PITCHSAIL_PRIVATE_SOUND"))
            QSKIP("needs tests/with_desktop");
    }

    void cleanup() { QSettings().clear(); }

    void theSoundFollowsTheDefaultOutputAndOutlivesIt()
    {
        const OwnSoundServer server;
        OwnSoundServer::unplug("mic");
        OwnSoundServer::unplug("feed");
        Driver driver;
        driver.click("Play");
        QVERIFY(complexIsHeardAt("out"));
        OwnSoundServer::plugOutput("Projector");
        OwnSoundServer::control({"set-default-sink", "projector"});
        QVERIFY(complexIsHeardAt("projector"));
        QVERIFY(eventually([&] { return driver.window.notice().contains("Projector"); }));
        QCOMPARE(driver.window.message(), "");

        OwnSoundServer::unplug("projector");
        QVERIFY(comesToSay(driver, "“Projector” went away. The sound now goes to “Speakers”"));
        QVERIFY(complexIsHeardAt("out"));
        OwnSoundServer::unplug("out");
        QVERIFY(comesToSay(driver, "The sound stopped because “Speakers” went away"));
        driver.click("Play");
        QVERIFY(comesToSay(driver, "no sound device was found"));
        OwnSoundServer::plugOutput("Projector");
        OwnSoundServer::control({"set-default-sink", "projector"});
        driver.click("Play");
        QVERIFY(complexIsHeardAt("projector"));
    }

    void aChosenOutputIsRememberedMissedAndFoundAgain()
    {
        const OwnSoundServer server;
        OwnSoundServer::plugOutput("Projector");
        {
            Driver driver;
            driver.click("Play");
            QCOMPARE(pickDevice(driver, "Output", "Projector"),
                     QStringList({"System default (Speakers)", "Speakers", "Feed", "Projector"}));
            QVERIFY(complexIsHeardAt("projector"));
        }
        OwnSoundServer::unplug("projector");
        Driver driver;
        driver.click("Play");
        QVERIFY(comesToSay(driver, "“Projector” is not connected. The sound now goes to “Speakers”"));
        QVERIFY(complexIsHeardAt("out"));
        pickDevice(driver, "Output", "Projector (not connected)");
        OwnSoundServer::plugOutput("Projector");
        QVERIFY(complexIsHeardAt("projector"));
    }

    void listeningFollowsTheDefaultMicrophoneOrTheChosenOne()
    {
        const OwnSoundServer server;
        OwnSoundServer::plugMicrophone("Headset", "out");
        OwnSoundServer::control({"set-default-source", "headset"});
        const Hum atMic("feed", 0.1);
        const Hum atHeadset("out", 0.5);
        Driver driver;
        QVERIFY(listenForAWhile(driver));
        QVERIFY(meterComesToShow(driver, "Input −6 dB"));
        OwnSoundServer::control({"set-default-source", "mic"});
        QVERIFY(meterComesToShow(driver, "Input −20 dB"));
        QCOMPARE(pickDevice(driver, "Microphone", "Headset"), QStringList({"System default (Mic)", "Mic", "Headset"}));
        QVERIFY(meterComesToShow(driver, "Input −6 dB"));
        OwnSoundServer::unplug("headset");
        QVERIFY(comesToSay(driver, "“Headset” went away. Now listening to “Mic”"));
        QVERIFY(meterComesToShow(driver, "Input −20 dB"));
    }

    void theOnlyMicrophoneIsNeverReplacedByAMonitor()
    {
        const OwnSoundServer server;
        const Hum atSpeakers("out", 0.5);
        Driver driver;
        QVERIFY(listenForAWhile(driver));
        OwnSoundServer::unplug("mic");
        QVERIFY(comesToSay(driver, "Listening stopped because “Mic” went away"));
        QVERIFY(keepsTheTake(driver));
        QCOMPARE(std::ranges::max(samplesIn(driver.state().recording.path)), 0.0F);
        driver.click("Microphone");
        QVERIFY(comesToSay(driver, "no microphone was found"));
        OwnSoundServer::plugMicrophone("Headset", "feed");
        QVERIFY(eventually([] { return !SoundConnection(SoundDirection::Input).devices().isEmpty(); }));
        QVERIFY(listenForAWhile(driver));
    }

    void theVolumeAndTheCursorDelayTakeEffectAndAreRemembered()
    {
        const Scratch scratch;
        {
            Driver driver;
            inSoundDialog(driver, [&](QWidget &) {
                driver.control<QSlider>("Volume")->setValue(20);
                driver.control<QSpinBox>("Cursor delay")->setValue(1000);
            });
        }
        Driver driver;
        QVERIFY(openOctaveLeap(driver, scratch, Seconds(1.2), Seconds(0.8)));
        Listener listener;
        listener.after(0.1);
        driver.click("Play");
        // A recording is brought to a peak of 0.95.
        QVERIFY(eventually([&] { return std::abs(listener.latestAmplitude(440) - 0.2 * 0.95) < 0.005; }));
        QVERIFY(eventually([&] { return driver.state().view.cursor > Seconds(0.6); }));
        QVERIFY(listener.latestAmplitude(440) < 0.01); // the sound is a second further on
        QVERIFY(eventually([&] { return !driver.session().sound().isPlaying(); }));
        QVERIFY(driver.state().view.cursor > Seconds(1.5)); // and the cursor is given time to catch up
    }
};

PITCHSAIL_SUITE(SoundDevicesTest)

} // namespace pitchsail

#include "sound_devices_test.moc"
