#include "tests/support/driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/drawing/clipping.h"
#include "ui/figures/recording/heat.h"
#include "ui/files/json_format.h"
#include "ui/scene/draw_list.h"

namespace pitchsail {
namespace {

/// Half-second notes over a held C3 whose fundamental is this much of its second harmonic.
Samples tuneOverBass(const std::vector<int> &tune, double fundamental)
{
    Score score;
    for (const int midi : tune)
        score.push_back({Seconds(0.5 * countOf(score)), Seconds(0.5), sawtoothOf(midi)});
    Complex bass = sawtoothOf(48);
    bass[0].amplitude = fundamental * bass[1].amplitude;
    score.push_back({Seconds(0), Seconds(0.5 * countOf(tune)), bass});
    return renderScore(score);
}

const Scene &sceneOf(const FigureView &view)
{
    return std::get<Scene>(view.figure().panels.at(0).content);
}

/// How high the relief stands in a note's lane at 1.25 s of 2, from 0 to 255. The lowest shelf is octave 3.
int heightOf(const FigureView &view, Note note, bool byFifths = false)
{
    const std::vector<Relief> &reliefs = sceneOf(view).reliefs;
    const QImage &field = reliefs.at(reliefs.size() - 1 - (note.octave() - 3)).field;
    const int lane = byFifths ? 7 * note.chroma() % 12 : note.chroma();
    return qAlpha(field.pixel(field.width() * 5 / 8, field.height() * (12 - lane) / 13));
}

/// On the floor of a shelf, by shares of its length and lanes from its front edge.
QPointF pixelOnShelf(const FigureView &view, int shelf, float along, float lane)
{
    const std::vector<Relief> &reliefs = sceneOf(view).reliefs;
    const Relief &relief = reliefs.at(reliefs.size() - 1 - shelf);
    const float depth = relief.rowStep * static_cast<float>(relief.field.height());
    return std::get<Projection>(view.figureLayout().panels[0].frame)
        .toPixel({relief.toX * along, relief.origin.y(), depth * (1 - lane / 13)});
}

/// How far a pixel is from the line along which the cursor's plane meets a shelf, as it is drawn.
double distanceFromPlane(const FigureView &view, int shelf, QPointF pixel)
{
    const auto &projection = std::get<Projection>(view.figureLayout().panels[0].frame);
    const Path &corners = sceneOf(view).sheets.at(shelf).corners;
    return distanceToLine(pixel, {projection.toPixel(corners[0]), projection.toPixel(corners[1])});
}

} // namespace

class HeatmapTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;

    bool open(Driver &driver, const Samples &sound) const
    {
        return driver.window.files().open(m_scratch.writeSound("a.wav", sound)) && driver.awaitRecording();
    }

private slots:
    void theOctavesThresholdAndTopLineSuitTheMusic()
    {
        Driver driver;
        QVERIFY(open(driver, tuneOverBass({69, 71, 74, 78}, 0.05)));
        const Overview &overview = driver.session().results().recording.overview(driver.state());
        QCOMPARE(std::pair(overview.lowestOctave, overview.highestOctave), std::pair(3, 5));
        // The bass's fundamental is 0.05 of a half of the tune's: 32 dB down.
        QVERIFY(overview.threshold < Decibels(-32) && overview.threshold > Decibels(-42));
        std::vector<int> top;
        top.reserve(overview.topLine.size());
        for (const TopStretch &stretch : overview.topLine)
            top.push_back(nearestNote(stretch.pitch).midi);
        QCOMPARE(top, (std::vector{69, 71, 74, 78}));
    }

    void theTopLineFollowsAFallingRunWhoseNotesRingOn()
    {
        Samples sound;
        for (int index = 0; const int midi : {81, 79, 77, 76}) {
            Samples note = soundOfTones(sawtoothOf(midi), 1.2);
            for (int i = 0; i < countOf(note); ++i)
                note[i] *= static_cast<float>(amplitudeRatio(Decibels(-25 * timeOfSample(i).value())));
            note.insert(note.begin(), sampleAt(Seconds(0.3 * index++)), 0);
            sound.resize(note.size());
            sound = plus(sound, note);
        }
        Driver driver;
        QVERIFY(open(driver, sound));
        const std::vector<TopStretch> &line = driver.session().results().recording.overview(driver.state()).topLine;
        QCOMPARE(countOf(line), 4);
        for (int index = 0; index < 4; ++index)
            QNEAR(line[index].onset().value(), 0.3 * index, 0.06);
    }

