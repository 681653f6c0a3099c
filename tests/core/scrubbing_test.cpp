#include "core/recording/analyse.h"
#include "core/recording/note_family.h"
#include "core/recording/ridges.h"
#include "core/recording/scrub_voice.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

namespace pitchsail {

namespace {

Recording recordingOf(const Samples &sound)
{
    return analyse(memorySource(sound), {.tuning = concertA, .keepSound = true});
}

Samples heardFrom(Voice &voice, double seconds)
{
    Samples sound(sampleAt(Seconds(seconds)));
    voice.addTo(sound);
    return sound;
}

Samples oneAfterTheOther(Samples first, const Samples &second)
{
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

double peakOf(std::span<const float> sound)
{
    return std::abs(std::ranges::max(sound, {}, [](float sample) { return std::abs(sample); }));
}

} // namespace

class ScrubbingTest : public QObject {
    Q_OBJECT

private slots:
    void aHeldMomentSoundsOnAtItsOwnPitchAndLevel()
    {
        ScrubVoice voice(recordingOf(oneAfterTheOther(sineOf(233.1), sineOf(617.7))), Seconds(0.5));
        for (const auto &[moment, hertz] : {std::pair(0.5, 233.1), std::pair(1.5, 617.7)}) {
            voice.moveTo(Seconds(moment));
            heardFrom(voice, 0.4);
            const Samples held = heardFrom(voice, 4);
            // Over 4 s, a tone that was out by 0.1 Hz or that fluttered would lose a tenth of this.
            QNEAR(amplitudeAt(held, hertz) / peakOf(held), 1, 0.05);
            QVERIFY(peakOf(held) > 0.4 && peakOf(held) < 1);
        }
    }

    void aCursorThatLeapsMakesNoClick()
    {
        ScrubVoice voice(recordingOf(oneAfterTheOther(sineOf(220), sineOf(330))), Seconds(0.3));
        Samples heard;
        for (int leap = 0; leap < 80; ++leap) {
            voice.moveTo(Seconds(leap % 2 == 0 ? 0.2 + 0.007 * leap : 1.8 - 0.007 * leap));
            heard = oneAfterTheOther(heard, heardFrom(voice, 0.037));
        }
        double steepest = 0;
        for (int i = 1; i < countOf(heard); ++i)
            steepest = std::max<double>(steepest, std::abs(heard[i] - heard[i - 1]));
        // No steeper than the higher sine itself.
        QVERIFY(steepest > 0 && steepest < 1.1 * peakOf(heard) * 2 * pi * 330 / workingRate);
    }

    void aFamilyIsHeardAloneOrLeftOut()
    {
        const Recording recording = recordingOf(plus(soundOfTones(sawtoothOf(57), 2), soundOfTones(sawtoothOf(63), 2)));
        const std::vector<FoundNote> notes = recording.transcription->notesAt(frameAt(Seconds(1)));
        QCOMPARE(countOf(notes), 2);
        const FoundNote &low = notes[notes[0].pitch < notes[1].pitch ? 0 : 1];
        const Samples alone = soundOfFamily(recording, low, FamilyPart::Alone);
        const Samples rest = soundOfFamily(recording, low, FamilyPart::AllButIt);
        QVERIFY(amplitudeAt(alone, 220) > 30 * amplitudeAt(alone, 311.13));
        QNEAR(amplitudeAt(alone, 660) / amplitudeAt(alone, 220), 1.0 / 3, 0.03);
        for (const double harmonic : {220.0, 440.0})
            QVERIFY(amplitudeAt(rest, 311.13) > 30 * amplitudeAt(rest, harmonic));
    }

    void aRidgeLiesAtItsPartialAndKnowsItsOwner()
    {
        const Recording recording = recordingOf(soundOfTones(sawtoothOf(57.3), 2));
        const std::vector<Ridge> ridges =
            ridgesOf(pooledGrid(recording, Seconds(0.9), Seconds(1.1), 1, false), recording, {.faintest = 0.05F}).at(0);
        for (int harmonic = 1; harmonic <= 8; ++harmonic) {
            const auto ridge = std::ranges::find(ridges, harmonic, &Ridge::harmonic);
            QVERIFY(ridge != ridges.end());
            QNEAR(noteOfCell(ridge->cell).midi + static_cast<double>(ridge->offset), 57.3 + 12 * std::log2(harmonic),
                  0.15);
        }
    }
};

PITCHSAIL_SUITE(ScrubbingTest)

} // namespace pitchsail

#include "scrubbing_test.moc"
