#include "core/recording/recording_export.h"
#include "tests/support/suite.h"

namespace pitchsail {

class MidiFileTest : public QObject {
    Q_OBJECT

    /// A scale of eight notes, each 6 dB under the last.
    static Recording fadingScale()
    {
        Transcription scale;
        for (int i = 0; i < 8; ++i)
            scale.notes.push_back({.firstFrame = 10 + 300 * i,
                                   .endFrame = 60 + 300 * i,
                                   .pitch = hertzOfMidi(60 + i),
                                   .level = Decibels(-10 - 6 * i)});
        return {.transcription = std::make_shared<Transcription>(scale)};
    }

private slots:
    void aTempoKeepsTimesAndLevels()
    {
        const Recording recording = fadingScale();
        for (const double tempo : {20.0, 60.0, 92.5, 133.0, 400.0}) {
            QByteArray file;
            writeNotesMidiAtTempo(recording, tempo,
                                  [&](std::string_view bytes) { file.append(bytes.data(), std::ssize(bytes)); });
            const auto number = [&](int at, int bytes) { return file.mid(at, bytes).toHex().toInt(nullptr, 16); };
            QCOMPARE(number(12, 2), 480);
            QCOMPARE(number(18, 4), file.size() - 22);
            QCOMPARE(file.mid(22, 12).toHex(), "00ff58040402180800ff5103");
            QNEAR(number(34, 3), 60e6 / tempo, 0.5);
            const double tick = 60 / tempo / 480;
            int at = 37;
            double time = 0;
            for (int event = 0; event < 16; ++event, at += 3) {
                int delta = 0;
                do
                    delta = 128 * delta + number(at, 1) % 128;
                while (number(at++, 1) >= 128);
                time += delta * tick;
                const FoundNote &note = recording.transcription->notes[event / 2];
                QCOMPARE(number(at + 1, 1), 60 + event / 2);
                QNEAR(time, (event % 2 == 0 ? note.onset() : note.offset()).value(), tick);
                if (event % 2 == 0)
                    QNEAR(number(at + 2, 1), 110 * std::pow(10, (note.level.value() + 10) / 40), 0.5);
            }
            QCOMPARE(file.mid(at).toHex(), "00ff2f00");
        }
    }

    void refusesAnImpossibleTempo()
    {
        for (const double tempo : {-60.0, 0.0, 19.9, 400.1, 1e30})
            QREFUSED(checkTempo(tempo), "from 20 to 400");
    }
};

PITCHSAIL_SUITE(MidiFileTest)

} // namespace pitchsail

#include "midi_file_test.moc"
