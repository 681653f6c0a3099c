#include "core/complex/shaping.h"
#include "core/sound/generated_sound.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <numeric>

namespace pitchsail {
namespace {

ShapedComplex harmonicsOf200(int first, int last, const Shaping &shaping)
{
    ShapedComplex complex{.shaping = shaping};
    for (int number = first; number <= last; ++number)
        complex.tones.push_back({.frequency = Hertz(200.0 * number)});
    return complex;
}

double correlationAt(const Samples &sound, int lag)
{
    return std::inner_product(sound.begin() + lag, sound.end(), sound.begin(), 0.0)
           / std::inner_product(sound.begin(), sound.end(), sound.begin(), 0.0);
}

Samples secondOf(const GeneratedSound &sound)
{
    return renderSound(sound.atFullLevel(), Seconds(1));
}

} // namespace

class StimulusTest : public QObject {
    Q_OBJECT

private slots:
    void stretchMistuningAndShiftComposeInThatOrder()
    {
        const Samples sound = secondOf(
            {.partials = harmonicsOf200(
                             2, 4, {.stretch = 2.1, .mistunedHarmonic = 4, .mistuningPercent = 10, .shift = Hertz(30)})
                             .result()});
        for (const double hertz : {200 * 2.1 + 30, 200 * std::pow(2.1, std::log2(3)) + 30, 200 * 2.1 * 2.1 * 1.1 + 30})
            QNEAR(amplitudeAt(sound, hertz), headroom / 3, 0.005);
        QVERIFY(amplitudeAt(sound, 400) < 0.001);
    }

    void harmonicsAreGatedAndRolledOff()
    {
        const Complex tones =
            harmonicsOf200(1, 5, {.lowestHarmonic = 2, .highestHarmonic = 4, .rollOff = Decibels(20)}).result();
        QCOMPARE(tones[0].amplitude + tones[4].amplitude, 0.0);
        QNEAR(tones[1].amplitude, 0.1, 1e-9);
        QNEAR(tones[3].amplitude, 0.01, 1e-9);
    }

    void theEnvelopeStaysPutAsTheTonesMove()
    {
        // Flat from 700 to 1300 Hz, and gone 300 Hz further out.
        const Complex tones = harmonicsOf200(1, 8, {.shift = Hertz(50), .hasEnvelope = true}).result();
        QCOMPARE(tones[4].amplitude, 1.0);
        QNEAR(tones[6].amplitude, (std::sqrt(10) - 1) / 9, 1e-9);
        QCOMPARE(tones[7].amplitude, 0.0);
    }

    void phasesFollowTheirRule()
    {
        const auto phasesBy = [](PhaseRule rule) {
            std::vector<double> phases;
            std::ranges::transform(harmonicsOf200(1, 4, {.phases = rule}).result(), std::back_inserter(phases),
                                   [](const Tone &tone) { return tone.phase.value(); });
            return phases;
        };
        QCOMPARE(phasesBy(PhaseRule::Alternating), (std::vector<double>{0, 90, 0, 90}));
        QCOMPARE(phasesBy(PhaseRule::Schroeder), (std::vector<double>{0, 90, 270, 180}));
        QCOMPARE(phasesBy(PhaseRule::Random), phasesBy(PhaseRule::Random));
        QVERIFY(phasesBy(PhaseRule::Random) != phasesBy(PhaseRule::Sine));
    }

    void rippledNoiseHasItsAutocorrelationPeak()
    {
        for (const int passes : {1, 4, 16}) {
            const Samples sound = renderSound(
                {.noise = Noise{.rootMeanSquare = 0.1, .ripple = {.delay = Seconds(0.01), .passes = passes}}},
                Seconds(5));
            QNEAR(correlationAt(sound, workingRate / 100), passes / (passes + 1.0), 0.01);
        }
    }

    void twoTonesAtFullLevelMakeNoCombinationTone()
    {
        const Samples sound = secondOf({.partials = {{.frequency = Hertz(1000)}, {.frequency = Hertz(1200)}}});
        for (const double hertz : {200, 600, 800, 1400, 2200})
            QVERIFY(decibelsOf(amplitudeAt(sound, hertz) / amplitudeAt(sound, 1000)) < Decibels(-80));
    }

    void clicksHaveTheHarmonicsOfTheirPatternAndNoAliases()
    {
        const Samples plain = secondOf({.pattern = TimePattern{.rate = Hertz(1000)}});
        // The harmonics above the Nyquist frequency would fold to 100 Hz past each of those below it.
        for (const double hertz : {500, 1100, 10100, 19100, 21100})
            QVERIFY(decibelsOf(amplitudeAt(plain, hertz) / amplitudeAt(plain, 1000)) < Decibels(-80));
        const Samples turning =
            secondOf({.pattern = TimePattern{.kind = PatternKind::AlternatingClicks, .rate = Hertz(1000)}});
        QVERIFY(amplitudeAt(turning, 1000) < 1e-4 * amplitudeAt(turning, 500));
    }

    void shepardsScaleRisesAndComesBack()
    {
        const Samples sound =
            renderSound({.pattern = TimePattern{.kind = PatternKind::ShepardSteps, .rise = Cents(400)}}, Seconds(3.5));
        const auto step = [&](int number) {
            return Samples(sound.begin() + number * workingRate / 4, sound.begin() + (number + 1) * workingRate / 4);
        };
        QVERIFY(amplitudeAt(step(9), 440) > 0.1 && amplitudeAt(step(10), 440) < 0.01);
        QNEAR(amplitudeAt(step(13), 554.37), amplitudeAt(step(1), 554.37), 0.002);
    }

    void pipsAndEndlessScalesHaveNoClicks()
    {
        for (const PatternKind kind : {PatternKind::Pips, PatternKind::ShepardSteps, PatternKind::RissetGlide}) {
            const Samples sound = renderSound({.pattern = TimePattern{.kind = kind, .rise = Cents(1200)}}, Seconds(10));
            // A jump of size j puts 2j into the second difference. The highest partials alone put under 0.2 there.
            for (std::size_t i = 2; i < sound.size(); ++i)
                QVERIFY(std::abs(sound[i]) <= 1 && std::abs(sound[i] - 2 * sound[i - 1] + sound[i - 2]) < 0.2F);
            QVERIFY(std::ranges::max(sound) > 0.5F);
        }
    }
};

PITCHSAIL_SUITE(StimulusTest)

} // namespace pitchsail

#include "stimulus_test.moc"
