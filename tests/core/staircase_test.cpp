#include "core/hearing/staircase.h"
#include "core/support/random.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

namespace pitchsail {

class StaircaseTest : public QObject {
    Q_OBJECT

private slots:
    void aSimulatedListenerGetsTheirLimenBack()
    {
        Random random(7);
        for (const double limen : {0.15, 0.6, 3.0}) {
            constexpr int runs = 400;
            double sumOfLogs = 0;
            for (int run = 0; run < runs; ++run) {
                Staircase staircase;
                while (!staircase.isOver()) {
                    // The normal distribution reaches 70.7% at z = 0.545.
                    const double chance = std::erfc(-0.545 * staircase.percent() / limen / std::numbers::sqrt2) / 2;
                    staircase.answer(random.between(0, 1) < chance);
                }
                sumOfLogs += std::log(staircase.limen().value());
            }
            QNEAR(std::exp(sumOfLogs / runs) / limen, 1, 0.15);
        }
    }

    void twoRightGoDownAndOneWrongGoesUp()
    {
        Staircase staircase;
        for (const auto &[isRight, percent] : {std::pair(true, 8.0), {true, 4}, {true, 4}, {false, 8}, {false, 16}}) {
            staircase.answer(isRight);
            QNEAR(staircase.percent(), percent, 1e-12);
        }
        QCOMPARE(staircase.reversals(), 1);
    }

    void aListenerWhoNeverTurnsHasNoLimen()
    {
        for (const bool isRight : {false, true}) {
            Staircase staircase;
            for (int trial = 0; trial < 120; ++trial)
                staircase.answer(isRight);
            QVERIFY(staircase.isOver() && !staircase.limen());
        }
    }

    void theHigherToneComesWhereItIsSaidTo()
    {
        for (const bool first : {false, true}) {
            const Samples sound = renderScore(Staircase().trial(Hertz(1000), first));
            const std::span opening = std::span(sound).first(workingRate * 4 / 10);
            QVERIFY(amplitudeAt(opening, first ? 1080 : 1000) > 0.3
                    && amplitudeAt(opening, first ? 1000 : 1080) < 0.01);
        }
    }
};

PITCHSAIL_SUITE(StaircaseTest)

} // namespace pitchsail

#include "staircase_test.moc"
