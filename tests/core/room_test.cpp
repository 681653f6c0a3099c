#include "core/estimators/best_estimator.h"
#include "core/estimators/quick_network.h"
#include "core/recording/analyse.h"
#include "core/recording/live_analysis.h"
#include "core/recording/mains_hum.h"
#include "core/recording/recording_export.h"
#include "core/recording/transcriber.h"
#include "core/support/random.h"
#include "core/tracking/voice_tracker.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "tests/support/sung_sound.h"

namespace pitchsail {

namespace {

Samples toneOf(double hertz, double start, double length, double amplitude)
{
    Samples tone = sungSound([=](double) { return midiOf(Hertz(hertz)); }, length, amplitude);
    for (std::size_t i = 0; i < 400; ++i) {
        tone[i] *= static_cast<float>(i) / 400;
        tone[tone.size() - 1 - i] *= static_cast<float>(i) / 400;
    }
    tone.resize(tone.size() + workingRate * 3 / 10);
    return afterSilence(start, std::move(tone));
}

/// Notes of 0.4 s, half a second apart from 0.5 s, on a tuning that moves by so many cents a second.
Samples tuneOf(const std::vector<int> &keys, double centsASecond = 0)
{
    Samples sound;
    for (double start = 0.5; const int key : keys) {
        sound = plus(toneOf(hertzOfMidi(key + centsASecond * (start - 0.5) / 100).value(), start, 0.4, 0.2), sound);
        start += 0.5;
    }
    return sound;
}

/// Its frequency wanders, as that of the real mains does.
Samples humOfMains(double hertz, double seconds, double amplitude)
{
    return sungSound([=](double time) { return midiOf(Hertz(hertz + 0.03 * std::sin(time))); }, seconds, amplitude);
}

std::vector<int> namedKeys(const Recording &recording)
{
    std::vector<int> keys;
    for (const FoundNote &note : recording.transcription->notes)
        keys.push_back(recording.keyOf(note).midi);
    return keys;
}

std::vector<int> wanderingKeys(int count)
{
    Random random(5);
    std::vector<int> keys(count);
    std::ranges::generate(keys, [&] { return 55 + random.below(18); });
    return keys;
}

/// The tick of the first note of a MIDI file at a tempo, which follows a header and two events of fixed length.
int firstTickOf(const Recording &recording, double tempo, double firstBeat)
{
    std::string bytes;
    writeNotesMidiFromBeat(recording, tempo, Seconds(firstBeat), [&](std::string_view piece) { bytes += piece; });
    int tick = 0;
    for (std::size_t place = 22 + 8 + 7;; ++place) {
        const auto byte = static_cast<unsigned char>(bytes[place]);
        tick = tick * 128 + byte % 128;
        if (byte < 128)
            return tick;
    }
}

} // namespace

class RoomTest : public QObject {
    Q_OBJECT

private slots:
    void humIsReportedAndCanBeKept()
    {
        for (const double mains : {50.0, 60.0}) {
            const Samples sound = plus(humOfMains(mains, 3, 0.01), tuneOf({64, 66, 68}));
            const Recording cleaned = analyse(memorySource(sound), {});
            QCOMPARE(namedKeys(cleaned), (std::vector{64, 66, 68}));
            QCOMPARE(humOf(cleaned).value().hum.mains.value(), mains);
            // Five harmonics that fall as 1/n have 1.464 times the power of the first.
            QNEAR(humOf(cleaned).value().hum.level.value(), -40 + 10 * std::log10(1.464), 1.5);
            const Recording kept = analyse(memorySource(sound), {.removesHum = false});
            QVERIFY(!humOf(kept));
            QNEAR(kept.transcription->notesAt(10).at(0).pitch.value(), mains, 0.5);
        }
    }

    void aSoftNoteOnTheMainsIsMusicIfItIsHeardToStart()
    {
        for (const double hertz : {50.0, 100.0, 120.0, 180.0}) {
            for (const int voices : {0, 1}) {
                const Recording found = analyse(
                    memorySource(plus(toneOf(330, 3.6, 0.5, 0.2), toneOf(hertz, 0.3, 3, 0.008))), {.voices = voices});
                QVERIFY(!humOf(found));
                QCOMPARE(countOf(found.transcription->notes), 2);
                QNEAR(found.transcription->notes[0].pitch.value(), hertz, 0.01 * hertz);
            }
        }
    }

    void aNoteHeldThroughoutOnAHighHarmonicOfTheMainsIsKept()
    {
        for (const auto &[mains, key] : {std::pair(60.0, 76), {50.0, 77}}) { // 659 Hz and 698 Hz
            for (const double hum : {1e-5, 1e-2}) {
                const Samples sound = plus(humOfMains(mains, 3, hum), soundOfTones(sawtoothOf(key), 3));
                const std::vector<FoundNote> notes = analyse(memorySource(sound), {}).transcription->notes;
                QCOMPARE(countOf(notes), 1);
                QVERIFY(notes[0].offset() - notes[0].onset() > Seconds(2.8));
            }
        }
    }

    void aBassBesideRealHumIsFound()
    {
        const Recording found =
            analyse(memorySource(plus(humOfMains(50, 4, 0.01), toneOf(49, 1, 2, 0.15))), {.tuning = concertA});
        QVERIFY(humOf(found));
        QCOMPARE(namedKeys(found), std::vector{31});
    }

