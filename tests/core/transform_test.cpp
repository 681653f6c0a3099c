#include "core/estimators/paper_estimators.h"
#include "core/recording/analyse.h"
#include "core/recording/live_analysis.h"
#include "core/recording/moment.h"
#include "core/recording/pooled_grid.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

namespace pitchsail {
namespace {

Recording gridOf(const Samples &sound, Transform transform = Transform::Sharp, std::optional<Hertz> tuning = concertA)
{
    return analyse(memorySource(sound), {transform, Method::None, 0, tuning, true});
}

/// Brown's definition: the sound at its full rate against a Hann-windowed complex exponential of the cell's frequency.
double directValue(const Samples &sound, double centre, double hertz, double seconds)
{
    const double length = seconds * workingRate;
    std::complex<double> sum;
    for (int i = ceilInt(centre - length / 2); i <= centre + length / 2; ++i)
        sum +=
            std::polar(1.0, turn * hertz * i / workingRate) * (sound[i] * (1 + std::cos(turn * (i - centre) / length)));
    return 2 * std::abs(sum) / length;
}

} // namespace

class TransformTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithItsSlowDirectDefinition()
    {
        constexpr int frame = 50;
        const Samples sound =
            plus(whiteNoise(2.4, 0.05),
                 soundOfTones(
                     {{0.2, Hertz(21)}, {0.2, Hertz(101)}, {0.2, Hertz(450)}, {0.2, Hertz(3000)}, {0.2, Hertz(15000)}},
                     2.4));
        for (const Transform transform : {Transform::Sharp, Transform::Paper}) {
            const GridFrame found = gridOf(sound, transform).grid(frame);
            for (int cell = 0; cell < gridCells; ++cell) {
                const double hertz = 440 * std::pow(2, (cell - 57) / 12.0);
                const double seconds = transform == Transform::Paper ? 16.817 / hertz : std::min(34 / hertz, 0.52);
                const int steps = 1 << std::max(0, cell / 12 - 6); // the top three octaves take several windows a frame
                double power = 0;
                for (int step = 0; step < steps; ++step)
                    power +=
                        squared(directValue(sound, frameHop * (frame - 0.5 + (step + 0.5) / steps), hertz, seconds))
                        / steps;
                QNEAR(found[cell], std::sqrt(power), 0.0015);
            }
        }
    }

    void isSharpEvenAndTolerant()
    {
        for (int midi = 24; midi <= 130; midi += 5) {
            const int cell = midi - 12;
            const GridFrame inTune = gridOf(sineOf(hertzOfMidi(midi).value(), 1.4)).grid(30);
            QNEAR(inTune[cell], 0.5, 0.005);
            if (midi < 48)
                continue;
            QVERIFY(std::max(inTune[cell - 1], inTune[cell + 1]) < 0.05);
            for (const double off : {-0.3, 0.3})
                QCOMPARE(gridOf(sineOf(hertzOfMidi(midi + off).value(), 0.6)).strongestNote()->midi, midi);
        }
    }

    void thePapersTransformLeaks() { QNEAR(gridOf(sineOf(440), Transform::Paper).grid(20)[58], 0.27, 0.03); }

    void aConstantOffsetIsNotANote()
    {
        QVERIFY(!gridOf(Samples(500000, 0.3F)).strongestNote());
        QCOMPARE(gridOf(plus(Samples(workingRate, 0.6F), sineOf(600, 1, 0.001))).strongestNote()->midi, 74);
    }

    void blocksJoinWithoutASeam()
    {
        const Recording recording = gridOf(sineOf(55, 30));
        QCOMPARE(recording.frameCount(), 1292);
        for (int frame = 20; frame < 1270; ++frame)
            QNEAR(recording.grid(frame)[21], 0.5, 0.005);
        const Samples kept = recording.sound(Seconds(8), Seconds(10));
        for (int i = 0; i < countOf(kept); i += 97)
            QNEAR(kept[i], 0.5 * std::sin(turn * 55 * i / workingRate), 0.001);
    }

    void estimatesTheTuning()
    {
        for (const double a4 : {432.0, 443.0, 451.0}) {
            const double shift = 12 * std::log2(a4 / 440);
            const Recording recording =
                gridOf(plus(soundOfTones(sawtoothOf(57 + shift), 1), soundOfTones(sawtoothOf(64 + shift), 1)),
                       Transform::Sharp, {});
            QNEAR(recording.tuning.value(), a4, 0.4);
            QCOMPARE(recording.strongestNote()->chroma() == 9 || recording.strongestNote()->chroma() == 4, true);
        }
        QCOMPARE(gridOf(whiteNoise(1, 0.1), Transform::Sharp, {}).tuning.value(), 440);
        QCOMPARE(gridOf(sineOf(415), Transform::Sharp, {}).strongestNote()->midi, 68);
        QCOMPARE(gridOf(sineOf(415), Transform::Sharp, Hertz(415)).strongestNote()->midi, 69);
    }

    void anOpeningOfNoiseDoesNotSetTheTuning()
    {
        Samples sound = whiteNoise(10, 0.01);
        std::ranges::copy(sineOf(450, 5), std::back_inserter(sound));
        QNEAR(gridOf(sound, Transform::Sharp, {}).grid(frameAt(Seconds(12)))[57], 0.5, 0.005);
    }

    void poolingKeepsAShortNote()
    {
        Samples sound(60UL * workingRate);
        std::ranges::copy(sineOf(880, 0.08), sound.begin() + 41L * workingRate);
        const Recording recording = gridOf(sound);
        const PooledGrid pooled = pooledGrid(recording, Seconds(0), Seconds(60), 100, false);
        QVERIFY(countOf(pooled.columns) <= 102);
        QCOMPARE(pooled.columns[pooled.columnAt(Seconds(41.04))][69], 1.0F);
        QNEAR(timeOfFrame(clearestFrame(recording, 0, recording.frameCount())).value(), 41.04, 0.03);
    }

    void clarityIsTheMeanOfTheAudibleCells()
    {
        GridFrame frame{};
        frame.fill(0.01F);
        frame[40] = 1;
        frame[52] = 0.5F;
        QNEAR(audibleThreshold(frame), 3.25 * (1.5 + 1.18) / 120, 1e-6);
        QNEAR(clarityOf(frame), 0.75, 1e-6);
    }

    void liveAnalysisAgreesWithTheWhole()
    {
        const Samples sound = soundOfTones(sawtoothOf(50), 3);
        LiveAnalysis live({});
        Recording heard;
        for (std::size_t start = 0; start < sound.size(); start += 4410)
            heard = live.append(std::span(sound).subspan(start, 4410));
        for (const int frame : {20, 31, 32, 64, 100})
            QNEAR(heard.grid(frame)[38], 0.1, 0.001);
        QCOMPARE(countOf(heard.transcription->notes), 1);
        QCOMPARE(heard.noteOf(heard.transcription->notes[0].pitch).midi, 50);
    }

    void reportsProgressAndStops()
    {
        const AudioSource source = memorySource(sineOf(440, 60));
        int longest = 0;
        analyse(source, {.method = Method::None}, {}, [&](const Recording &partial) {
            longest = std::max(longest, partial.complete ? 0 : partial.frameCount());
        });
        QCOMPARE(longest, 2584);
        StopSource stop;
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 analyse(source, {}, {stop.get_token(), [&](double) { stop.request_stop(); }}));
    }
};

PITCHSAIL_SUITE(TransformTest)

} // namespace pitchsail

#include "transform_test.moc"
