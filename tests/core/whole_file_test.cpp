#include "core/audio/mono_stream.h"
#include "core/audio/track_clock.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QtEndian>

namespace pitchsail {
namespace {

struct Heard {
    Samples sound;
    AudioFormat format;
    bool damaged = false;
    QString warnings;

    double seconds() const { return timeOfSample(std::ssize(sound)).value(); }
    bool isWhole() const { return !damaged && warnings.isEmpty(); }
    /// Over a fifth of a second.
    double amplitude(double hertz, double from) const
    {
        const auto start = static_cast<std::size_t>(sampleAt(Seconds(from)));
        return start + 8820 > sound.size() ? -1 : amplitudeAt(std::span(sound).subspan(start, 8820), hertz);
    }
    /// Of the first loud sample from this time on.
    double onset(double from = 0) const
    {
        const auto loud =
            std::find_if(sound.begin() + std::min<std::int64_t>(sampleAt(Seconds(from)), std::ssize(sound)),
                         sound.end(), [](float sample) { return std::abs(sample) > 0.2F; });
        return timeOfSample(loud - sound.begin()).value();
    }
};

Heard heardIn(const QString &path, int track = 0)
{
    MonoStream stream(openTrack(path.toStdU16String(), track), 0);
    Heard heard{.format = stream.format()};
    stream.fill(heard.sound, sampleAt(Seconds(60)));
    heard.damaged = stream.damaged();
    for (const Message &warning : stream.warnings())
        heard.warnings += QString::fromStdString(warning.english());
    return heard;
}

QByteArray littleEndian(qsizetype number)
{
    QByteArray bytes(4, 0);
    qToLittleEndian(static_cast<quint32>(number), bytes.data());
    return bytes;
}

QByteArray id3v1Tag()
{
    return QByteArray("TAGtitle").leftJustified(128, 0);
}

QByteArray apeTag()
{
    const QByteArray item = littleEndian(5) + littleEndian(0) + QByteArray("Title\0Etude", 11);
    return item + "APETAGEX" + littleEndian(2000) + littleEndian(item.size() + 32) + littleEndian(1)
           + QByteArray(12, 0);
}

} // namespace

/// All the sound in a file is read, at the times that a player shows, or a warning says what was left out.
class WholeFileTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;
    QString m_low = m_scratch.writeSound("low.wav", sineOf(440));
    QString m_high = m_scratch.writeSound("high.wav", sineOf(660));

    QByteArray made(const QString &source, const QString &name, const QString &options = {}) const
    {
        return contentsOf(m_scratch.convert(source, name, options.split(' ', Qt::SkipEmptyParts)));
    }
    Heard heard(const QByteArray &bytes, int track = 0) const { return heardIn(m_scratch.write("file", bytes), track); }

private slots:
    void joinedStreamsAreReadInTurn_data()
    {
        QTest::addColumn<QString>("options");
        for (const char *options :
             {"-f wav", "-f aiff", "-f flac", "-f flac -seekable 0", "-f ogg -c:a libvorbis", "-f opus",
              "-f ogg -c:a flac", "-f mp3 -write_id3v1 1 -metadata title=a", "-f mp3 -id3v2_version 0",
              "-f adts -write_id3v2 1", "-f mpegts", "-f matroska", "-f mp4"})
            QTest::newRow(options) << options;
    }
    void joinedStreamsAreReadInTurn()
    {
        QFETCH(const QString, options);
        const QByteArray first = made(m_low, "first", options);
        const Heard all = heard(first + made(m_high, "second", options + " -ar 48000 -ac 2") + first);
        QCOMPARE(all.warnings, "");
        QVERIFY(!all.damaged);
        QNEAR(all.seconds(), 3, 0.15);
        QNEAR(all.amplitude(440, 0.4), 0.5, 0.05);
        QNEAR(all.amplitude(660, 1.4), 0.5 / std::sqrt(2), 0.05); // ffmpeg shares the power between two channels
        QNEAR(all.amplitude(440, 2.4), 0.5, 0.05);
    }

    void whatCannotBeReadIsNamed()
    {
        const QByteArray low = contentsOf(m_low);
        QVERIFY(heard(made(m_low, "slow.wav", "-ar 8000") + low).warnings.contains("above 4000 Hz was left out"));
        QVERIFY(heard(low + wavBytes({Samples(100)}, 3999)).warnings.contains("444 bytes"));
        QVERIFY(
            heard(low + "LIST" + littleEndian(4) + "INFO" + QByteArray(500, '\x91')).warnings.contains("500 bytes"));
    }

