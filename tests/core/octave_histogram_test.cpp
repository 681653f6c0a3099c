#include "core/recording/analyse.h"
#include "core/recording/octave_histogram.h"
#include "core/support/random.h"
#include "core/tuning/nearest_tunings.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "tests/support/sung_sound.h"

namespace pitchsail {

class OctaveHistogramTest : public QObject {
    Q_OBJECT

    /// Seven places above C, with steps from about 70 to 350 cents.
    static std::vector<Cents> unequalScale(Random &random)
    {
        const double tonic = random.between(0, 1200);
        std::vector<Cents> places;
        places.reserve(7);
        for (int degree = 0; degree < 7; ++degree)
            places.emplace_back(tonic + degree * 1200.0 / 7 + random.between(-50, 50));
        return places;
    }

    /// Every note in two octaves, in random order and with no gaps, the first of them three times as often.
    static Samples melodyIn(const std::vector<Cents> &places, Random &random, Cents vibrato)
    {
        constexpr double noteSeconds = 0.4;
        std::vector<double> notes;
        for (const double midiOfC : {48, 60}) {
            for (const int degree : {0, 0, 0, 1, 2, 3, 4, 5, 6})
                notes.push_back(midiOfC + places[degree].value() / 100);
        }
        for (int i = 1; i < countOf(notes); ++i)
            std::swap(notes[i], notes[random.below(i + 1)]);
        return sungSound(
            [&](double time) {
                return notes[floorInt(time / noteSeconds)] + vibrato.value() / 100 * std::sin(turn * 5.5 * time);
            },
            noteSeconds * countOf(notes));
    }

    static std::vector<Cents> peaksOf(const Samples &sound, int voices = 0)
    {
        const Recording recording = analyse(memorySource(sound), {.voices = voices});
        return octaveHistogram(pitchLines(recording, Seconds(0), recording.duration)).peaks;
    }

    /// From the worst served of the places to a peak.
    static double worstMiss(const std::vector<Cents> &places, const std::vector<Cents> &peaks)
    {
        double worst = 0;
        for (const Cents place : places) {
            double miss = 1200;
            for (const Cents peak : peaks)
                miss = std::min(miss, std::abs(std::remainder((peak - place).value(), 1200)));
            worst = std::max(worst, miss);
        }
        return worst;
    }

    static PitchLine lineOf(double fromMidi, double toMidi)
    {
        PitchLine line;
        for (int step = 0; step <= 100; ++step)
            line.push_back(
                {.time = Seconds(step / 100.0), .pitch = hertzOfMidi(std::lerp(fromMidi, toMidi, step / 100.0))});
        return line;
    }

    static std::vector<TuningMatch> matchesOf(const std::vector<double> &cents, double shift)
    {
        std::vector<Cents> peaks(cents.size());
        std::ranges::transform(cents, peaks.begin(), [&](double each) { return Cents(each + shift); });
        return nearestTunings(peaks, knownTunings());
    }

private slots:
    void aMelodyGivesBackItsScale()
    {
        for (int seed = 1; seed <= 6; ++seed) {
            Random random(seed);
            const std::vector<Cents> scale = unequalScale(random);
            const std::vector<Cents> peaks = peaksOf(melodyIn(scale, random, Cents(0)), seed % 3 == 0 ? 1 : 0);
            QCOMPARE(countOf(peaks), 7);
            QNEAR(worstMiss(scale, peaks), 0, 3);
        }
    }

    void aVibratoCountsAtItsCentre()
    {
        for (const int voices : {0, 1}) {
            Random random(7);
            const std::vector<Cents> scale = unequalScale(random);
            const std::vector<Cents> peaks = peaksOf(melodyIn(scale, random, Cents(30)), voices);
            QCOMPARE(countOf(peaks), 7);
            QNEAR(worstMiss(scale, peaks), 0, 3);
        }
    }

    void quarterTonesStayApart()
    {
        const std::vector<Cents> scale{Cents(0), Cents(50), Cents(250), Cents(500), Cents(550), Cents(700), Cents(950)};
        Random random(8);
        const std::vector<Cents> peaks = peaksOf(melodyIn(scale, random, Cents(0)));
        QCOMPARE(countOf(peaks), 7);
        QNEAR(worstMiss(scale, peaks), 0, 3);
    }

    void octavesAreOnePeakEvenAcrossC()
    {
        const OctaveHistogram histogram =
            octaveHistogram(std::vector{lineOf(59.98, 59.98), lineOf(72.01, 72.01), lineOf(67, 67), lineOf(62, 66)});
        QCOMPARE(countOf(histogram.peaks), 2);
        QNEAR(histogram.peaks[0].value(), 700, 0.1);
        QNEAR(histogram.peaks[1].value(), 1199.5, 0.1);
    }

    void silenceHasNoPeaks()
    {
        QVERIFY(peaksOf(Samples(workingRate)).empty());
        QCOMPARE(std::ranges::max(octaveHistogram({}).heights), 0.0);
    }

    void aTuningIsKnownFromAnyNoteAtAnyPitch()
    {
        // Werckmeister III and quarter-comma meantone as they are tabulated, to a tenth of a cent.
        const std::vector<std::pair<std::string, std::vector<double>>> cases{
            {"werckmeister", {0, 90.2, 192.2, 294.1, 390.2, 498, 588.3, 696.1, 792.2, 888.3, 996.1, 1092.2}},
            {"meantone", {0, 193.2, 386.3, 503.4, 696.6, 889.7, 1082.9}},
            {"5-equal", {0, 240, 480, 720, 960}},
            {"24-equal", {0, 200, 350, 500, 700, 900, 1050}}};
        for (const auto &[key, cents] : cases) {
            for (const double shift : {0.0, -437.3, 951.0}) {
                const TuningMatch best = matchesOf(cents, shift).at(0);
                QCOMPARE(best.tuning.key, key);
                QNEAR(best.meanError.value(), 0, 0.1);
                QNEAR(worstMiss({Cents(cents[2] + shift)}, best.notes), 0, 0.2);
            }
        }
    }

    void manyNotesDoNotWinByTheirNumber()
    {
        // Four of the seven are 7 cents from 12 equal, and no further from 24 equal.
        const std::vector<TuningMatch> matches = matchesOf({0, 193, 407, 500, 707, 893, 1100}, 0);
        QCOMPARE(matches.at(0).tuning.scale.count(), 12);
        const auto errorOf = [&](const char *key) {
            return std::ranges::find(matches, key, [](const TuningMatch &match) { return match.tuning.key; })
                ->meanError.value();
        };
        QNEAR(errorOf("equal"), 4 * 7.0 / 7, 1e-9);
        QVERIFY(errorOf("24-equal") <= errorOf("equal") + 1e-9);
        QVERIFY(matchesOf({0, 700}, 0).empty());
    }
};

PITCHSAIL_SUITE(OctaveHistogramTest)

} // namespace pitchsail

#include "octave_histogram_test.moc"
