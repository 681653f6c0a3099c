#include "tests/support/driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include <QApplication>
#include <QSettings>
#include <QStandardPaths>
#include <iostream>

#ifdef __SANITIZE_ADDRESS__
/// Keeps the OpenGL driver loaded, or what its globals hold would be reported as leaked.
extern "C" Q_DECL_EXPORT int dlclose(void * /*library*/) noexcept
{
    return 0;
}
#endif

int main(int argc, char **argv)
{
    using namespace pitchsail;
    // Settings and recovered work must never be the real user's, nor another test's.
    const Scratch home;
    const bool isChildOfTest = qEnvironmentVariableIsSet("PITCHSAIL_TEST_HOME");
    if (!isChildOfTest)
        qputenv("PITCHSAIL_TEST_HOME", home.path().toUtf8());
    if (!onWindows) {
        qputenv("XDG_CONFIG_HOME", qgetenv("PITCHSAIL_TEST_HOME"));
        qputenv("XDG_DATA_HOME", qgetenv("PITCHSAIL_TEST_HOME"));
    }
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs, onWindows); // which no test can answer
    const QApplication application(argc, argv);
    nameApplication();
    if (onWindows) { // which has its own places for them, whatever the environment says
        QApplication::setOrganizationName("pitchsail-tests");
        if (!isChildOfTest) {
            QSettings().clear();
            QDir(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation)).removeRecursively();
        }
    }
    if (QApplication::arguments().value(1) == "--listen-until-killed") {
        Driver driver;
        driver.view("timeline");
        driver.click("Microphone");
        return QApplication::exec();
    }
    if (QApplication::arguments().value(1) == "--follow-the-portal") {
        Driver driver;
        const auto shade = [&] { return driver.session().theme().dark ? "dark" : "light"; };
        std::cout << shade() << ' ';
        (void)QTest::qWaitFor([&] {
            runProgram("dbus-send", {"--session", "--type=signal", "/org/freedesktop/portal/desktop",
                                     "org.freedesktop.portal.Settings.SettingChanged",
                                     "string:org.freedesktop.appearance", "string:color-scheme", "variant:uint32:1"});
            return driver.session().theme().dark;
        });
        std::cout << shade() << ' ';
        driver.trigger("Light theme");
        std::cout << shade() << '\n';
        QSettings().clear();
        return 0;
    }
    if (QApplication::arguments().value(1) != "--edit-until-killed")
        return runSuites(QApplication::arguments());

    Driver driver;
    driver.type("Frequency of T1, typed", "333");
    for (int phase = 0;; phase = (phase + 1) % 360) {
        driver.session().editor().edit(
            "drag", [&](State &state) { state.complex.tones[1].tone.phase = Phase(phase); }, 1);
        QTest::qWait(10);
    }
}
