#include "tests/bench/measure.h"
#include "tests/support/driver.h"
#include <QApplication>

int main(int argc, char **argv)
{
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    pitchsail::nameApplication();
    if (QApplication::arguments().value(1) == "--window")
        return pitchsail::reportOnWindow(QApplication::arguments().value(2));
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
