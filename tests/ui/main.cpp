#include "tests/support/suite.h"

#include <QGuiApplication>

int main(int argc, char **argv)
{
    // None of these tests may need a display.
    qunsetenv("DISPLAY");
#ifndef Q_OS_WIN // whose offscreen platform lacks fonts, so the program does not use it
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    const QGuiApplication application(argc, argv);
    return pitchsail::runSuites(QCoreApplication::arguments());
}
