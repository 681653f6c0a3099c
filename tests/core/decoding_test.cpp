#include "core/audio/audio_writer.h"
#include "core/recording/analyse.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QtEndian>

namespace pitchsail {
namespace {

Recording opened(const QString &path, int channel = 0)
{
    return analyse(fileSource(path.toStdU16String()), {.method = Method::None, .channel = channel});
}

} // namespace

class DecodingTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;

private slots:
    void opensEveryFormatByItsContent()
    {
        const QString source = m_scratch.write("tone.wav", wavBytes({sineOf(600, 2), sineOf(600, 2)}));
        const std::vector<std::pair<QString, QStringList>> formats{
            {"a.wav", {"-c:a", "pcm_u8"}},
            {"b.wav", {"-c:a", "pcm_s24le"}},
            {"c.wav", {"-c:a", "pcm_s64le"}},
            {"d.aiff", {}},
            {"e.au", {"-c:a", "pcm_mulaw"}},
            {"f.flac", {}},
            {"g.ogg", {}},
            {"h.opus", {}},
            {"i.mp3", {}},
            {"j.m4a", {}},
            {"k.m4a", {"-c:a", "alac"}},
            {"l.wma", {}},
            {"m.mp4", {"-f", "lavfi", "-i", "color=s=32x32:d=2", "-c:v", "mpeg4"}},
            {"n.mkv", {"-f", "lavfi", "-i", "color=s=32x32:d=2", "-c:v", "mpeg4"}}};
        for (const auto &[name, options] : formats) {
            const Recording recording = opened(
                m_scratch.write("wrong suffix ♯ 寺院.txt", contentsOf(m_scratch.convert(source, name, options))));
            QVERIFY2(!recording.damaged, qPrintable(name));
            QCOMPARE(recording.format.sampleRate, name.endsWith("opus") ? 48000 : 44100);
            QCOMPARE(recording.format.channels, 2);
            QNEAR(recording.duration.value(), 2, 0.05);
            QCOMPARE(recording.strongestNote()->midi, 74);
        }
    }

    void opensTheSharedFormats()
    {
        const QString folder = sharedData("formats/");
        if (folder.isEmpty())
            QSKIP("../shared/data is absent");
        const QStringList rows = QString::fromUtf8(contentsOf(folder + "index.csv")).trimmed().split('\n').mid(1);
        QCOMPARE(rows.size(), 66);
        for (const QString &row : rows) {
            const QStringList cells = row.split(',');
            const Recording recording = opened(folder + cells[0]);
            QVERIFY2(recording.format.sampleRate == cells[1].toInt() && recording.format.channels == cells[2].toInt()
                         && recording.damaged == cells[0].endsWith("8859-1.mp3"), // it ends one byte into a frame
                     qPrintable(row));
            QVERIFY2(std::abs(recording.duration.value() - cells[3].toDouble())
                         < (cells[5] == "wmapro" ? 0.012 : 0.0001),
                     qPrintable(row));
            QVERIFY2(!cells[4].startsWith("600 Hz") || recording.strongestNote()->midi == 74, qPrintable(row));
        }
    }

    void aClickIsAtTheSameTimeInEveryFormat()
    {
        Samples sound(96000);
        sound[50000] = 0.9F;
        const QString source = m_scratch.write("click.wav", wavBytes({sound}, 48000));
        for (const char *name : {"click16.wav", "click.flac", "click.ogg", "click.mp3", "click.m4a"}) {
            const Recording recording = opened(m_scratch.convert(source, name));
            int loudest = 0;
            for (int frame = 0; frame < recording.frameCount(); ++frame)
                loudest = recording.grid(frame)[90] > recording.grid(loudest)[90] ? frame : loudest;
            QCOMPARE(loudest, 45); // 50000 / 48000 s is frame 44.9
        }
    }

    void takesEveryRateAndMarksWhatIsAboveNyquist()
    {
        for (const int rate : {4000, 11025, 35467, 384000}) {
            const Recording recording =
                opened(m_scratch.write("rate.wav", wavBytes({sineOf(440, 0.5, 0.5, rate)}, rate)));
            QNEAR(recording.grid(10)[57], 0.5, 0.005);
            QCOMPARE(recording.duration.value(), std::round(rate / 2.0) / rate);
            QCOMPARE(recording.isAvailable({96}), rate > 4186); // C7 is 2093 Hz
        }
    }

    void channelsInOppositePhaseDoNotCancel()
    {
        const QString path = m_scratch.write("opposite.wav", wavBytes({sineOf(440), sineOf(440, 1, -0.5)}));
        QNEAR(opened(path).grid(20)[57], 0.5, 0.005);
        std::vector<Samples> many(32, Samples(4410));
        many[31] = sineOf(880, 0.1);
        many[0] = sineOf(440, 0.1, 0.9);
        QCOMPARE(opened(m_scratch.write("many.wav", wavBytes(many)), 32).strongestNote()->midi, 81);
        QREFUSED(opened(path, 3), "no channel 3");
    }

