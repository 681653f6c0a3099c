#include "core/interval/consonance_ratings.h"
#include "core/interval/harmonic_series.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

namespace pitchsail {
namespace {

constexpr RoughnessModel hutchinson = RoughnessModel::HutchinsonKnopoff;

Complex chordOfHarmonics(std::initializer_list<double> midis, int harmonics)
{
    Complex tones;
    for (const double midi : midis) {
        for (int number = 1; number <= harmonics; ++number)
            tones.push_back(
                {.amplitude = 1.0 / number, .frequency = Hertz(number * 440 * std::exp2((midi - 69) / 12))});
    }
    return tones;
}

Dyad setharesDyad(double stretch = 2)
{
    Complex tones;
    for (int number = 1; number <= 6; ++number)
        tones.push_back(
            {.amplitude = std::pow(0.88, number - 1), .frequency = Hertz(500 * std::pow(stretch, std::log2(number)))});
    return {.pitch = Hertz(500), .lower = tones, .upper = tones};
}

Dyad plainDyad(int harmonics)
{
    const Complex tones = chordOfHarmonics({57}, harmonics);
    return {.pitch = Hertz(220), .lower = tones, .upper = tones};
}

} // namespace

class RoughnessTest : public QObject {
    Q_OBJECT

private slots:
    void hutchinsonAndKnopoffGiveTheReferenceValues()
    {
        QNEAR(roughnessOf(chordOfHarmonics({60, 61}, 1), hutchinson), 0.499, 0.0005);
        QNEAR(roughnessOf(chordOfHarmonics({69, 70}, 1), hutchinson), 0.491, 0.0005);
        QNEAR(roughnessOf(chordOfHarmonics({60, 61}, 11), hutchinson), 0.484, 0.0005);
        QNEAR(roughnessOf(chordOfHarmonics({60, 64, 67}, 11), hutchinson), 0.120, 0.0005);
        QNEAR(roughnessOf(chordOfHarmonics({60, 63, 67}, 11), hutchinson), 0.130, 0.0005);
    }

    void setharesGivesTheReferenceValues()
    {
        const auto of = [](double low, double middle, double high) {
            return roughnessOf({{high, Hertz(480)}, {low, Hertz(440)}, {middle, Hertz(460)}}, RoughnessModel::Sethares);
        };
        QNEAR(of(1, 1, 0), 0.87303, 0.000005);
        QNEAR(of(1, 1, 1) / of(1, 1, 0), 2.9194, 0.00005);
        QNEAR(of(1, 2, 3) / of(1, 1, 0), 3.9161, 0.00005);
        QNEAR(of(3, 2, 1) / of(1, 1, 0), 3.9194, 0.00005);
    }

    void silenceAndOneToneAreSmooth()
    {
        for (const RoughnessModel model : {hutchinson, RoughnessModel::Sethares}) {
            QCOMPARE(roughnessOf({}, model), 0);
            QCOMPARE(roughnessOf({{0, Hertz(440)}, {0, Hertz(460)}}, model), 0);
            QCOMPARE(roughnessOf({{1, Hertz(440)}, {0, Hertz(460)}}, model), 0);
        }
    }

    void setharessCurveHasItsMinima()
    {
        const std::vector<Dip> dips = dissonanceCurve(setharesDyad(), RoughnessModel::Sethares, Cents(1250), 0).dips;
        const std::array ratios{1.159, 6.0 / 5, 5.0 / 4, 4.0 / 3, 3.0 / 2, 5.0 / 3, 1.771, 2.0};
        QCOMPARE(dips.size(), ratios.size());
        for (std::size_t i = 0; i < ratios.size(); ++i)
            QNEAR(ratioOf(dips[i].interval), ratios[i], i == 0 || i == 6 ? 0.001 : 1e-6);
    }

    void stretchedPartialsMeetAtStretchedIntervals()
    {
        const std::vector<Cents> degrees =
            degreesOfDips(dissonanceCurve(setharesDyad(2.1), hutchinson, Cents(1350)).dips);
        QNEAR(ratioOf(degrees.back()), 2.1, 1e-6);
        const auto has = [&](double cents) {
            return std::ranges::any_of(degrees, [&](Cents degree) { return std::abs(degree.value() - cents) < 0.01; });
        };
        QVERIFY(has(701.955 * std::log2(2.1)) && has(498.045 * std::log2(2.1)) && !has(701.955) && !has(1200));
    }

    void everyDipOfHarmonicTonesIsWhereHarmonicsMeet()
    {
        QVERIFY(dissonanceCurve(plainDyad(1), hutchinson, Cents(1350)).dips.empty());
        const std::vector<Dip> dips = dissonanceCurve(plainDyad(12), hutchinson, Cents(1350)).dips;
        for (const Ratio ratio : {Ratio{4, 3}, Ratio{3, 2}, Ratio{5, 3}, Ratio{2, 1}})
            QVERIFY(std::ranges::any_of(
                dips, [&](const Dip &dip) { return abs(dip.interval - ratio.cents()) < Cents(0.01); }));
        for (const Dip &dip : dips)
            QVERIFY2(simplestRatio(ratioOf(dip.interval), 1e-6, 12), qPrintable(QString::number(dip.interval.value())));
    }

    void thePairsAddUpAndTheRoughestIsFirst()
    {
        const Complex tones{{1, Hertz(1000)}, {1, Hertz(460)}, {0.1, Hertz(1030)}, {1, Hertz(440)}};
        const std::vector<RoughPair> pairs = roughPairs(tones, hutchinson);
        QCOMPARE(countOf(pairs), 2);
        QVERIFY(pairs[0].lower == 3 && pairs[0].upper == 1 && pairs[1].lower == 0 && pairs[1].upper == 2);
        QNEAR(pairs[0].roughness + pairs[1].roughness, roughnessOf(tones, hutchinson), 1e-12);
    }

    void ratingsAreComparedAtThePitchesThatWereHeard()
    {
        const RatingsComparison comparison = compareWithRatings(plainDyad(1), hutchinson);
        QCOMPARE(countOf(comparison.dyads), 12);
        // The paper's minor third.
        QNEAR(comparison.dyads[2].roughness, roughnessOf({{1, Hertz(237.85)}, {1, Hertz(285.41)}}, hutchinson), 1e-4);
        QVERIFY(compareWithRatings(plainDyad(12), hutchinson).correlation.value_or(0) < -0.5);
    }

    void aStretchedSeriesIsFilledInWhereItsPartialsWouldBe()
    {
        const HarmonicSeries series{.fundamental = Hertz(100), .stretch = 2.1};
        QNEAR(series.at(16).frequency.value(), 100 * 2.1 * 2.1 * 2.1 * 2.1, 1e-9);
    }
};

PITCHSAIL_SUITE(RoughnessTest)

} // namespace pitchsail

#include "roughness_test.moc"