    void aNoteIsNeverDrawnOnNothing()
    {
        Driver driver;
        QVERIFY(open(driver, tuneOverBass({69, 71, 74, 78}, 0.05)));
        driver.session().editor().edit({}, [](State &state) { state.recording.threshold = Decibels(-10); });
        Driver::settle();
        QVERIFY(heightOf(driver.view("heatmap"), {48}) > 0);
        QVERIFY(!driver.view("heatmap").figure().summary.contains("harmonics alone"));
    }

    void aMissingFundamentalIsShownAsOne()
    {
        Driver driver;
        Complex tones = sawtoothOf(48);
        tones.erase(tones.begin());
        QVERIFY(open(driver, soundOfTones(tones, 2)));
        QCOMPARE(driver.headline(), "C3");
        QCOMPARE(heightOf(driver.view("heatmap"), {48}), 0);
        QVERIFY(heightOf(driver.view("heatmap"), {60}) > 0);
        for (const char *name : {"heatmap", "moment-grid"})
            QVERIFY(driver.view(name).figure().summary.contains("Nothing sounds at C3"));
    }

    void theSliderFadesFromTheNotesToEverythingAndNoLaneMoves()
    {
        Driver driver;
        // D♯4 is no harmonic of C3, and with one voice it is no note either.
        Complex tones = sawtoothOf(48);
        tones.push_back({0.008, Note{63}.frequency(), Phase(0)});
        QVERIFY(open(driver, soundOfTones(tones, 2)));
        const FigureView &view = driver.view("heatmap");
        driver.session().editor().edit({}, [](State &state) {
            state.recording.voices = 1;
            state.recording.threshold = Decibels(-40);
        });
        QVERIFY(driver.awaitRecording());
        const auto drawn = [&](const QString &stop, bool byFifths = false) {
            driver.type("Show, typed", stop);
            Driver::settle();
            return std::array{heightOf(view, {48}, byFifths) > 0, heightOf(view, {67}, byFifths) > 0,
                              heightOf(view, {63}, byFifths) > 0};
        };
        QCOMPARE(drawn("notes"), (std::array{true, false, false}));
        QCOMPARE(drawn("harmonics"), (std::array{true, true, false}));
        QCOMPARE(drawn("all"), (std::array{true, true, true}));
        QVERIFY(heightOf(view, {48}) > heightOf(view, {67}) && heightOf(view, {67}) > heightOf(view, {63}));
        driver.click("By fifths");
        QCOMPARE(drawn("harmonics", true), (std::array{true, true, false}));
        QCOMPARE(heightOf(view, {67}), 0);
    }

    void thePlaneAndTheAxisStayUnderThePointer_data()
    {
        QTest::addColumn<double>("turn");
        QTest::addColumn<double>("tilt");
        QTest::newRow("as it opens") << 14.0 << 48.0;
        QTest::newRow("the box") << -42.0 << 24.0;
        QTest::newRow("the roll") << 0.0 << 56.0;
        QTest::newRow("from behind") << 150.0 << 35.0;
    }

    void thePlaneAndTheAxisStayUnderThePointer()
    {
        QFETCH(const double, turn);
        QFETCH(const double, tilt);
        Driver driver;
        QVERIFY(open(driver, tuneOverBass({69, 71, 74, 78}, 2)));
        FigureView &view = driver.view("heatmap");
        const Viewpoint viewpoint{.turn = Phase(turn), .tilt = Phase(tilt)};
        driver.session().editor().look([&](ViewState &state) {
            state.cameras["heatmap"] = viewpoint;
            state.cursor = Seconds(0.5);
        });
        Driver::settle();
        const auto dragAlong = [&](int shelf, float lane, float from, float to) {
            const QPoint start = pixelOnShelf(view, shelf, from, lane).toPoint();
            const QPoint end = pixelOnShelf(view, shelf, to, lane).toPoint();
            QTest::mousePress(&view, Qt::LeftButton, {}, start);
            for (const double share : {0.0, 0.3, 0.7, 1.0}) {
                const QPoint pointer = start + (end - start) * share;
                QTest::mouseMove(&view, pointer);
                Driver::settle();
                QVERIFY(distanceFromPlane(view, shelf, pointer) < 2);
            }
            QTest::mouseRelease(&view, Qt::LeftButton, {}, end);
            QNEAR(driver.state().view.cursor.value(), 2 * to, 0.015);
            QVERIFY(driver.state().view.cameras.at("heatmap") == viewpoint);
        };
        dragAlong(2, 6, 0.25F, 0.8F);
        dragAlong(0, std::abs(turn) < 90 ? 0 : 13, 0.5F, 0.1F);

        const QPoint floor = pixelOnShelf(view, 0, 0.7F, 6).toPoint();
        Driver::drag(&view, floor, floor + QPoint(40, 0));
        QNEAR(driver.state().view.cursor.value(), 0.2, 0.015);
        QVERIFY(driver.state().view.cameras.at("heatmap").turn != viewpoint.turn);
    }