    void aFewSamplesOpen()
    {
        for (const std::size_t count : {1UL, 7UL, 1025UL})
            QCOMPARE(opened(m_scratch.writeSound("short.wav", Samples(count, 0.1F))).duration.value(),
                     static_cast<double>(count) / workingRate);
    }

    void badSamplesAreSilencedAndFlagged()
    {
        Samples sound = sineOf(440);
        sound[1000] = std::nanf("");
        sound[2000] = HUGE_VALF;
        const Recording recording = opened(m_scratch.writeSound("nan.wav", sound));
        QVERIFY(recording.damaged);
        QCOMPARE(recording.strongestNote()->midi, 69);
    }

    void aTruncatedFileOpensAsFarAsItGoes()
    {
        const QString source = m_scratch.writeSound("whole.wav", plus(sineOf(600, 6), whiteNoise(6, 0.02)));
        for (const char *name :
             {"cut.wav", "cut.aiff", "cut.au", "cut.flac", "cut.ogg", "cut.opus", "cut.mp3", "cut.wma"}) {
            const QByteArray whole = contentsOf(m_scratch.convert(source, name));
            const Recording recording = opened(m_scratch.write(name, whole.left(whole.size() * 6 / 10)));
            QVERIFY2(recording.damaged, name);
            QVERIFY2(recording.duration > Seconds(1.9) && recording.duration < Seconds(4), name);
            QCOMPARE(recording.strongestNote()->midi, 74);
        }
    }

    void refusesWithTheCause()
    {
        QREFUSED(opened(m_scratch.path("absent.wav")), "no such file");
        QREFUSED(opened(m_scratch.path()), "a folder");
        QREFUSED(opened(m_scratch.write("empty.wav", {})), "empty");
        QREFUSED(opened(m_scratch.write("words.mp3", QByteArray("not sound at all\n").repeated(500))), "not audio");
        QREFUSED(opened(m_scratch.writeSound("none.wav", {})), "no sound");
        QREFUSED(opened(m_scratch.write("slow.wav", wavBytes({Samples(100)}, 3999))), "4000 to 384000");
        QREFUSED(opened(m_scratch.write("wide.wav", wavBytes(std::vector<Samples>(33, Samples(100))))), "limit is 32");
        const QString tone = m_scratch.writeSound("real.wav", sineOf(440));
        QREFUSED(opened(m_scratch.convert(tone, "mute.mp4",
                                          {"-f", "lavfi", "-i", "color=s=32x32:d=1", "-an", "-c:v", "mpeg4"})),
                 "no soundtrack");
    }

    void followsNoPlaylist()
    {
        const QByteArray target =
            m_scratch.convert(m_scratch.writeSound("listed.wav", sineOf(440)), "listed.mp3").toUtf8();
        QREFUSED(opened(m_scratch.write("list.m3u8", "#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\n" + target
                                                         + "\n#EXT-X-ENDLIST\n")),
                 "not audio");
        QREFUSED(opened(m_scratch.write("list.wav", "ffconcat version 1.0\nfile listed.mp3\n")), "not audio");
    }

    void refusesOverFourHoursWithoutReadingIt()
    {
        constexpr quint32 size = (4 * 3600 + 1) * 4000 * 4;
        QByteArray header = wavBytes({Samples()}, 4000);
        qToLittleEndian(size + 36, header.data() + 4);
        qToLittleEndian(size, header.data() + 40);
        const QString path = m_scratch.write("long.wav", header);
        QVERIFY(QFile::resize(path, size + 44));
        QREFUSED(openAudio(path.toStdU16String()), "four hours");
    }

    void whatItWritesAnotherProgramReads()
    {
        for (const AudioFileType type : {AudioFileType::Wav, AudioFileType::Flac}) {
            const Samples sound = sineOf(1000, 0.2);
            const QByteArray raw = contentsOf(
                m_scratch.convert(m_scratch.write("written", QByteArray::fromStdString(encodeAudio(sound, type))),
                                  "raw", {"-f", "f32le"}));
            QCOMPARE(raw.size(), 4 * countOf(sound));
            for (int i = 0; i < countOf(sound); i += 31)
                QNEAR(qFromLittleEndian<float>(raw.constData() + 4L * i), sound[i], 1e-6);
        }
    }
};

PITCHSAIL_SUITE(DecodingTest)

} // namespace pitchsail

#include "decoding_test.moc"
