#include "core/estimators/best_estimator.h"
#include "core/recording/analyse.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

namespace pitchsail {
namespace {

using Shape = std::function<double(double)>;

/// Adds a note of eight harmonics, whose pitch and level are functions of the time since its start.
void addPlayed(Samples &sound, double start, double length, const Shape &midiAt, const Shape &levelAt,
               int harmonics = 8)
{
    const std::int64_t first = sampleAt(Seconds(start));
    sound.resize(std::max<std::size_t>(sound.size(), sampleAt(Seconds(start + length + 0.3))));
    double angle = 7 * start;
    for (std::int64_t i = 0; i < sampleAt(Seconds(length)); ++i) {
        const double time = timeOfSample(i).value();
        const double level = levelAt(time) * std::min({1.0, time / 0.004, (length - time) / 0.012});
        angle += turn * hertzOfMidi(midiAt(time)).value() / workingRate;
        for (int number = 1; number <= harmonics; ++number)
            sound[first + i] += static_cast<float>(0.2 * level * std::sin(number * angle) / number);
    }
}

Shape held(double value)
{
    return [value](double) { return value; };
}

Shape fading(double nepersASecond)
{
    return [=](double time) { return std::exp(-nepersASecond * time); };
}

Recording played(const Samples &sound)
{
    return analyse(memorySource(sound), {});
}

std::vector<int> keysOf(const Recording &recording)
{
    std::vector<int> keys;
    for (const FoundNote &note : recording.transcription->notes)
        keys.push_back(recording.keyOf(note).midi);
    return keys;
}

} // namespace

class PlayingTest : public QObject {
    Q_OBJECT

private slots:
    void aStringThatIsStruckAgainGivesANewNote()
    {
        for (const int key : {43, 58, 72, 87}) {
            for (const double apart : {0.2, 0.45, 0.9}) {
                Samples sound;
                for (int blow = 0; blow < 6; ++blow)
                    addPlayed(sound, 0.3 + blow * apart, apart + 0.006, held(key), fading(3));
                const Recording recording = played(sound);
                QCOMPARE(keysOf(recording), std::vector(6, key));
                QNEAR(recording.transcription->notes[3].onset().value(), 0.3 + 3 * apart, 0.035);
            }
        }
    }

    void aBreathBetweenNotesPartsThem()
    {
        for (const double gap : {0.03, 0.05, 0.1}) {
            Samples sound;
            for (int note = 0; note < 5; ++note)
                addPlayed(sound, 0.3 + 0.4 * note, 0.4 - gap, held(65), held(1));
            QCOMPARE(keysOf(played(sound)), std::vector(5, 65));
        }
    }

    void aNoteThatWaversAsItFadesStaysOne()
    {
        for (const int key : {41, 50, 67}) {
            for (const double rate : {1.5, 3.0, 5.5}) {
                Samples sound;
                addPlayed(sound, 0.3, 2.5, held(key),
                          [=](double time) { return std::exp(-1.2 * time + 0.35 * std::sin(turn * rate * time)); });
                QCOMPARE(keysOf(played(sound)), std::vector{key});
            }
        }
    }

    void vibratoIsOneNoteAndLeavesTheTuning()
    {
        for (const auto &[key, harmonics] : {std::pair(52, 8), {71, 8}, {96, 1}}) {
            for (const auto &[extent, rate] : {std::pair(0.3, 6.5), {0.65, 5.0}, {1.0, 6.0}}) {
                Samples sound;
                std::vector<int> keys;
                for (const int step : {0, 3, 5, 2, 7, 4, 9, 0}) {
                    addPlayed(
                        sound, 0.2 + countOf(keys), 0.9,
                        [=, key = key, extent = extent, rate = rate](double time) {
                            return key + step + extent * std::sin(turn * rate * time);
                        },
                        held(1), harmonics);
                    keys.push_back(key + step);
                }
                const Recording recording = played(sound);
                QCOMPARE(keysOf(recording), keys);
                QNEAR(centsBetween(concertA, recording.tuning).value(), 0, 16);
            }
        }
    }

    void aTrillStaysATrill()
    {
        for (const int step : {1, 2}) {
            for (const double each : {0.1, 0.14}) {
                Samples sound;
                std::vector<int> keys;
                for (int note = 0; note < 12; ++note)
                    addPlayed(sound, 0.3 + note * each, each + 0.006, held(keys.emplace_back(69 + note % 2 * step)),
                              held(1));
                QCOMPARE(keysOf(played(sound)), keys);
            }
        }
    }

    void aScoopIsPartOfItsNoteButASlurIsTwo()
    {
        for (const auto &[depth, lasts] : {std::pair(1.0, 0.08), {1.5, 0.18}, {2.0, 0.12}}) {
            Samples scooped;
            addPlayed(
                scooped, 0.3, 0.8,
                [depth = depth, lasts = lasts](double time) { return 57 - depth * std::max(0.0, 1 - time / lasts); },
                held(1));
            QCOMPARE(keysOf(played(scooped)), std::vector{57});
            Samples slurred;
            addPlayed(
                slurred, 0.3, 1.2,
                [step = std::ceil(depth), lasts = lasts](double time) {
                    return 57 + step * std::clamp((time - 0.55) / lasts, 0.0, 1.0);
                },
                held(1));
            QCOMPARE(keysOf(played(slurred)), (std::vector{57, 57 + ceilInt(depth)}));
        }
    }

    void humIsNoNoteButALowNoteIs()
    {
        const auto withMelody = [](Samples sound) {
            for (int note = 0; note < 3; ++note)
                addPlayed(sound, 1.5 + 0.7 * note, 0.6, held(64 + 2 * note), held(1));
            return played(sound);
        };
        for (const double under : {-25, -45, -60}) {
            for (const double mains : {50, 60, 100, 120}) {
                Samples hum;
                addPlayed(hum, 0, 5, held(midiOf(Hertz(mains))), held(amplitudeRatio(Decibels(under))));
                QCOMPARE(keysOf(withMelody(hum)), (std::vector{64, 66, 68}));
            }
        }
        for (const int key : {31, 34, 35, 43, 47}) {
            Samples bass;
            addPlayed(bass, 0.3, 1, held(key), held(amplitudeRatio(Decibels(-30))));
            const Recording recording = withMelody(bass);
            QCOMPARE(keysOf(recording), (std::vector{key, 64, 66, 68}));
            QNEAR((recording.transcription->notes[0].level - recording.transcription->notes[1].level).value(), -30, 3);
        }
    }

    void aQuietPassageAfterALoudOneIsFound()
    {
        for (const double under : {-40, -58, -70}) {
            Samples sound;
            for (int note = 0; note < 6; ++note)
                addPlayed(sound, 0.2 + 0.6 * note, 0.45, held(60 + note),
                          held(note < 3 ? 1 : amplitudeRatio(Decibels(under))));
            QCOMPARE(keysOf(played(sound)), (std::vector{60, 61, 62, 63, 64, 65}));
        }
    }

    void weightsOfAnotherVersionAreRefused()
    {
        std::string bytes = builtInNoteModel().bytes();
        QVERIFY(NoteModel::fromBytes(bytes).onsets.layers[0].weights == builtInNoteModel().onsets.layers[0].weights);
        ++bytes[bytes.find(std::to_string(noteFeatureVersion))];
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, NoteModel::fromBytes(bytes));
    }
};

PITCHSAIL_SUITE(PlayingTest)

} // namespace pitchsail

#include "playing_test.moc"
