#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/export/figure_command_text.h"

#include <QtEndian>

namespace pitchsail {

class FilmTest : public QObject {
    Q_OBJECT

    Scratch m_scratch;
    FigureExporter m_exporter;

    /// From 0.5 s to 1.53 s of a sound with a click at 1.1 s.
    FigureRecipe clickRecipe(const QString &figure) const
    {
        Samples sound(2L * workingRate);
        std::fill_n(sound.begin() + sampleAt(Seconds(1.1)), 4, 0.9F);
        State state;
        state.openRecording(m_scratch.writeSound("click.wav", sound));
        state.recording.spectrum.window.length = Seconds(0.01);
        state.view.from = Seconds(0.5);
        state.view.to = Seconds(1.53);
        FigureRecipe recipe{.panels = {{.name = figure, .state = state}}};
        setSize(recipe.options, "400x300px");
        recipe.options.showCaption = false;
        return recipe;
    }

    QString film(const FigureRecipe &recipe, const Motion &motion)
    {
        return m_scratch.write("film.mp4", animate(m_exporter, recipe, motion, FileFormat::Mp4, {}));
    }

    static QByteArray probed(const QString &path, const QString &stream, const QString &entries)
    {
        return runProgram("ffprobe", {"-v", "error", "-select_streams", stream, "-show_entries", "stream=" + entries,
                                      "-of", "csv=p=0", path})
            .out.trimmed();
    }

    static bool indexComesFirst(const QString &path)
    {
        const QByteArray bytes = contentsOf(path);
        QByteArrayList boxes;
        for (qsizetype at = 0; at + 8 <= bytes.size();
             at += std::max(8U, qFromBigEndian<quint32>(bytes.constData() + at)))
            boxes << bytes.mid(at + 4, 4);
        return boxes.contains("moov") && boxes.indexOf("moov") < boxes.indexOf("mdat");
    }

private slots:
    void aClickIsHeardAsTheCursorReachesIt()
    {
        const QString path =
            film(clickRecipe("moment-spectrum"), {.kind = Motion::Kind::Passage, .framesPerSecond = 10});
        QVERIFY(indexComesFirst(path));
        QCOMPARE(probed(path, "a", "codec_name,start_time"), "aac,0.000000");
        QCOMPARE(probed(path, "v", "start_time,nb_frames"), "0.000000,11");
        const QByteArray raw = contentsOf(m_scratch.convert(path, "sound.raw", {"-f", "f32le"}));
        const std::span heard(reinterpret_cast<const float *>(raw.constData()), raw.size() / sizeof(float));
        QNEAR(timeOfSample(std::ssize(heard)).value(), 1.03, 0.025);
        QNEAR(timeOfSample(std::ranges::max_element(heard) - heard.begin()).value(), 0.6, 0.0002);

        // Only with the cursor on the click is there a spectrum to draw.
        const QByteArray grey = contentsOf(m_scratch.convert(path, "film.raw", {"-f", "rawvideo", "-pix_fmt", "gray"}));
        constexpr int pixels = 400 * 300;
        std::vector<int> changes(grey.size() / pixels);
        for (int i = 0; i < grey.size(); ++i)
            changes[i / pixels] += std::abs(static_cast<uchar>(grey[i]) - static_cast<uchar>(grey[i % pixels]));
        QCOMPARE(std::ranges::max_element(changes) - changes.begin(), 6);
    }

    void anotherLengthIsSilentAndSaysSo()
    {
        const QString path = film(clickRecipe("moment-spectrum"), {.kind = Motion::Kind::Passage, .frames = 3});
        QVERIFY(indexComesFirst(path));
        QCOMPARE(probed(path, "a", "codec_name"), "");
        QCOMPARE(probed(path, "v", "nb_frames"), "3");
        QVERIFY(m_exporter.report().warnings.join(' ').contains("26 frames, not 3"));
    }

    void realTimeNeedsAnMp4OfAPassageWithinTheLimit()
    {
        FigureRecipe recipe = clickRecipe("spectrogram");
        const Motion passage{.kind = Motion::Kind::Passage};
        QVERIFY(!figureArguments(recipe, "a.mp4", passage).contains("--frames"));
        QCOMPARE(timingOf(m_exporter, recipe, passage, FileFormat::Gif).frames, 75);
        QVERIFY(
            timingOf(m_exporter, recipe, {.kind = Motion::Kind::Passage, .frames = 26}, FileFormat::Mp4).soundingPanel);
        recipe.panels[0].state.recording.selectionTo = Seconds(60);
        QCOMPARE(timingOf(m_exporter, recipe, passage, FileFormat::Mp4).frames, 1500);
        recipe.panels[0].state.recording.selectionTo = Seconds(60.1);
        const MotionTiming tooLong = timingOf(m_exporter, recipe, passage, FileFormat::Mp4);
        QVERIFY(!tooLong.soundingPanel && tooLong.frames == 75 && tooLong.whySilent.contains("shorter passage"));
    }
};

PITCHSAIL_SUITE(FilmTest)

} // namespace pitchsail

#include "film_test.moc"
