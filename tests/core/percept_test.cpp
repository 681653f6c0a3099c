#include "core/hearing/ear_scale.h"
#include "core/hearing/fusion.h"
#include "core/hearing/listener.h"
#include "core/hearing/percept.h"

#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

namespace pitchsail {

namespace {

Percept perceived(const HeardSound &sound)
{
    return perceptOf(sound, [&] { return listenerPitches(sound.samples); });
}

Complex sinesAt(const std::vector<double> &frequencies)
{
    Complex tones;
    for (const double hertz : frequencies)
        tones.push_back({.frequency = Hertz(hertz)});
    return tones;
}

Complex harmonicsBetween(double fundamental, int first, int last)
{
    Complex tones;
    for (int number = first; number <= last; ++number)
        tones.push_back({.frequency = Hertz(fundamental * number)});
    return tones;
}

/// A sine that stands so far above white noise in its own ERB.
GeneratedSound sineOverNoise(double hertz, double decibels)
{
    const double power = 0.5 / std::pow(10, decibels / 10) * 19980 / erbAt(Hertz(hertz)).value();
    return {.partials = sinesAt({hertz}), .noise = Noise{.rootMeanSquare = std::sqrt(power)}};
}

} // namespace

class PerceptTest : public QObject {
    Q_OBJECT

private slots:
    void eachClassIsFoundInTonesAndInTheirSamples_data()
    {
        using enum PerceptKind;
        QTest::addColumn<GeneratedSound>("sound");
        QTest::addColumn<int>("kind");
        QTest::addColumn<double>("hertz");
        const auto add = [](const char *name, const GeneratedSound &sound, PerceptKind kind, double hertz) {
            QTest::newRow(name) << sound << static_cast<int>(kind) << hertz;
        };
        add("a sine", {.partials = sinesAt({523})}, OnePitch, 523);
        add("rough", {.partials = sinesAt({700, 760})}, Rough, 730);
        add("a fourth", {.partials = sinesAt({510, 680})}, TwoTones, 510);
        add("an octave", {.partials = sinesAt({310, 620})}, OnePitch, 310);
        add("a weak partial", {.partials = {{0.08, Hertz(500)}, {1, Hertz(750)}}}, OnePitch, 750);
        add("a minor chord", {.partials = sinesAt({440, 523.3, 659.3})}, Chord, 440);
        add("a tempered major chord", {.partials = sinesAt({523.3, 659.3, 784})}, Chord, 523.3);
        Complex notes = sawtoothOf(57);
        for (const int midi : {61, 64})
            std::ranges::copy(sawtoothOf(midi), std::back_inserter(notes));
        add("a chord of sawtooths", {.partials = notes}, Chord, 220);
        add("a missing fundamental", {.partials = harmonicsBetween(170, 3, 6)}, OnePitch, 170);
        // Schouten and others: harmonics 4 to 6 shifted half-way are taken for 4 to 6 or for 5 to 7.
        add("a residue shifted half-way", {.partials = sinesAt({1125, 1375, 1625})}, Ambiguous, 275);
        add("a sine in noise", sineOverNoise(1500, 14), OnePitch, 1500);
        add("a sine lost in noise", sineOverNoise(1500, -12), NoPitch, 0);
        add("an edge", {.noise = Noise{.colour = NoiseColour::LowPass, .edge = Hertz(1200)}}, OnePitch, 1200 * 0.965);
    }

    void eachClassIsFoundInTonesAndInTheirSamples()
    {
        QFETCH(const GeneratedSound, sound);
        QFETCH(const int, kind);
        QFETCH(const double, hertz);
        for (const HeardSound &heard :
             {heardOf(sound), heardOf(steadyPartOf(renderSound(sound.atFullLevel(), Seconds(1))))}) {
            const Percept percept = perceived(heard);
            QCOMPARE(static_cast<int>(percept.kind), kind);
            QNEAR(percept.heard.empty() ? 0 : percept.heard[0].value(), hertz, 0.015 * hertz);
        }
    }

    void aRecordedChordIsOneEvenIfItsNotesLackAHarmonic()
    {
        // Four parts over G2, like clarinets in having no second harmonic.
        Complex partials;
        for (const double midi : {43.0, 59.0, 65.05, 68.95}) {
            for (const int number : {1, 3, 4, 5, 7})
                partials.push_back({0.05 / std::sqrt(number), hertzOfMidi(midi) * number});
        }
        const Percept percept = perceived(heardOf(soundOfTones(partials, heardMoment.value())));
        QCOMPARE(percept.kind, PerceptKind::Chord);
        for (const int midi : {43, 59, 65, 69})
            QVERIFY(
                std::ranges::any_of(percept.heard, [&](Hertz pitch) { return std::abs(midiOf(pitch) - midi) < 0.3; }));
    }