    void humStaysOutOfALongPauseAndIsLocalInTime()
    {
        const Recording found = analyse(
            memorySource(plus(toneOf(440, 38, 1, 0.2), plus(humOfMains(60, 2 * 8.916 + 0.8, 0.03), tuneOf({64, 66})))),
            {.tuning = concertA});
        QNEAR(humOf(found).value().length.value(), 2 * 8.916, 0.01);
        QCOMPARE(namedKeys(found), (std::vector{64, 66, 69}));
    }

    void aChoirThatSinksKeepsItsNoteNames()
    {
        const std::vector<int> keys = wanderingKeys(50);
        for (const double centsASecond : {-5.0, -2.5, 0.0, 3.5}) {
            const Recording found = analyse(memorySource(tuneOf(keys, centsASecond)), {});
            QCOMPARE(namedKeys(found), keys);
            QNEAR(found.tuning.value(), 440, 1.5);
            QNEAR(found.transcription->notes.back().drift.value(), 24.5 * centsASecond, 6);
        }
    }

    void aNoteCrossesTheSeamsBetweenSegmentsWhole()
    {
        const Recording found = analyse(memorySource(toneOf(196, 10, 45, 0.2)), {});
        QCOMPARE(namedKeys(found), std::vector{55});
        QNEAR(found.transcription->notes[0].onset().value(), 10, 0.05);
        QNEAR(found.transcription->notes[0].offset().value(), 55, 0.08);
    }

    void aTakeGivesWhatItsFileDoes()
    {
        const Samples sound = plus(plus(tuneOf(wanderingKeys(80)), humOfMains(50, 41, 0.004)), whiteNoise(41, 0.002));
        for (const int voices : {0, 1}) {
            const AnalysisSettings settings{.tuning = concertA, .voices = voices};
            const Recording whole = analyse(memorySource(sound), settings);
            LiveAnalysis live(settings);
            Recording heard;
            for (std::size_t start = 0; start < sound.size(); start += 30011)
                heard =
                    live.append(std::span(sound).subspan(start, std::min<std::size_t>(30011, sound.size() - start)));
            QCOMPARE(namedKeys(heard), namedKeys(whole));
            for (int frame = 0; frame < Transcriber::segmentFrames; ++frame)
                QVERIFY(std::ranges::equal(heard.transcription->pitchesAt(frame), whole.transcription->pitchesAt(frame),
                                           {}, &Detection::midi, &Detection::midi));
            QVERIFY(voices == 0 || std::abs(countOf(heard.voice->points) - countOf(whole.voice->points)) <= 3);
        }
    }

    void aSungNoteIsAtTheCursorAfterNinetyMillisecondsOfIt()
    {
        for (const double hertz : {110.0, 196.0, 330.0, 700.0}) {
            const Samples sound = plus(toneOf(hertz, 0.5, 0.5, 0.2), whiteNoise(1, 0.002));
            LiveAnalysis live({});
            const Recording &heard = live.append(std::span(sound).first(sampleAt(Seconds(0.59))));
            const std::vector<FoundNote> notes = heard.transcription->notesAt(frameAt(heard.duration - liveLag));
            QCOMPARE(countOf(notes), 1);
            QNEAR(centsBetween(Hertz(hertz), notes[0].pitch).value(), 0, 30);
        }
    }

    void aFastFallOfASpeakingVoiceIsFollowed()
    {
        // Praat reads 176.6 Hz at 1.70 s, where the voice falls 65 semitones a second.
        const Recording spoken =
            analyse(fileSource(PITCHSAIL_SOURCE_FOLDER "/docs/examples/sentence.flac"), {.voices = 1});
        QNEAR(spoken.voice->points.at(170).midi.value_or(0), midiOf(Hertz(176.6)), 0.4);
    }

    void aBarBeginsAtTheFirstBeat()
    {
        const Recording tune = analyse(memorySource(tuneOf({60, 62, 64, 65})), {});
        // At 120 beats a minute a beat is 0.5 s and 480 ticks; an onset is good to a frame, which is 22.
        QNEAR(firstTickOf(tune, 120, 0), 480, 23);
        QNEAR(firstTickOf(tune, 120, 0.5), 0, 23);
        QNEAR(firstTickOf(tune, 120, 1), 3 * 480, 23); // an upbeat
        QVERIFY_THROWS_EXCEPTION(InputError, firstTickOf(tune, 120, 9));
    }

    void integerNetworksAgreeWithFloats()
    {
        const Network &network = builtInNoteModel().context;
        Random random(3);
        for (const int count : {1, 4, 5, 13}) {
            std::vector<float> rows(static_cast<std::size_t>(count) * contextFeatureCount);
            std::ranges::generate(rows, [&] { return static_cast<float>(random.between(-2, 2)); });
            Network::Activations slow;
            network.run(rows, slow);
            QuickNetwork quick(network);
            const std::span<const float> odds = quick.run(rows);
            for (int row = 0; row < count; ++row)
                QNEAR(odds[row], slow.back()[row], 0.05);
        }
    }
};

PITCHSAIL_SUITE(RoomTest)

} // namespace pitchsail

#include "room_test.moc"