    void aRidgeSaysWhoseHarmonicItIs()
    {
        Driver driver;
        QVERIFY(open(driver, soundOfTones(sawtoothOf(48), 2)));
        FigureView &view = driver.view("heatmap");
        const QPointF pixel = pixelOnShelf(view, 1, 0.625F, 8);
        const QString tip = hitIn(view.figure(), view.figureLayout(), pixel, driver.session().styleFor(view)).tip;
        // A third of the fundamental is 9.5 dB less.
        QVERIFY2(tip.contains(QRegularExpression(R"(^G4 at 1\.2\d s: .(9|10)\.\d dB\nG4 is harmonic 3 of C3)")),
                 qPrintable(tip));
        QTest::mouseClick(&view, Qt::LeftButton, {}, pixel.toPoint());
        Driver::settle();
        QCOMPARE(view.figure().heading, "G4 is harmonic 3 of C3");
    }

    void aClickChoosesANoteAndADragDoesNot()
    {
        Driver driver;
        QVERIFY(open(driver, tuneOverBass({69, 71, 74, 78}, 2)));
        FigureView &view = driver.view("heatmap");
        const QPoint pixel = pixelOnShelf(view, 2, 0.625F, 3).toPoint(); // D5 at 1.25 s
        QTest::mouseClick(&view, Qt::LeftButton, {}, pixel);
        QCOMPARE(driver.state().view.chosenNote, Note{74});

        const Samples heard = renderScore(driver.session().results().recording.chosenSound(driver.state()));
        QVERIFY(amplitudeAt(heard, 587.3) > 100 * amplitudeAt(heard, 130.8));
        QNEAR(amplitudeAt(heard, 2 * 587.33) / amplitudeAt(heard, 587.33), 0.5, 0.1);
        Driver::settle();
        QVERIFY(heightOf(view, {86}) > 0);
        QCOMPARE(driver.headline(), "C3  D5");
        Driver::drag(&view, {20, 60}, {60, 60});
        QCOMPARE(driver.state().view.chosenNote, Note{74});
        QTest::mouseClick(&view, Qt::LeftButton, {}, {20, 60});
        QCOMPARE(driver.state().view.chosenNote, std::nullopt);
    }

    void thePassageScrollsWithTheCursorAndCanBeDragged()
    {
        Driver driver;
        QVERIFY(open(driver, sineOf(440, 30)));
        const auto passage = [&] { return driver.session().results().recording.passage(driver.state()); };
        QCOMPARE(passage(), (Passage{Seconds(0), Seconds(5)}));
        FigureView &timeline = driver.view("timeline");
        QCOMPARE(std::get<Plot>(timeline.figure().panels[0].content).x.to, 30);
        Driver::drag(&timeline, Driver::pixelOf(timeline, {4, 0}), Driver::pixelOf(timeline, {14, 0}));
        QNEAR(passage().from.value(), 10, 0.1);
        QNEAR(passage().length().value(), 5, 1e-9);
        Driver::drag(&timeline, Driver::pixelOf(timeline, {15, 0}), Driver::pixelOf(timeline, {18, 0}));
        QNEAR(passage().length().value(), 8, 0.1);
        driver.type("Cursor, typed", "22");
        QVERIFY(passage().from < Seconds(21.5) && passage().to > Seconds(26));
        driver.type("Cursor, typed", "29.9");
        QNEAR(passage().to.value(), 30, 1e-9);
    }

