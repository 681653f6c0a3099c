#include "tests/support/driver.h"
#include "tests/support/suite.h"
#include "ui/plot/smoothing.h"

#include <QAbstractButton>
#include <QLineEdit>
#include <QSlider>

namespace pitchsail {
namespace {

/// The share of pixels that differ plainly.
double changedShare(const QImage &a, const QImage &b)
{
    int changed = 0;
    for (int y = 0; y < a.height(); ++y) {
        for (int x = 0; x < a.width(); ++x) {
            const QRgb p = a.pixel(x, y);
            const QRgb q = b.pixel(x, y);
            changed +=
                std::max({std::abs(qRed(p) - qRed(q)), std::abs(qGreen(p) - qGreen(q)), std::abs(qBlue(p) - qBlue(q))})
                        > 40
                    ? 1
                    : 0;
        }
    }
    return 1.0 * changed / (a.width() * a.height());
}

QImage paintedInstead(Driver &driver, const FigureView &view)
{
    QImage image(view.size(), QImage::Format_RGB32);
    image.fill(driver.session().theme().background);
    QPainter painter(&image);
    paintFigure(painter, view.figure(), view.figureLayout(), driver.session().styleFor(view));
    painter.end();
    return image;
}

QImage halved(const QImage &image)
{
    return image.scaled(image.size() / 2, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

} // namespace

class ComplexWindowTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QTest::failOnWarning(QRegularExpression(".")); }

    void draggingASliderChangesThePitchAndThePlotsAndIsOneStepToUndo()
    {
        Driver driver;
        QVERIFY(driver.vectorPitch().startsWith("263.6 Hz"));
        std::vector<QImage> before;
        for (const FigureView *view : driver.views())
            before.push_back(driver.screenshot(*view));
        auto *slider = driver.control<QSlider>("Frequency of T2");
        QSet<QString> headlines{driver.vectorPitch()};
        Driver::drag(slider, slider->rect().center(), {slider->width() * 3 / 4, 8}, 4,
                     [&] { headlines << driver.vectorPitch(); });
        QCOMPARE(headlines.size(), 5);
        QCOMPARE(countOf(before), 3);
        for (int index = 0; const FigureView *view : driver.views())
            QVERIFY2(changedShare(before[index++], driver.screenshot(*view)) > 0.01, qPrintable(view->kind().name));
        Driver::press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(driver.vectorPitch().startsWith("263.6 Hz"));
        QVERIFY(!driver.session().editor().undoStack().canUndo());
    }

    void theCubeIsDrawnAndADragTurnsIt()
    {
        Driver driver;
        FigureView &cube = driver.view("cube");
        QCOMPARE(cube.usesQt3D(), !qEnvironmentVariableIsSet("PITCHSAIL_NO_OPENGL"));
        const QImage before = driver.screenshot(cube);
        QImage blank = before;
        blank.fill(Qt::white);
        QVERIFY(changedShare(before, blank) > 0.05);
        // A widget's own picture leaves out what Qt3D draws, which shows who drew the cube.
        QCOMPARE(changedShare(cube.grab().toImage(), blank) < 0.02, cube.usesQt3D());
        Driver::drag(&cube, {100, 200}, {260, 230});
        QVERIFY(changedShare(before, driver.screenshot(cube)) > 0.05);
        Driver::press(Qt::Key_R);
        QVERIFY(changedShare(before, driver.screenshot(cube)) < 0.001);
        Driver::press(Qt::Key_Plus);
        QCOMPARE(driver.state().view.cameras.at("cube").zoom, 1.15);
    }

    void bothBackEndsPutEverySceneInTheSamePlace()
    {
        Driver driver;
        driver.session().editor().look([](ViewState &view) { view.workspace = Workspace::Recording; });
        QVERIFY(driver.awaitRecording());
        for (const char *name : {"heatmap", "moment-cylinder", "grid-cylinder", "colour-cube", "cube",
                                 "equilibrium-surface", "qol-pages", "helix", "cylinder"}) {
            FigureView &view = driver.view(name);
            const QImage unturned = halved(paintedInstead(driver, view));
            Driver::drag(&view, {30, 100}, {120, 80}, 1); // clear of the heatmap's shelves, whose edges scrub
            const QImage shown = halved(driver.screenshot(view));
            QVERIFY2(changedShare(shown, halved(paintedInstead(driver, view))) < 0.008, name);
            const double turned = changedShare(shown, unturned);
            QVERIFY2(turned > 0.016, qPrintable(QString("%1: %2").arg(name).arg(turned))); // so the measure can tell
        }
    }

    void theCrestsOfBeatsFollowTheirEnvelope()
    {
        Driver driver;
        driver.type("Frequency of T2, typed", "471");
        const Plot &plot = std::get<Plot>(driver.view("waveform").figure().panels.back().content);
        const auto &sum = std::get<Curve>(plot.marks.back());
        QVERIFY(sum.isCoarseWave);
        const QPolygonF wave = withTrueCrests(sum.points);
        int crests = 0;
        for (qsizetype index = 1; index + 1 < wave.size(); ++index) {
            if (wave[index].y() <= std::max(wave[index - 1].y(), wave[index + 1].y()))
                continue;
            // Amplitudes of 2 and 1.3, 3 Hz and 216° apart.
            const double apart = turn * (3 * wave[index].x() / 1000 + 0.6);
            QNEAR(wave[index].y(), std::sqrt(4 + 1.69 + 5.2 * std::cos(apart)), 0.04);
            ++crests;
        }
        QVERIFY(crests > 300);
    }

