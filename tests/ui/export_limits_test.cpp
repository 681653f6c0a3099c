#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/export/handout.h"
#include "ui/export/motion.h"
#include "ui/figures/catalogue.h"
#include "ui/figures/complex/tone_marks.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace pitchsail {
namespace {

constexpr int tuneLength = 150;
constexpr std::array tuneSteps{60, 64, 67, 62, 65};

FigureRecipe recipeFor(const QString &name, const State &state)
{
    return {.options = {.dotsPerInch = 100}, .panels = {{name, state}}};
}

State withTones(const Complex &tones)
{
    State state;
    state.complex.load(tones);
    return state;
}

State withMajorTriad()
{
    State state;
    state.grid.setNotes({Note{48}, Note{52}, Note{55}});
    return state;
}

} // namespace

/// Whatever an export leaves out, it owns up to.
class ExportLimitsTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;
    FigureExporter m_exporter;
    /// A recording of 150 notes, 31.5 seconds long.
    State m_tune;

    QString wordsOf(const FigureRecipe &recipe)
    {
        QStringList texts;
        QXmlStreamReader reader(m_exporter.bytes(recipe, FileFormat::Svg));
        while (!reader.atEnd()) {
            if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"text")
                texts << reader.readElementText();
        }
        return texts.join(' ');
    }
    QString wordsOf(const QString &name, const State &state) { return wordsOf(recipeFor(name, state)); }
    QString warningsOf(const FigureRecipe &recipe, FileFormat format = FileFormat::Svg)
    {
        m_exporter.bytes(recipe, format);
        return m_exporter.report().warnings.join(' ');
    }

#define QSAYS(text, words)                                                                                             \
    do {                                                                                                               \
        const QString &said = (text);                                                                                  \
        QVERIFY2(said.contains(words), qPrintable(said.right(900)));                                                   \
    } while (false)