    void aWavMayHoldAnyCodec()
    {
        for (const char *codec : {"libmp3lame -q:a 4", "mp2", "adpcm_ms", "adpcm_ima_wav", "ac3"}) {
            const QByteArray bytes = made(m_low, "coded.wav", QString("-c:a ") + codec);
            const Heard all = heard(bytes);
            QVERIFY2(all.isWhole(), codec);
            QNEAR(all.seconds(), 1, 0.06);
            QNEAR(all.amplitude(440, 0.75), 0.5, 0.05);
            QVERIFY2(heard(bytes.left(bytes.size() * 3 / 4)).damaged, codec);
        }
    }

    void aWrongLengthInTheHeaderIsMended()
    {
        for (const bool aiff : {false, true}) {
            const QByteArray whole = made(m_low, aiff ? "whole.aiff" : "whole.wav");
            const Samples wanted = heard(whole).sound;
            QCOMPARE(countOf(wanted), 44100);
            const auto number = [&](quint32 value) { return littleEndian(aiff ? qbswap(value) : value); };
            const QByteArray chunks =
                "LIST" + number(16) + "INFOINAM" + number(4) + "name" + "odd " + number(3) + QByteArray("abc\0", 4);
            for (const QByteArray &tail : {QByteArray(), chunks, id3v1Tag()}) {
                QCOMPARE(heard(whole + tail).sound, wanted);
                for (const quint32 length : {0U, 20008U, 0x7FFFFFFFU, 0xFFFFFFFFU}) {
                    QByteArray bytes = whole + tail;
                    bytes.replace(4, 4, number(length));
                    bytes.replace(bytes.indexOf(aiff ? "SSND" : "data") + 4, 4, number(length));
                    if (aiff)
                        bytes.replace(bytes.indexOf("COMM") + 10, 4, number(length / 2));
                    const Heard all = heard(bytes);
                    QVERIFY(all.isWhole());
                    QCOMPARE(all.sound, wanted);
                }
            }
        }
    }

    void tagsAndPaddingAreNotDamage()
    {
        const QByteArray zeros(5000, 0);
        for (const char *name : {"a.mp3", "a.aac", "a.flac", "a.ogg", "a.wav"}) {
            const QByteArray whole = made(m_low, name);
            const Samples wanted = heard(whole).sound;
            for (const QByteArray &tail :
                 {zeros, id3v1Tag(), apeTag(), apeTag() + id3v1Tag() + zeros, zeros + id3v1Tag(),
                  "LYRICSBEGININD0000210000021LYRICS200" + id3v1Tag(), "LYRICSBEGINla laLYRICSEND" + id3v1Tag()}) {
                const Heard all = heard(whole + tail);
                QVERIFY2(all.isWhole() && all.sound == wanted, name + tail.left(12).toPercentEncoding());
            }
        }
    }

    void damageIsStillFound()
    {
        for (const char *name : {"b.mp3", "b.ogg", "b.flac", "b.mkv"}) {
            const QByteArray whole = made(m_scratch.writeSound("noise.wav", whiteNoise(4, 0.1)), name);
            QVERIFY2(heard(whole.left(whole.size() * 2 / 3) + id3v1Tag()).damaged, name);
            QVERIFY2(!heard(whole.left(whole.size() * 2 / 3) + whole).isWhole(), name);
        }
        const QByteArray film = made(m_low, "film.mkv", "-f lavfi -i color=s=32x32:d=1 -c:v mpeg4 -c:a pcm_s16le");
        QVERIFY(heard(film.left(film.size() / 2)).damaged);
    }

    void comfortNoiseKeepsItsTime()
    {
        // Every frame lasts 20 ms. Its first byte gives its type: speech, comfort noise, or no data.
        for (const auto &[mark, speech, noise] : {std::tuple("#!AMR\n", '\x3C' + QByteArray(31, 'U'), '\x44'),
                                                  std::tuple("#!AMR-WB\n", '\x14' + QByteArray(32, 'U'), '\x4C')}) {
            const QByteArray pause = (noise + QByteArray(5, 'U') + QByteArray(9, '\x7C')).repeated(5);
            const Heard all = heard(mark + pause + speech.repeated(25) + pause + speech.repeated(25) + pause);
            QVERIFY(all.isWhole());
            QNEAR(all.seconds(), 4, 0.001);
            QCOMPARE(all.amplitude(440, 0.5), 0);
            QNEAR(heard((mark + speech.repeated(25) + pause).repeated(2)).seconds(), 3, 0.001);
            QVERIFY(all.amplitude(440, 1.1) > 0 && all.amplitude(440, 2.6) > 0);
        }
    }