    void presetsLoadFromTheMenu()
    {
        Driver driver;
        driver.loadPreset("C1");
        QVERIFY(driver.vectorPitch().startsWith("229.1 Hz"));
        driver.loadPreset("C10");
        QVERIFY(driver.vectorPitch().startsWith("150 Hz"));
    }

    void aFifthInEntireEquilibriumSaysWhyItHasNoPitch()
    {
        Driver driver;

        driver.click("Fifth");
        driver.openGroups({"tones", "levels"});
        driver.click("…and lined up");
        QCOMPARE(driver.vectorPitch(), "no pitch");
        QVERIFY(driver.view("cube").accessibleDescription().contains("grey K–W diagonal"));
    }

    void typedValuesAreReadAndImpossibleOnesRefused()
    {
        Driver driver;
        driver.type("Frequency of T1, typed", "a4");
        driver.type("Frequency of T2, typed", "3/2");
        driver.type("Level of T2, typed", "0,5");
        driver.type("Phase of T2, typed", "pi/2");
        const Complex typed{{2, Hertz(440), Phase(0)}, {0.5, Hertz(660), Phase(90)}};
        QVERIFY(driver.state().complex.allTones() == typed);
        for (const auto &[field, text, words] : {std::tuple("Frequency of T1, typed", "12", "30 Hz to below 30720 Hz"),
                                                 {"Level of T1, typed", "-1", "allowed range"},
                                                 {"Phase of T1, typed", "nan", "not an angle"}}) {
            driver.type(field, text);
            QVERIFY2(driver.window.message().contains(words), qPrintable(driver.window.message()));
            QVERIFY(driver.state().complex.allTones() == typed);
        }
        QCOMPARE(driver.control<QLineEdit>("Frequency of T1, typed")->text(), "440 Hz");
    }

    void aComplexHasOneToSixtyFourTones()
    {
        Driver driver;
        driver.click("Remove T1");
        driver.click("Remove T1");
        QVERIFY(driver.window.message().contains("1 to 64 tones, not 0"));
        QVERIFY(driver.vectorPitch().startsWith("585 Hz"));
        for (int count = 1; count <= 64; ++count)
            driver.click("Add a tone");
        QCOMPARE(countOf(driver.state().complex.tones), 64);
        QVERIFY(driver.window.message().contains("not 65"));
    }

    void slidersHaveThreeKeyboardStepsAndSweep()
    {
        Driver driver;
        driver.control<QSlider>("Phase of T1")->setFocus();
        Driver::press(Qt::Key_Right);
        Driver::press(Qt::Key_Right, Qt::ShiftModifier);
        Driver::press(Qt::Key_Right, Qt::ControlModifier);
        QCOMPARE(driver.state().complex.tones[0].tone.phase.value(), 11.1);
        driver.click("Sweep: Phase of T1");
        QTRY_VERIFY(driver.state().complex.tones[0].tone.phase > Phase(25));
        Driver::press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!driver.control<QAbstractButton>("Sweep: Phase of T1")->isChecked());
        QCOMPARE(driver.state().complex.tones[0].tone.phase.value(), 11.1);
    }

    void harmonicsFollowTheirFundamentalAndMuteWorks()
    {
        Driver driver;
        driver.click("Make these tones harmonics");
        driver.type("Fundamental, typed", "100");
        QCOMPARE(driver.state().complex.tones[1].tone.frequency.value(), 500);
        driver.click("Mute H5");
        QVERIFY(driver.vectorPitch().startsWith("400 Hz"));
        driver.click("Solo H5");
        QVERIFY(driver.vectorPitch().startsWith("500 Hz"));
    }

    void plotsSetTheSliders()
    {
        Driver driver;
        FigureView &response = driver.view("phase-response");
        QTRY_VERIFY(!response.figure().panels.empty());
        Driver::drag(&response, response.rect().center(),
                     {Driver::pixelOf(response, {90, 100}).x(), response.height() / 2});
        QNEAR(driver.state().complex.tones[1].tone.phase.value(), 90, 1);

        FigureView &map = driver.view("pitch-map");
        QTRY_VERIFY(!map.figure().panels.empty());
        Driver::drag(&map, Driver::pixelOf(map, {300, 20}), Driver::pixelOf(map, {300, 20}), 1);
        QNEAR(driver.state().complex.tones[1].tone.phase.value(), 300, 1);
        QNEAR(ModelScale().loudness(driver.state().complex.tones[1].tone).value(), 20, 1.5);
    }

    void steppingThroughGlidesBetweenStages()
    {
        Driver driver;
        const FigureView &cube = driver.view("colour-cube");
        driver.click("Next stage");
        QCOMPARE(driver.state().complex.addition, 1);
        driver.session().setReducesMotion(false);
        QSet<QString> hues;
        connect(&cube, &FigureView::rebuilt, this, [&] { hues << dataOf(cube.figure()).rows.at(0).at(2); });
        driver.click("Next stage");
        QTRY_VERIFY(hues.contains("0"));
        QVERIFY(hues.size() > 1);
        cube.disconnect(this);
        QVERIFY(driver.view("cube").accessibleDescription().contains("divided by 1.9500"));
    }

    void matchingHidesTheAnswerUntilItIsRevealed()
    {
        Driver driver;
        driver.openGroups({"match"});
        driver.click("Listen");
        QVERIFY(!driver.vectorPitch().contains("263"));
        QVERIFY(!driver.view("cube").accessibleDescription().contains("263"));
        driver.type("Matching tone, typed", "117");
        driver.click("Reveal");
        driver.awaitResults();
        QVERIFY(driver.view("rivals").accessibleDescription().contains("Your match: 117 Hz."));
    }
};

PITCHSAIL_SUITE(ComplexWindowTest)

} // namespace pitchsail

#include "complex_window_test.moc"
