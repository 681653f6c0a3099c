#include "tests/support/suite.h"

#include <QGuiApplication>

int main(int argc, char **argv)
{
    // None of these tests may need a display.
    qunsetenv("DISPLAY");
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QGuiApplication application(argc, argv);
    return pitchsail::runSuites(QCoreApplication::arguments());
}