    void whatOnlySomeHearIsKeptApart()
    {
        const Percept third = perceived(heardOf(GeneratedSound{.partials = sinesAt({468, 585})}));
        QCOMPARE(countOf(third.heard), 2);
        QNEAR(third.also.at(0).value(), 117, 0.1);
        const Percept modulated = perceived(heardOf(GeneratedSound{
            .partials = sinesAt({1760}), .change = {.modulationRate = Hertz(220), .modulationDepth = 0.9}}));
        QNEAR(modulated.heard.at(0).value(), 1760, 1);
        QNEAR(modulated.also.at(0).value(), 220, 2);
    }

    void aDraggedToneChangesTheClassOnlyTwiceAndNeverMakesThePitchLeap()
    {
        for (const double fixed : {150.0, 468.0, 1300.0}) {
            std::vector<PerceptKind> kinds;
            for (int cents = 5; cents < 1150; cents += 5) {
                const Percept percept =
                    perceived(heardOf(GeneratedSound{.partials = sinesAt({fixed, fixed * std::exp2(cents / 1200.0)})}));
                QVERIFY(percept.heard.at(0).value() > 0.999 * fixed && percept.heard[0].value() < 1.15 * fixed);
                if (kinds.empty() || kinds.back() != percept.kind)
                    kinds.push_back(percept.kind);
            }
            QVERIFY((kinds == std::vector{PerceptKind::Beating, PerceptKind::Rough, PerceptKind::TwoTones}));
        }
    }

    void salienceFollowsThePublishedLimens()
    {
        // Wier, Jesteadt and Green (1977), Table II: hertz, sensation level, and the limen in hertz.
        for (const auto &[hertz, level, limen] : {std::tuple(200.0, 20.0, 1.3),
                                                  {1000, 40, 1.9},
                                                  {1000, 10, 4.3},
                                                  {2000, 5, 19.8},
                                                  {4000, 40, 15.9},
                                                  {8000, 40, 68.5}})
            QNEAR(std::log2(limenOfSine(Hertz(hertz), Decibels(level)) / 100 * hertz / limen), 0, 0.5);
        // Bernstein and Oxenham (2005): the lowest harmonic, and the limen in percent.
        for (const auto &[lowest, limen] : {std::pair(5, 0.46), {8, 0.68}, {21, 6.8}})
            QNEAR(std::log2(limenOfSeries(lowest, Decibels(40)) / limen), 0, 0.5);
        QVERIFY(perceived(heardOf(GeneratedSound{.partials = harmonicsBetween(120, 20, 30)})).isFaint());
        QVERIFY(!perceived(heardOf(sineOverNoise(700, 30))).isFaint());
    }

    void eachEarGetsItsOwnTone()
    {
        const GeneratedSound sound{.partials = {{0.2, Hertz(400)}, {0.2, Hertz(500)}, {0.2, Hertz(900)}},
                                   .sides = {EarSide::Left, EarSide::Right}};
        const std::vector<Samples> ears = renderChannels(sound, Seconds(1));
        for (const auto &[ear, own, other] : {std::tuple(0, 400.0, 500.0), {1, 500, 400}}) {
            QNEAR(amplitudeAt(ears.at(ear), own), 0.2, 0.002);
            QNEAR(amplitudeAt(ears.at(ear), 900), 0.2, 0.002);
            QVERIFY(amplitudeAt(ears.at(ear), other) < 1e-4);
        }
    }

    void hugginsEarsDifferOnlyInTheirBand()
    {
        const std::vector<Samples> ears =
            renderChannels({.noise = Noise{.rootMeanSquare = 0.1, .turnedAt = Hertz(600)}}, Seconds(2));
        Samples difference(ears.at(1).size());
        std::ranges::transform(ears[0], ears[1], difference.begin(), std::minus());
        const auto power = [](const Samples &sound, int from) {
            double sum = 0;
            for (int hertz = from; hertz < from + 20; ++hertz)
                sum += squared(amplitudeAt(sound, hertz));
            return sum;
        };
        // In the middle of the band the ears are opposite, so their difference has four times the power.
        QNEAR(power(difference, 590) / power(ears[0], 590), 3.8, 0.3);
        for (const int outside : {530, 650})
            QVERIFY(power(difference, outside) < 1e-4 * power(ears[0], outside));
    }

    void aVibratoHasBesselsSidebands()
    {
        // 17.3 cents of 1000 Hz is 10 Hz, so at 10 Hz the index is 1.
        const Samples sound = renderSound(
            {.partials = {{0.5, Hertz(1000)}}, .change = {.vibratoRate = Hertz(10), .vibratoDepth = Cents(17.3)}},
            Seconds(1));
        for (const auto &[hertz, bessel] : {std::pair(1000.0, 0.7652), {1010, 0.4401}, {980, 0.1149}})
            QNEAR(amplitudeAt(sound, hertz), 0.5 * bessel, 0.005);
    }
};

PITCHSAIL_SUITE(PerceptTest)

} // namespace pitchsail

#include "percept_test.moc"