    void lanesAreNamedAtEverySize()
    {
        Driver driver;
        driver.view("heatmap");
        QVERIFY(driver.awaitRecording());
        const Style style = driver.session().styleFor(driver.window);
        const FigureKind &kind = driver.view("heatmap").kind();
        for (const auto &[ems, lanes] : {std::pair(16.0, "C"), {24, "CG"}, {40, "CDEFGAB"}, {90, "CDEFGAB"}}) {
            const Figure figure = kind.draw({.state = driver.state(),
                                             .theme = *style.theme,
                                             .size = {ems, 0.8 * ems},
                                             .pixelWidth = 500,
                                             .viewpoint = *kind.viewpoint},
                                            driver.session().results());
            const FigureLayout layout =
                layOut(figure, *kind.viewpoint, {{}, QSizeF(ems, 0.8 * ems) * style.em()}, {}, style);
            const auto &projection = std::get<Projection>(layout.panels[0].frame);
            QSet<QString> names;
            for (const Part &part : drawListOf(std::get<Scene>(figure.panels[0].content), projection, style).parts) {
                const auto *text = std::get_if<TextPart>(&part);
                if (text != nullptr && projection.box.contains(text->place.center() + projection.toPixel(text->at)))
                    names << text->lettering.text;
            }
            for (const QChar name : QString(lanes))
                QVERIFY2(names.contains(name), qPrintable(QString("%1 at %2 ems").arg(name).arg(ems)));
            QCOMPARE(names.contains("F♯"), ems > 50);
        }
    }

    void shapesInOneColumnStayApart()
    {
        const std::vector<Note> notes{{48}, {55}, {60}, {72}, {84}};
        QCOMPARE(shapeShift({}, notes, 1), 0);
        for (const auto &[lower, upper] : {std::pair(0, 2), std::pair(2, 3), std::pair(3, 4)})
            QVERIFY(shapeShift({}, notes, upper) - shapeShift({}, notes, lower) > 0.15);
        QVERIFY(shapeShift({}, notes, 0) > -0.45 && shapeShift({}, notes, 4) < 0.45);
    }

    void theLouderACellTheMoreItStandsOutInEveryTheme()
    {
        for (const ThemeName name : {ThemeName::Light, ThemeName::Dark, ThemeName::Projector}) {
            const Theme &theme = Theme::named(name);
            const auto contrast = [&](double share) {
                return std::abs(qGray(theme.level(share).rgb()) - qGray(theme.background.rgb()));
            };
            for (int step = 0; step < 10; ++step)
                QVERIFY(contrast(0.1 * (step + 1)) > contrast(0.1 * step));
        }
    }

    void aDocumentOfFormat2KeepsItsDisplayAndItsExample()
    {
        const RecordingState old = parseDocument(R"({"pitchsail": 2, "state": {}})").state.recording;
        QVERIFY(old.amountShown() == 0 && old.exampleIsChorale);
        QCOMPARE(parseDocument(R"({"pitchsail": 2, "state": {"recording": {"show": "harmonics"}}})")
                     .state.recording.amountShown(),
                 1);
        const RecordingState fresh = parseDocument(R"({"pitchsail": 3, "state": {}})").state.recording;
        QVERIFY(fresh.amountShown() == 2 && !fresh.exampleIsChorale);
    }

    void aDocumentOfFormat1KeepsWhatItShowed()
    {
        const Document old = parseDocument(
            R"({"pitchsail": 1, "steps": [{"state": {"recording": {"threshold_db": -30}}, "solution": {}}]})");
        QCOMPARE(old.state.recording.threshold, Decibels(-24));
        for (const State &state : {old.steps[0].state, *old.steps[0].solution}) {
            QCOMPARE(state.recording.display, HeatDisplay::EveryCell);
            QCOMPARE(state.recording.threshold, Decibels(-30));
            QVERIFY(state.recording.lowestOctave == 1 && state.recording.highestOctave == 7
                    && state.recording.fifthsOrder == true);
            QCOMPARE(state.view.to, state.view.from);
        }
    }
};

PITCHSAIL_SUITE(HeatmapTest)

} // namespace pitchsail

#include "heatmap_test.moc"