private slots:
    void initTestCase()
    {
        std::vector<Complex> notes(tuneLength);
        for (int index = 0; index < tuneLength; ++index)
            notes[index] = sawtoothOf(tuneSteps[index % tuneSteps.size()]);
        m_tune.openRecording(m_scratch.writeSound("tune.wav", renderScore(levelled(inTurn(notes, Seconds(0.21))))));
        m_tune.view.to = Seconds(0); // all of it
    }

    void aFigureWithOnlyWordsIsRefusedInEveryFormat()
    {
        State matching;
        matching.complex.matching = true;
        for (const FileFormat format : {FileFormat::Svg, FileFormat::Pdf, FileFormat::Png, FileFormat::Csv}) {
            QREFUSED(m_exporter.bytes(recipeFor("generators", withMajorTriad()), format), "fake no fundamental");
            QREFUSED(m_exporter.bytes(recipeFor("zero-crossings", withTones({{1, Hertz(440)}})), format),
                     "second tone");
            QREFUSED(m_exporter.bytes(recipeFor("rivals", matching), format), "Hidden");
            QREFUSED(m_exporter.bytes(recipeFor("confusion", {}), format), "labelled notes");
        }
        const FigureRecipe pair{.panels = {{"grid", withMajorTriad()}, {"generators", withMajorTriad()}}};
        QREFUSED(m_exporter.bytes(pair, FileFormat::Svg), "Panel (b), “Who fakes it?”");
    }

    void anAnimationMayPassThroughABlankButNotStayThere()
    {
        FigureRecipe recipe = recipeFor("zero-crossings", {});
        recipe.options.dotsPerInch = 50;
        Motion motion{.kind = Motion::Kind::Sweep, .parameter = {ParameterKind::Amplitude, 0}, .frames = 3};
        State first; // the sweep starts from silence, which leaves one tone
        first.complex.set(motion.parameter, 0);
        QREFUSED(m_exporter.bytes(recipeFor("zero-crossings", first), FileFormat::Svg), "second tone");
        recipe.options.colours = FigureColours::Transparent;
        QVERIFY(animate(m_exporter, recipe, motion, FileFormat::Gif, {}).startsWith("GIF"));
        QSAYS(m_exporter.report().warnings.join(' '), "cannot be transparent");
        QSAYS(m_exporter.report().warnings.join(' '), "334 by 216"); // 170 by 110 mm is 335 by 217 at 50 dpi
        recipe.panels[0].state = withTones({{1, Hertz(440)}});
        QREFUSED(animate(m_exporter, recipe, motion, FileFormat::Gif, {}), "second tone");
    }

    void aHandoutHasEveryPaneAndHiddenAnswersButNoHints()
    {
        Document lesson{.steps = {{.title = "Triad", .state = withMajorTriad()}, {.title = "Listen"}}};
        lesson.steps[0].state.view.workspace = Workspace::Grid;
        lesson.steps[1].state.complex.matching = true;
        lesson.steps[1].state.view.show("rivals");
        const QString pdf = m_scratch.write("handout.pdf", handoutOf(lesson, m_exporter));
        const QString text = QString::fromUtf8(runProgram("pdftotext", {pdf, "-"}).out).simplified();
        for (const char *words : {"Keyboard", "nothing to show at this step: “Who fakes it?”", "RGB cube"})
            QSAYS(text, words);
        QVERIFY(!text.section("Answers", 0, 0).contains("117 Hz ("));
        QSAYS(text.section("Answers", 1), "117 Hz (Fundamental");
        QVERIFY(!text.contains("Try D4"));
    }

    void aLongMelodyIsWhole()
    {
        QSAYS(wordsOf("melody-intervals", m_tune), "150 notes of the top line");
        const QList<QByteArray> rows =
            m_exporter.bytes(recipeFor("melody-intervals", m_tune), FileFormat::Csv).trimmed().split('\n');
        QCOMPARE(rows.size(), 1 + tuneLength);
        QVERIFY2(rows.last().startsWith("F4,minor third"), rows.last());
        FigureRecipe large = recipeFor("melody-intervals", m_tune);
        setSize(large.options, "300x200mm");
        QCOMPARE(wordsOf(large).count("+4"), tuneLength / 5); // each C4 to E4
    }

    void aLongRecordingsFiguresSayWhatTheyLeaveOut()
    {

        QSAYS(wordsOf("piano-roll", m_tune), "too many to name");
        QSAYS(wordsOf("method-comparison", m_tune), "Only the first 30 s");
        QSAYS(warningsOf(recipeFor("method-comparison", m_tune), FileFormat::Csv), "Only the first 30 s");
        for (const char *name : {"heatmap", "piano-roll", "chroma-time"})
            QSAYS(warningsOf(recipeFor(name, m_tune), FileFormat::Csv), "greatest of");
        State state = m_tune;

        state.view.to = Seconds(2);
        QCOMPARE(warningsOf(recipeFor("heatmap", state), FileFormat::Csv), "");
        state.recording.lowestOctave = 5;
        state.view.cursor = Seconds(0.52); // the middle of the third note
        for (const char *name : {"heatmap", "piano-roll", "moment-grid", "moment-cylinder"})
            QSAYS(wordsOf(name, state), "outside the octaves shown");
        state.recording.selectionTo = Seconds(10.5);
        QSAYS(wordsOf("two-notes", state), "first 10 s of the selection");
        QSAYS(wordsOf("two-notes", state), "first 1.5 s");
    }

    void aTimeOutsideTheRecordingIsNotTakenForSilence()
    {
        State state = m_tune;
        state.view.cursor = Seconds(40);
        for (const char *name : {"moment-grid", "moment-cylinder", "note-evidence", "two-notes"})
            QREFUSED(wordsOf(name, state), "the recording ends at");
        QVERIFY(!wordsOf("timeline", state).contains("cursor"));
        state.view.from = Seconds(35);
        state.view.to = Seconds(45);
        FigureRecipe recipe = recipeFor("timeline", state);
        QSAYS(wordsOf(recipe), "this is the whole recording");
        QVERIFY(m_exporter.report().warnings.isEmpty());
        recipe.options.showCaption = false;
        QSAYS(warningsOf(recipe), "this is the whole recording");
    }

    void damageIsInTheCaption()
    {
        const QByteArray whole = wavBytes({soundOfTones(sawtoothOf(69), 1.5)});
        State state;
        state.openRecording(m_scratch.write("cut.wav", whole.first(whole.size() * 2 / 3)));
        state.intervals.second = {.source = NoteSource::File, .path = state.recording.path};
        for (const char *name : {"timeline", "harmonic-fit"}) {
            QSAYS(wordsOf(name, state), "cut.wav: the file is truncated");
            QSAYS(warningsOf(recipeFor(name, state), FileFormat::Csv), "cut.wav: the file is truncated");
        }
    }

    void crowdedFiguresSayWhatTheyLeaveOut()
    {
        const State many = withTones(harmonicsOf(Timbre::Sawtooth, Hertz(100), 13));
        QSAYS(wordsOf("waveform", many), "each tone their sum");
        for (const char *name : {"cube", "cylinder", "helix", "qol-pages"}) {
            QSAYS(wordsOf(name, many), "only the sum is named");
            QVERIFY(!wordsOf(name, {}).contains("only the sum"));
        }
        const State close = withTones({{1, Hertz(400)}, {9, Hertz(410)}});
        QSAYS(wordsOf("zero-crossings", close), "The 82 crossings are too many to mark"); // two for each of 41 cycles
        QSAYS(wordsOf("equilibrium-surface", close), "The first 24.4 ms of 100 ms");
        QSAYS(wordsOf("equilibrium-surface", close), "beyond the surface");
        State state = withTones({{1, Hertz(100)}, {1, Hertz(101)}});
        state.complex.pinned = {{1, Hertz(20000)}};
        QSAYS(wordsOf("waveform", state), "Sound A is too fast");
        state.intervals.setInterval(Hertz(20), 200.1); // the axis runs to 2.2 times the upper note
        QSAYS(wordsOf("normalised-harmonics", state), "harmonics 301 to 440");
        state.intervals.first = {
            .source = NoteSource::File,
            .path = m_scratch.writeSound(
                "rich.wav",
                renderScore(levelled(inTurn({harmonicsOf(Timbre::Sawtooth, Hertz(110), 30)}, Seconds(1)))))};
        QSAYS(wordsOf("harmonic-fit", state), "The first 24 of 30");
        state.grid.setNotes({});
        for (const int offset : generatorOffsets())
            state.grid.toggle(Note{72} + offset);
        state.grid.selected = Note{72};
        QSAYS(wordsOf("reduction-graph", state), "sets are too many to name");
        state.grid.setNotes({Note{12}});
        QSAYS(wordsOf("keyboard", state), "beyond the keyboard: 1");
    }

    void aWaveOfManyCyclesDoesNotAlias()
    {
        const QPolygonF wave = waveOf(Complex{{1, Hertz(4096), Phase(10)}}, Seconds(1));
        int crossings = 0;
        for (qsizetype i = 1; i < wave.size(); ++i)
            crossings += wave[i - 1].y() * wave[i].y() < 0 ? 1 : 0;
        QCOMPARE(crossings, 2 * 4096);
    }

    void whatASmallPageLosesIsReported()
    {
        FigureRecipe recipe = recipeFor("waveform", withTones(harmonicsOf(Timbre::Sawtooth, Hertz(100), 12)));
        QCOMPARE(warningsOf(recipe), "");
        setSize(recipe.options, "35x30mm");
        recipe.options.title = "A title that is a great deal too long for so small a page";
        for (const char *words : {"of its 2 entries", "caption is cut short", "such as “A title"})
            QSAYS(warningsOf(recipe), words);
        recipe.panels[0].name = "spectrum";
        QSAYS(warningsOf(recipe), "Only the tones with room are named");
        recipe.panels[0].name = "fundamental";
        QSAYS(warningsOf(recipe), "labels are left out");
        recipe.panels[0] = {"moment-grid", m_tune};
        QSAYS(warningsOf(recipe), "scale of colours");
        recipe.panels[0].name = "interval-table";
        QSAYS(wordsOf(recipe), "more rows");
    }

    void anSvgsImageHasTheResolutionAskedFor()
    {
        State state;
        state.openRecording(m_scratch.writeSound("noise.wav", whiteNoise(6, 0.1)));
        state.recording = {.path = state.recording.path,
                           .method = Method::None,
                           .threshold = Decibels(-12),
                           .lowestOctave = 4,
                           .highestOctave = 9};
        state.view.cameras["heatmap"] = {.turn = Phase(-50), .tilt = Phase(33), .zoom = 2}; // an image that packs badly
        FigureRecipe recipe = recipeFor("heatmap", state);
        const auto widestImage = [&](int dotsPerInch, qsizetype leastBytes) {
            recipe.options.dotsPerInch = dotsPerInch;
            const QByteArray svg = m_exporter.bytes(recipe, FileFormat::Svg);
            int widest = 0;
            for (const auto &match : QRegularExpression("base64,([^\"]*)").globalMatch(QString::fromUtf8(svg)))
                widest =
                    std::max(widest, QImage::fromData(QByteArray::fromBase64(match.captured(1).toLatin1())).width());
            return svg.size() >= leastBytes ? widest : 0;
        };
        const int coarse = widestImage(100, 0);
        const int fine = widestImage(600, 2000000);
        QVERIFY(coarse > 200);
        QNEAR(fine, 6 * coarse, 12);
    }
};

PITCHSAIL_SUITE(ExportLimitsTest)

} // namespace pitchsail

#include "export_limits_test.moc"
