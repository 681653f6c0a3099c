#include "tests/app/private_sound.h"
#include "tests/support/driver.h"
#include "tests/support/suite.h"

#include <QPushButton>

namespace pitchsail {

class LostServerTest : public QObject {
    Q_OBJECT

    static bool playsAgain(Driver &driver)
    {
        driver.trigger("Complex");
        Listener listener;
        driver.click("Play");
        return eventually([&] { return listener.latestAmplitude(468) > 0.1; });
    }

private slots:
    void initTestCase()
    {
        if (onWindows)
            QSKIP("needs a sound server of its own, whose devices Wine would not see come and go");
        if (!qEnvironmentVariableIsSet("PITCHSAIL_PRIVATE_SOUND"))
            QSKIP("needs tests/with_desktop");
    }

    void aServerThatDiesInMidPlayIsReportedAndFoundAgain()
    {
        OwnSoundServer server;
        Driver driver;
        driver.click("Play");
        QVERIFY(eventually([&] { return driver.session().sound().elapsed() > Seconds(0.2); }));
        server.stop();
        QVERIFY(comesToSay(driver, "The sound stopped because the sound server went away"));
        QVERIFY(!driver.control<QPushButton>("Play")->isChecked());

        driver.click("Play");
        QVERIFY(comesToSay(driver, "Cannot play: no sound server"));
        driver.view("timeline");
        driver.click("Microphone");
        QVERIFY(comesToSay(driver, "Cannot listen: no sound server"));
        QVERIFY(driver.state().recording.path.isEmpty() && !driver.window.files().isModified());
        QVERIFY(!QFileInfo::exists(takesFolder()));

        server.start();
        QVERIFY(playsAgain(driver));
        QVERIFY(listenForAWhile(driver));
        server.stop();
        QVERIFY(comesToSay(driver, "Listening stopped because the sound server went away"));
        QVERIFY(keepsTheTake(driver));
        driver.loadPreset("C1");
        QVERIFY(driver.vectorPitch().startsWith("229.1 Hz"));
    }

    /// Each of the two messages comes after four seconds.
    void aServerThatFreezesForEightSecondsIsReportedAndFoundAgain()
    {
        const OwnSoundServer server;
        Driver driver;
        QVERIFY(listenForAWhile(driver));
        server.freeze();
        QVERIFY(comesToSay(driver, "Cannot listen: the sound server does not answer"));
        QVERIFY(keepsTheTake(driver));
        driver.trigger("Complex");
        driver.click("Play");
        QVERIFY(comesToSay(driver, "Cannot play: the sound server does not answer"));
        QVERIFY(!driver.session().sound().isPlaying());

        server.thaw();
        QVERIFY(playsAgain(driver));
        QVERIFY(listenForAWhile(driver));
    }
};

PITCHSAIL_SUITE(LostServerTest)

} // namespace pitchsail

#include "lost_server_test.moc"
