#include "tests/support/driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include <QPushButton>

namespace pitchsail {

/// CTest gives this suite a sound server all to itself, since it shuts the server down.
class LostServerTest : public QObject {
    Q_OBJECT

private slots:
    void losingTheServerInMidPlayIsSurvived()
    {
        if (!qEnvironmentVariableIsSet("PITCHSAIL_PRIVATE_SOUND")
            || !qEnvironmentVariableIsSet("PITCHSAIL_MAY_STOP_SOUND"))
            QSKIP("needs a sound server of its own");
        Driver driver;
        driver.click("▶ Play");
        QTRY_VERIFY(driver.session().sound().elapsed() > Seconds(0.2));
        runProgram("pactl", {"exit"});
        QTRY_VERIFY(driver.window.message().contains("went away"));
        QVERIFY(!driver.control<QPushButton>("▶ Play")->isChecked());

        driver.click("▶ Play");
        QTRY_VERIFY2(driver.window.message().contains("Cannot play"), qPrintable(driver.window.message()));
        driver.view("timeline");
        driver.click("● Microphone");
        QTRY_VERIFY(driver.window.message().contains("Cannot listen"));
        QVERIFY(driver.state().recording.path.isEmpty() && !driver.window.files().isModified());
        QVERIFY(!QFileInfo::exists(takesFolder()));
        driver.trigger("C1: ");
        QVERIFY(driver.headline().startsWith("229.145 Hz"));
    }
};

PITCHSAIL_SUITE(LostServerTest)

} // namespace pitchsail

#include "lost_server_test.moc"
