#include "core/recording/evaluation.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

namespace pitchsail {
namespace {

/// A chord of sawtooths, whose first note is 12 dB quieter, as the naive method hears it.
Recording heardNaively(const std::vector<int> &keys, double threshold)
{
    Samples sound;
    for (const int key : keys)
        sound = plus(sound, soundOfTones(sawtoothOf(key, key == keys.front() ? 0.025 : 0.1), 1));
    return analyse(
        memorySource(sound),
        {.transform = Transform::Paper, .method = Method::Naive, .tuning = concertA, .shapeThreshold = threshold});
}

std::set<int> shapesInChord(const std::vector<int> &keys, double threshold)
{
    const Recording recording = heardNaively(keys, threshold);
    std::set<int> found;
    for (const FoundNote &note : recording.transcription->notesAt(frameAt(Seconds(0.5))))
        found.insert(nearestNote(note.pitch).midi);
    return found;
}

} // namespace

class ShapeThresholdTest : public QObject {
    Q_OBJECT

private slots:
    void figure24sFalseFundamentalComesAndGoes()
    {
        const std::vector played{62, 81, 86};
        QVERIFY(std::ranges::includes(shapesInChord(played, usualShapeThreshold), std::set{62, 74, 81, 86}));
        QVERIFY(!shapesInChord(played, 3.25).contains(74));
    }

    void aQuietVoiceAmongFourHasItsWholeShapeAboveTheDefault()
    {
        for (const std::vector<int> &keys :
             {std::vector{48, 57, 64, 73}, {57, 48, 66, 71}, {66, 50, 57, 76}, {75, 46, 55, 60}}) {
            const GridFrame frame = heardNaively(keys, usualShapeThreshold).grid(frameAt(Seconds(0.5)));
            const double mean = std::accumulate(frame.begin(), frame.end(), 0.0) / gridCells;
            for (const int semitones : {0, 12, 19, 24})
                QVERIFY(frame[cellIndex({keys.front() + semitones})] > usualShapeThreshold * mean);
        }
    }

    void table6sOutliersArePizzicatoAndTheTuba()
    {
        const Note played{50};
        const auto outcome = [&](const char *instrument, const char *technique, Note answer) {
            return Evaluation::Outcome{.note = {.label = played, .instrument = instrument, .technique = technique},
                                       .answer = answer};
        };
        const Evaluation evaluation{.outcomes = {outcome("Tuba", "", played), outcome("cello", "pizzicato", played),
                                                 outcome("Viola (Pizz.)", "", played), outcome("cello", "arco", played),
                                                 outcome("oboe", "", played + 12),
                                                 outcome("piano", "struck", played + 1)}};
        const Accuracy rest = evaluation.accuracyWithoutOutliers();
        QCOMPARE(rest.total, 3);
        QCOMPARE(rest.right, 1);
        QCOMPARE(rest.rightChroma, 2);
    }
};

PITCHSAIL_SUITE(ShapeThresholdTest)

} // namespace pitchsail

#include "shape_threshold_test.moc"

#include <numeric>
#include <set>
