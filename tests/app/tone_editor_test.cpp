#include "core/sound/pattern_player.h"
#include "tests/support/driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/controls/fine_slider.h"
#include "ui/document/complex_edits.h"
#include "ui/plot/smoothing.h"

#include <QAccessible>
#include <QSlider>

namespace pitchsail {
namespace {

Tone toneNumber(Driver &driver, int number)
{
    return driver.state().complex.tones.at(number - 1).tone;
}

QPoint handleOfTone(Driver &driver, int number)
{
    const Tone tone = toneNumber(driver, number);
    return Driver::pixelOf(driver.toneEditor(), {tone.frequency.value(), tone.amplitude});
}

void dragHandle(Driver &driver, int number, QPoint by, Qt::KeyboardModifiers modifiers = {})
{
    Driver::drag(&driver.toneEditor(), handleOfTone(driver, number), handleOfTone(driver, number) + by, 4, {},
                 modifiers);
}

/// Where every control on show is, and where each plot's axes are and what they span.
QStringList placesIn(Driver &driver)
{
    QStringList places;
    for (const QWidget *widget : driver.window.findChildren<QWidget *>()) {
        if (widget->isVisible() && (widget->focusPolicy() & Qt::TabFocus) != 0)
            places << QDebug::toString(QRect(widget->mapTo(&driver.window, QPoint()), widget->size()));
    }
    for (const FigureView *view : driver.views()) {
        for (const PanelLayout &panel : view->figureLayout().panels) {
            if (const auto *plot = std::get_if<PlotFrame>(&panel.frame))
                places << view->kind().name
                              + QDebug::toString(
                                  QList<QRectF>{plot->area, {plot->x.from, plot->y.from, plot->x.to, plot->y.to}});
            else if (const auto *scene = std::get_if<Projection>(&panel.frame))
                places << view->kind().name + QDebug::toString(scene->box);
        }
    }
    return places;
}

const PlotFrame &frameOfPanel(const FigureView &view, int panel = 0)
{
    return std::get<PlotFrame>(view.figureLayout().panels.at(panel).frame);
}

} // namespace

class ToneEditorTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QTest::failOnWarning(QRegularExpression(".")); }

    void nothingElseMovesWhileAHandleCrossesItsRange_data()
    {
        QTest::addColumn<int>("harmonics");
        QTest::newRow("the opening pair") << 0;
        QTest::newRow("six harmonics") << 6;
        QTest::newRow("a crowd") << 64;
    }

    void nothingElseMovesWhileAHandleCrossesItsRange()
    {
        QFETCH(int, harmonics);
        Driver driver;
        if (harmonics > 0)
            driver.session().editor().edit(
                "tones", [&](State &state) { state.complex.loadHarmonics(Hertz(110), 1, harmonics); });
        const auto cross = [&](QWidget *widget, QPoint from, QPoint to) {
            QTest::mouseClick(widget, Qt::LeftButton, {}, from); // choosing a tone may rename its sliders
            driver.awaitResults();
            const ComplexState before = driver.state().complex;
            const QStringList places = placesIn(driver);
            Driver::drag(widget, from, to, 12, [&] { QCOMPARE(placesIn(driver), places); });
            QVERIFY(driver.state().complex != before);
            driver.session().editor().undo();
            Driver::settle();
            QVERIFY(driver.state().complex == before);
        };
        FigureView &editor = driver.toneEditor();
        for (const int number : {2, std::max(1, harmonics - 1)}) {
            const QPoint handle = handleOfTone(driver, number);
            for (const QPoint end : {QPoint(0, handle.y()), QPoint(editor.width(), handle.y()), QPoint(handle.x(), 0),
                                     QPoint(handle.x(), editor.height())})
                cross(&editor, handle, end);
        }
        for (FineSlider *slider : driver.window.findChildren<FineSlider *>()) {
            const double share = 1.0 * slider->value() / FineSlider::positions;
            const QPoint handle(nearestInt(slider->width() / 2.0 + (share - 0.5) * slider->trackLength()),
                                slider->height() / 2);
            if (slider->isVisible())
                cross(slider, handle, {share > 0.5 ? 0 : slider->width() * 19 / 20, handle.y()});
        }
    }

    void anAxisGlidesAfterTheDragUnlessMotionIsReduced()
    {
        for (const bool reduced : {false, true}) {
            Driver driver;
            driver.session().setReducesMotion(reduced);
            const FigureView &editor = driver.toneEditor();
            const double before = frameOfPanel(editor).y.to;
            dragHandle(driver, 1, {0, -200});
            QCOMPARE(editor.isGliding(), !reduced);
            QCOMPARE(frameOfPanel(editor).y.to > 1.2 * before, reduced);
            QTRY_VERIFY(!editor.isGliding());
            QCOMPARE(toneNumber(driver, 1).amplitude, before);
            QVERIFY(frameOfPanel(editor).y.to > 1.2 * before);
        }
    }

    void theFirstPixelsChooseLevelOrFrequency()
    {
        Driver driver;
        dragHandle(driver, 2, {-70, -30}, Qt::AltModifier);
        QCOMPARE(toneNumber(driver, 2).amplitude, 1.3);
        const Hertz moved = toneNumber(driver, 2).frequency;
        QVERIFY(moved < Hertz(540));
        dragHandle(driver, 2, {20, -40});
        QCOMPARE(toneNumber(driver, 2).frequency.value(), moved.value());
        QVERIFY(toneNumber(driver, 2).amplitude > 2);
        QCOMPARE(driver.session().editor().undoStack().count(), 2);
    }

    void ratiosAndEquilibriumCatchAHandleUnlessAltIsHeld()
    {
        Driver driver;
        const QPoint nearTheFifth =
            Driver::pixelOf(driver.toneEditor(), {702, 1.3}) + QPoint(3, 0) - handleOfTone(driver, 2);
        dragHandle(driver, 2, nearTheFifth, Qt::AltModifier);
        QVERIFY(toneNumber(driver, 2).frequency > Hertz(704));
        driver.session().editor().undo();
        dragHandle(driver, 2, nearTheFifth);
        QCOMPARE(toneNumber(driver, 2).frequency.value(), 702.0);
        // Equilibrium is 2 × (2/3)².
        dragHandle(driver, 2,
                   Driver::pixelOf(driver.toneEditor(), {702, 8.0 / 9}) + QPoint(0, 3) - handleOfTone(driver, 2));
        QNEAR(toneNumber(driver, 2).amplitude, 8.0 / 9, 1e-12);
    }

    void shiftIsTenTimesFiner()
    {
        Driver driver;
        dragHandle(driver, 2, {100, 0}, Qt::AltModifier);
        const double coarse = centsBetween(Hertz(585), toneNumber(driver, 2).frequency).value();
        driver.session().editor().undo();
        dragHandle(driver, 2, {100, 0}, Qt::AltModifier | Qt::ShiftModifier);
        QNEAR(centsBetween(Hertz(585), toneNumber(driver, 2).frequency).value(), coarse / 10, 0.5);
    }

    void aPixelOfTheFrequencySliderIsAtMostTenCentsOrOneWithShift()
    {
        Driver driver({960, 540});
        for (const char *name : {"Frequency of T2", "Level of T2", "Phase of T2"})
            QVERIFY2(driver.control(name)->width() >= 240, name);
        for (const char *start : {"55", "110", "585", "1700", "9000"}) {
            for (const auto &[modifier, most] : {std::pair(Qt::NoModifier, 10.0), {Qt::ShiftModifier, 1.0}}) {
                driver.type("Frequency of T2, typed", "20000");
                driver.type("Frequency of T2, typed", start);
                auto *slider = driver.control<QSlider>("Frequency of T2");
                Hertz last = toneNumber(driver, 2).frequency;
                Driver::drag(
                    slider, slider->rect().center(), slider->rect().center() + QPoint(12, 0), 12,
                    [&, limit = most] {
                        const double cents = centsBetween(last, toneNumber(driver, 2).frequency).value();
                        QVERIFY2(cents > 0 && cents <= limit,
                                 qPrintable(QString("%1 cents at %2").arg(cents).arg(start)));
                        last = toneNumber(driver, 2).frequency;
                    },
                    modifier);
            }
        }
    }

    void slowBeatsAreShownAndThenPutAway()
    {
        Driver driver;
        driver.type("Frequency of T2, typed", "471");
        const FigureView &waves = driver.view("waveform");
        QCOMPARE(waves.figure().heading, "3 beats a second");
        QNEAR(frameOfPanel(waves).x.to, 2000.0 / 3, 0.01);
        driver.type("Frequency of T2, typed", "702");
        QNEAR(frameOfPanel(waves).x.to, 1000.0 / 234, 0.01);
    }

    void aDoubleClickAddsAToneAndDeleteRemovesIt()
    {
        Driver driver;
        FigureView &editor = driver.toneEditor();
        QTest::mouseDClick(driver.window.windowHandle(), Qt::LeftButton, {},
                           editor.mapTo(&driver.window, Driver::pixelOf(editor, {300, 1})));
        Driver::settle();
        QNEAR(toneNumber(driver, 3).frequency.value(), 300, 1);
        QNEAR(toneNumber(driver, 3).amplitude, 1, 0.03);
        QCOMPARE(driver.state().chosenTone(), 2);
        Driver::press(Qt::Key_Delete);
        QVERIFY(driver.state().complex.tones == ComplexState().tones);
    }

    void theKeysDoWhatTheMouseDoes()
    {
        Driver driver;
        driver.toneEditor().setFocus();
        for (const Qt::Key key : {Qt::Key_Return, Qt::Key_Right, Qt::Key_Up, Qt::Key_M, Qt::Key_Insert})
            Driver::press(key);
        QCOMPARE(toneNumber(driver, 1).frequency.value(), 469.0);
        QNEAR(toneNumber(driver, 1).amplitude, 2.04, 1e-9);
        QVERIFY(driver.state().complex.tones[0].muted);
        QCOMPARE(countOf(driver.state().complex.tones), 3);
    }

    void aMissingFundamentalIsAHollowStemThatBringsItBack()
    {
        Driver driver;
        driver.click("A harmonic tone");
        FigureView &editor = driver.toneEditor();
        QTest::mouseClick(&editor, Qt::LeftButton, {}, handleOfTone(driver, 1));
        driver.click("Remove H1");
        QCOMPARE(toneNumber(driver, 1).frequency.value(), 400.0);
        QCOMPARE(driver.view("waveform").figure().legend.at(0).text, "H2");
        const std::vector<Mark> marks = std::get<Plot>(editor.figure().panels[0].content).marks;
        const auto hollow = std::ranges::find_if(marks, [](const Mark &mark) {
            const auto *marker = std::get_if<Marker>(&mark);
            return marker != nullptr && marker->symbol == Symbol::Ring && marker->at.x() == 200;
        });
        QVERIFY(hollow != marks.end());
        QTest::mouseClick(&editor, Qt::LeftButton, {}, Driver::pixelOf(editor, std::get<Marker>(*hollow).at));
        QCOMPARE(toneNumber(driver, 1).frequency.value(), 200.0);
    }

    void manyTonesAreDrawnAcross()
    {
        Driver driver;
        driver.session().editor().edit("tones", [](State &state) { state.complex.loadHarmonics(Hertz(200), 1, 20); });
        FigureView &editor = driver.toneEditor();
        Driver::drag(&editor, Driver::pixelOf(editor, {50, 0.1}), Driver::pixelOf(editor, {4050, 1.1}));
        for (int number = 1; number <= 20; ++number) {
            QNEAR(toneNumber(driver, number).amplitude, 0.1 + (200.0 * number - 50) / 4000, 0.03);
            QCOMPARE(toneNumber(driver, number).frequency.value(), 200.0 * number);
        }
    }

    void phaseIsADialAndAWaveSlidesInTime()
    {
        Driver driver;
        QWidget *dial = driver.control("Dial of the phase");
        Driver::drag(dial, {dial->width() / 2, 2}, {-40, dial->height() / 2});
        QCOMPARE(toneNumber(driver, 2).phase.value(), 180.0);
        // A quarter of a period later, a sine is minus a cosine.
        FigureView &waves = driver.view("waveform");
        const double period = 1000.0 / 468;
        Driver::drag(&waves, Driver::pixelOf(waves, {period / 4, 2}), Driver::pixelOf(waves, {period / 2, 2}));
        QNEAR(toneNumber(driver, 1).phase.value(), 270, 5);
    }

    void aFingerDragsAndTwoPinch()
    {
        Driver driver;
        FigureView &editor = driver.toneEditor();
        const std::unique_ptr<QPointingDevice> screen(QTest::createTouchDevice());
        const auto touch = [&] { return QTest::touchEvent(&editor, screen.get()); };
        const QPoint fifth = Driver::pixelOf(editor, {702, 1.3});
        touch().press(0, handleOfTone(driver, 2));
        touch().move(0, fifth);
        touch().release(0, fifth);
        QCOMPARE(toneNumber(driver, 2).frequency.value(), 702.0);
        const QPoint middle = Driver::pixelOf(editor, {330, 1});
        const auto span = [&] { return std::log(frameOfPanel(editor).x.to / frameOfPanel(editor).x.from); };
        const double whole = span();
        touch().press(0, middle - QPoint(30, 0)).press(1, middle + QPoint(30, 0));
        touch().move(0, middle - QPoint(60, 0)).move(1, middle + QPoint(60, 0));
        touch().release(0, middle - QPoint(60, 0)).release(1, middle + QPoint(60, 0));
        Driver::settle();
        QNEAR(span(), whole / 2, 0.01);
    }

    void aScreenReaderHearsTheValue()
    {
        Driver driver;
        QAccessibleInterface *slider = QAccessible::queryAccessibleInterface(driver.control("Frequency of T2"));
        QCOMPARE(slider->text(QAccessible::Value), "585 hertz");
        QCOMPARE(slider->valueInterface()->currentValue().toDouble(), 585.0);
        slider->valueInterface()->setCurrentValue(600);
        QCOMPARE(toneNumber(driver, 2).frequency.value(), 600.0);
        QCOMPARE(QAccessible::queryAccessibleInterface(driver.control("Phase of T2"))->text(QAccessible::Value),
                 "216 degrees");
    }

    void hoveringGivesValues()
    {
        Driver driver;
        driver.session().editor().edit("tone", [](State &state) { state.complex.load({{2, Hertz(250)}}); });
        const FigureView &waves = driver.view("waveform");
        const auto tipAt = [&](QPointF at) {
            return hitIn(waves.figure(), waves.figureLayout(), frameOfPanel(waves).toPixel(at),
                         driver.session().styleFor(waves))
                .tip;
        };
        QCOMPARE(tipAt({1, 2}), "T1\nTime (ms): 1\nAmplitude: 2");
        QCOMPARE(tipAt({3, 1.5}), "Time (ms): 3\nAmplitude: 1.5");
    }

    void aZoomedCurveIsSmoothAndKeepsItsCorners()
    {
        QPolygonF arc;
        QPolygonF vee;
        for (int step = 0; step <= 60; ++step) {
            arc << QPointF(40 * step, 300 * std::sin(step / 8.0));
            vee << QPointF(40 * step, 40 * std::abs(step - 30));
        }
        const QRectF box(0, -2000, 2400, 4000);
        const QPolygonF smooth = smoothedWithin(arc, box);
        QCOMPARE(smooth.size(), 60 * 8 + 1);
        for (const QPointF point : smooth) // straight pieces would be out by 0.59
            QNEAR(point.y(), 300 * std::sin(point.x() / 320), 0.58);
        for (const QPointF point : smoothedWithin(vee, box))
            QNEAR(point.y(), std::abs(point.x() - 1200), 1e-9);
    }

    void thePictureOfAnEndlessScaleHasThePartialsThatSound()
    {
        // After 1.6 s at 200 cents a second, Shepard's scale is on its third semitone.
        const Samples sound = renderSound(Stimulus{.kind = SoundKind::ShepardSteps}.sound(1), Seconds(2));
        const Samples step(sound.begin() + sampleAt(Seconds(1.56)), sound.begin() + sampleAt(Seconds(1.89)));
        const Complex partials = endlessPartials(PatternKind::ShepardSteps, Cents(320));
        const Tone strongest = std::ranges::max(partials, {}, &Tone::amplitude);
        for (const Tone &tone : partials)
            QNEAR(amplitudeAt(step, tone.frequency.value()) / amplitudeAt(step, strongest.frequency.value()),
                  tone.amplitude / strongest.amplitude, 0.03);
    }

    void thatPictureMovesWhileItPlays()
    {
        if (!qEnvironmentVariableIsSet("PITCHSAIL_PRIVATE_SOUND"))
            QSKIP("needs the private sound server of tests/with_desktop");
        Driver driver;
        driver.choose("Kind of sound", static_cast<int>(SoundKind::RissetGlide));
        const std::vector<QStringList> still = dataOf(driver.toneEditor().figure()).rows;
        driver.click("Play");
        QTRY_VERIFY(driver.state().view.risen > Cents(100));
        QNEAR(driver.state().view.risen.value(), 200 * driver.session().sound().elapsed().value(), 100);
        QVERIFY(dataOf(driver.toneEditor().figure()).rows != still);
    }
};

PITCHSAIL_SUITE(ToneEditorTest)

} // namespace pitchsail

#include "tone_editor_test.moc"