    void theCentreOfLaterSurroundSoundIsHeard()
    {
        const Heard all = heard(made(m_low, "two.ac3", "-ac 2") + made(m_high, "six.ac3", "-af pan=5.1|FC=c0"));
        QVERIFY(all.isWhole());
        QNEAR(all.amplitude(660, 1.4), 0.5 / 6, 0.005);
    }

    void theFirstTrackWithSoundIsRead()
    {
        const QString path = m_scratch.convert(m_scratch.writeSound("silent.wav", Samples(44100)), "tracks.mkv",
                                               {"-i", m_low, "-i", m_high, "-map", "0", "-map", "1", "-map", "2"});
        const Heard chosen = heardIn(path);
        QCOMPARE(chosen.format.track, 2);
        QVERIFY(chosen.warnings.contains("of its 3 sound tracks only track 2"));
        QNEAR(chosen.amplitude(440, 0.4), 0.5, 0.05);
        QNEAR(heardIn(path, 3).amplitude(660, 0.4), 0.5, 0.05);
        QVERIFY(heardIn(path, 3).isWhole());
        QCOMPARE(heardIn(path, 1).amplitude(440, 0.4), 0);
        QREFUSED(heardIn(path, 4), "no sound track 4, only 3");
        QREFUSED(heardIn(m_low, 2), "no sound track 2, only 1");
    }

    void soundStartsWhenItDoesInTheFilm()
    {
        for (const char *name : {"late.mkv", "late.mp4", "late.ts", "late.flv"}) {
            const Heard all = heard(made(m_low, name, "-f lavfi -i color=s=32x32:d=3 -af asetpts=PTS+2/TB"));
            QVERIFY2(all.isWhole(), name);
            QNEAR(all.onset(), 2, 0.05);
            QNEAR(all.seconds(), 3, 0.06);
        }
    }

    void aGapIsSilence()
    {
        for (const char *name : {"gap.webm", "gap.m4a", "gap.ts"}) {
            const Heard all = heard(made(m_low, name, "-af asetpts=PTS+gte(T\\,0.5)*2/TB"));
            QVERIFY2(all.isWhole(), name);
            QNEAR(all.onset(1), 2.53, 0.06);
            QNEAR(all.seconds(), 3, 0.06);
        }
        const Heard film =
            heard(made(m_low, "long.ts", "-f lavfi -i color=s=32x32:d=21:r=5 -af asetpts=PTS+gte(T\\,0.5)*20/TB"));
        QNEAR(film.seconds(), 21, 0.06);
    }

    void aClockMayStartLateWrapOrJump()
    {
        // A broadcast's clock wraps after 2^33 / 90000 = 95443.7 s, and ffmpeg starts it at 1.4 s.
        for (const auto &[name, offset] : {std::pair("clock.webm", "20000"), std::pair("clock.ts", "95441.8")}) {
            const Heard all = heard(made(m_low, name, QString("-output_ts_offset ") + offset));
            QVERIFY2(all.isWhole(), name);
            QNEAR(all.seconds(), 1, 0.05);
        }
        for (const char *name : {"jump.webm", "jump.ts"}) {
            const Heard all = heard(made(m_low, name, "-af asetnsamples=441,asetpts=PTS+gte(T\\,0.5)*20000/TB"));
            QVERIFY2(!all.damaged, name);
            QVERIFY(all.warnings.contains("jumps far ahead at 0.5 s"));
            QNEAR(all.seconds(), 1, 0.05);
        }
    }

    void jitterAndDriftBreakNoNote()
    {
        TrackClock clock(std::nullopt, false);
        TrackClock drifting(std::nullopt, false);
        for (int frame = 0; frame < 10000; ++frame) {
            QCOMPARE(clock.silenceBefore(Seconds(frame * 0.02 + frame % 2 * 0.03)).value(), 0);
            QCOMPARE(drifting.silenceBefore(Seconds(frame * 0.02002)).value(), 0);
            clock.play(Seconds(0.02));
            drifting.play(Seconds(0.02));
        }
    }
};

PITCHSAIL_SUITE(WholeFileTest)

} // namespace pitchsail

#include "whole_file_test.moc"
