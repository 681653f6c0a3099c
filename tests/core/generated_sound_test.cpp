#include "core/sound/sound_voice.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

namespace pitchsail {
namespace {

/// The mean power at 200 frequencies across a band.
Decibels levelBetween(const Samples &sound, double low, double high)
{
    double power = 0;
    for (int i = 0; i < 200; ++i)
        power += squared(amplitudeAt(sound, std::lerp(low, high, i / 200.0)));
    return decibelsOf(std::sqrt(power / 200));
}

Samples noiseOf(NoiseColour colour, int seed = 1)
{
    return renderSound({.noise = Noise{.colour = colour, .edge = Hertz(2000), .rootMeanSquare = 0.1, .seed = seed}},
                       Seconds(1));
}

} // namespace

class GeneratedSoundTest : public QObject {
    Q_OBJECT

private slots:
    void partialsAreTheSinesOfTheirDefinition()
    {
        const Complex tones{{0.3, Hertz(440), Phase(30)}, {0.2, Hertz(1234.5), Phase(200)}};
        const Samples made = renderSound({.partials = tones}, Seconds(1));
        const Samples expected = soundOfTones(tones, 1);
        for (std::size_t i = 441; i < made.size() - 441; ++i)
            QNEAR(made[i], expected[i], 1e-5F);
        QCOMPARE(made.front(), 0.0F);
    }

    void playingInPiecesGivesWhatIsWritten()
    {
        const GeneratedSound sound{.partials = sawtoothOf(57),
                                   .noise = Noise{.rootMeanSquare = 0.05},
                                   .change = {.modulationRate = Hertz(7), .modulationDepth = 0.5}};
        const Samples written = renderSound(sound, Seconds(0.5));
        SoundVoice voice(sound);
        Samples played(written.size());
        for (std::size_t start = 0; start < played.size(); start += 333)
            voice.addTo(std::span(played).subspan(start, std::min<std::size_t>(333, played.size() - start)));
        for (std::size_t i = 441; i < played.size() - 441; ++i)
            QNEAR(played[i], written[i], 1e-5F);
    }

    void noiseHasItsLevelAndColour()
    {
        const Samples white = noiseOf(NoiseColour::White);
        QNEAR(std::sqrt(std::inner_product(white.begin(), white.end(), white.begin(), 0.0) / countOf(white)), 0.1,
              0.003);
        QNEAR((levelBetween(white, 500, 1000) - levelBetween(white, 8000, 16000)).value(), 0, 1.5);
        const Samples pink = noiseOf(NoiseColour::Pink);
        QNEAR((levelBetween(pink, 500, 1000) - levelBetween(pink, 8000, 16000)).value(), 4 * 3.01, 1.5);
        const Samples low = noiseOf(NoiseColour::LowPass);
        QVERIFY(levelBetween(low, 1000, 1950) - levelBetween(low, 2050, 4000) > Decibels(80));
        const Samples high = noiseOf(NoiseColour::HighPass);
        QVERIFY(levelBetween(high, 2050, 4000) - levelBetween(high, 1000, 1950) > Decibels(80));
    }

    void theSeedFixesTheNoise()
    {
        QVERIFY(noiseOf(NoiseColour::Pink, 5) == noiseOf(NoiseColour::Pink, 5));
        QVERIFY(noiseOf(NoiseColour::Pink, 5) != noiseOf(NoiseColour::Pink, 6));
    }

    void modulationMakesSidebandsOfHalfItsDepth()
    {
        const Samples sound = renderSound(
            {.partials = {{0.4, Hertz(1000)}}, .change = {.modulationRate = Hertz(100), .modulationDepth = 0.5}},
            Seconds(1));
        QNEAR(amplitudeAt(sound, 1000), 0.4, 1e-3);
        QNEAR(amplitudeAt(sound, 900), 0.1, 1e-3);
        QNEAR(amplitudeAt(sound, 1100), 0.1, 1e-3);
    }

    void aGlideRisesAsFarAsItSaysAndNeverAliases()
    {
        const Samples sound =
            renderSound({.partials = {{0.4, Hertz(1000)}}, .change = {.glide = Cents(1200)}}, Seconds(5));
        int rises = 0;
        for (int i = 1; i < workingRate; ++i)
            rises += sound[i - 1] <= 0 && sound[i] > 0 ? 1 : 0;
        QNEAR(rises, 1000 / std::numbers::ln2, 1.5); // the integral of 1000 · 2^t over a second
        QVERIFY(std::ranges::max(std::span(sound).last(workingRate / 2)) < 1e-4F); // from 22.6 kHz up
    }
};

PITCHSAIL_SUITE(GeneratedSoundTest)

} // namespace pitchsail

#include "generated_sound_test.moc"
