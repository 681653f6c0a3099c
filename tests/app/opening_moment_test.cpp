#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QCoreApplication>

namespace pitchsail {

class OpeningMomentTest : public QObject {
    Q_OBJECT

    Scratch m_scratch;
    QString m_late;

    QByteArray figure(const QStringList &words, const QString &name = "figure.svg")
    {
        const QString file = m_scratch.path(name);
        const Finished done =
            runProgram(QCoreApplication::applicationDirPath() + "/pitchsail",
                       QStringList{"figure", words[0], m_late, "--size", "double", "-o", file} + words.mid(1));
        return done.status == 0 ? contentsOf(file) : QByteArray();
    }

private slots:
    void initTestCase()
    {
        Samples sound(5 * workingRate + workingRate / 2);
        std::ranges::copy(soundOfTones(sawtoothOf(69), 1), std::back_inserter(sound));
        m_late = m_scratch.writeSound("late.wav", sound);
    }

    void aPictureToldNoMomentFindsANote()
    {
        QVERIFY(figure({"moment-grid"}).contains("finds A4"));
        QVERIFY(figure({"moment-grid", "--at", "0.6"}).contains("finds no note"));
        QVERIFY(figure({"pitch-curve"}).contains("to 6.50 s"));
    }

    void numbersKeepTheirMomentAndStayWhole()
    {
        const QByteArray untold = figure({"moment-grid"}, "untold.csv");
        QVERIFY(!untold.isEmpty());
        QCOMPARE(untold, figure({"moment-grid", "--at", "0.6"}, "told.csv"));
        QVERIFY(figure({"pitch-curve"}, "curve.csv").contains("\n1,6.0"));
    }

    void theCursorIsDrawnOnlyIfItIsPlaced()
    {
        const QByteArray plain = figure({"timeline"});
        QVERIFY(plain.contains("waveform") && !plain.contains("cursor marks"));
        QVERIFY(figure({"timeline", "--at", "2"}).contains("cursor marks 2.00 s"));
    }
};

PITCHSAIL_SUITE(OpeningMomentTest)

} // namespace pitchsail

#include "opening_moment_test.moc"
