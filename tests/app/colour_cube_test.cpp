#include "tests/support/driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/export/figure_exporter.h"
#include "ui/figures/complex/cube_parts.h"

namespace pitchsail {

namespace {

const Projection &projectionOfCube(const FigureView &view)
{
    return std::get<Projection>(view.figureLayout().panels.at(0).frame);
}

/// A point of a sail, by its shares of the pure hue and of white.
Rgb onSail(const Rgb &pure, double ofPure, double ofWhite)
{
    return pure * ofPure + Rgb{1, 1, 1} * ofWhite;
}

/// Two tones on the yellow sail and the red, seen so that the yellow one hides part of the red.
State twoSails()
{
    State state;
    state.complex.load({{1, Hertz(240)}, {1, Hertz(280)}});
    state.complex.framing.fittedTo = {{10, Hertz(240)}}; // so that the arrows stay short
    state.complex.addition = 1;
    state.view.cameras["colour-cube"] = {.turn = Phase(195), .tilt = Phase(10)};
    return state;
}

/// On the two sails, and on the far walls where blue is 1 and where green is 0.
std::vector<Rgb> pointsOnShow()
{
    return {onSail({1, 1, 0}, 0.3, 0.45),
            onSail({1, 1, 0}, 0.2, 0.6),
            onSail({1, 1, 0}, 0.55, 0.3),
            onSail({1, 0, 0}, 0.85, 0.1),
            {0.4, 0.7, 1},
            {0.15, 0, 0.7}};
}

void checkColours(const QImage &image, const std::function<QPointF(QVector3D)> &pixelOf, const char *backEnd)
{
    for (const Rgb &place : pointsOnShow()) {
        const QColor seen = image.pixelColor((pixelOf(cubePoint(place)) - QPointF(0.5, 0.5)).toPoint());
        const double error = std::max({std::abs(seen.redF() - place.red), std::abs(seen.greenF() - place.green),
                                       std::abs(seen.blueF() - place.blue)});
        QVERIFY2(error < 0.025, qPrintable(QString("%1 has %2 at %3 %4 %5")
                                               .arg(backEnd, seen.name())
                                               .arg(place.red)
                                               .arg(place.green)
                                               .arg(place.blue)));
    }
}

QPoint tipOfTone(Driver &driver, int index)
{
    return projectionOfCube(driver.view("colour-cube"))
        .toPixel(cubePoint(formsOf(driver.state().complex.tones.at(index).tone, {}).rgb))
        .toPoint();
}

std::vector<QVector3D> arrowTips(const FigureView &view)
{
    std::vector<QVector3D> tips;
    for (const Stroke &stroke : std::get<Scene>(view.figure().panels.at(0).content).strokes) {
        if (stroke.arrow)
            tips.push_back(stroke.points.last());
    }
    return tips;
}

} // namespace

class ColourCubeTest : public QObject {
    Q_OBJECT

    Scratch m_scratch;

private slots:
    void init() { QTest::failOnWarning(QRegularExpression(".")); }

    void facesAndSailsHaveTheColourOfTheirPlaceOnScreen()
    {
        Driver driver;
        driver.session().editor().edit("tones", [](State &state) {
            state = twoSails();
            state.view.toggleFilling("colour-cube");
        });
        const FigureView &view = driver.view("colour-cube");
        QCOMPARE(view.usesQt3D(), !qEnvironmentVariableIsSet("PITCHSAIL_NO_OPENGL"));
        checkColours(
            driver.screenshot(view), [&](QVector3D at) { return projectionOfCube(view).toPixel(at); }, "the screen");
    }

    void andInEveryKindOfFile()
    {
        FigureRecipe recipe{.panels = {{.name = "colour-cube", .state = twoSails()}}};
        setSize(recipe.options, "8x5in");
        recipe.options.dotsPerInch = 150;
        recipe.options.showTitle = recipe.options.showCaption = false;
        FigureExporter exporter(Results::Mode::Blocking);
        const Style style = styleOf(recipe.options, printScale(recipe.options));
        const FigureLayout layout =
            layOut(exporter.build(recipe, 0, pageOf(recipe.options), style), twoSails().view.cameras.at("colour-cube"),
                   {{}, pageOf(recipe.options)}, {}, style);
        const auto pixelOf = [&](QVector3D at) {
            return std::get<Projection>(layout.panels[0].frame).toPixel(at) * printScale(recipe.options);
        };
        const QString svg = m_scratch.write("cube.svg", exporter.bytes(recipe, FileFormat::Svg));
        const QString pdf = m_scratch.write("cube.pdf", exporter.bytes(recipe, FileFormat::Pdf));
        checkColours(QImage::fromData(exporter.bytes(recipe, FileFormat::Png)), pixelOf, "PNG");
        checkColours(QImage::fromData(runProgram("rsvg-convert", {"-d", "150", "-p", "150", svg}).out), pixelOf, "SVG");
        checkColours(QImage::fromData(runProgram("pdftoppm", {"-r", "150", "-png", pdf}).out), pixelOf, "PDF");
    }

    void theStagesAreThoseOfTheAddition()
    {
        Driver driver;
        FigureView &view = driver.view("colour-cube");
        const auto tipsAt = [&](double stage) {
            QTest::mouseClick(&view, Qt::LeftButton, {}, Driver::pixelOf(view, {stage / 4, 0.6}, 3));
            Driver::settle();
            return arrowTips(view);
        };
        // 468 Hz goes to 240 Hz and 90°: red, 3.25 octaves out, and 2 × (468/30)² / 1000 long.
        const std::vector<QVector3D> added = tipsAt(2);
        QVERIFY((added.at(0) - cubePoint(Rgb{1, 0.675, 0.675} * 0.48672)).length() < 1e-5);
        QVERIFY((added.at(2) - added[0] - added[1]).length() < 1e-5);
        QNEAR(tipsAt(3).at(2).length() / added[2].length(), 0.5537, 1e-4);
        QCOMPARE(countOf(tipsAt(0)), 2);
        QSet<double> stages;
        Driver::drag(&view, Driver::pixelOf(view, {0, 0.6}, 3), Driver::pixelOf(view, {1.02, 0.6}, 3), 13,
                     [&] { stages << driver.state().complex.stagesDone(1); });
        QCOMPARE(stages.size(), 13);
        QCOMPARE(view.figure().heading, "The colours add to C4");
    }

    void aTipIsDraggedAlongItsArrowForLoudnessAndAcrossForChroma()
    {
        Driver driver;
        FigureView &view = driver.view("colour-cube");
        const QPoint black = projectionOfCube(view).toPixel(sceneOrigin).toPoint();
        const QPoint tip = tipOfTone(driver, 1);
        Driver::drag(&view, tip, tip + (tip - black) / 4);
        QNEAR(driver.state().complex.tones[1].tone.amplitude, 1.3 * 1.25, 0.03);
        QCOMPARE(driver.state().complex.tones[1].tone.frequency.value(), 585.0);
        driver.session().editor().undo();
        Driver::drag(&view, tipOfTone(driver, 1), tipOfTone(driver, 1) + QPoint(0, 25));
        const Tone turned = driver.state().complex.tones[1].tone;
        QVERIFY(turned.frequency > Hertz(600));
        QNEAR(turned.amplitude * squared(turned.frequency.value() / 585), 1.3, 0.002);
    }

    void aToneDraggedRoundTheWheelTakesThatHuesNote()
    {
        Driver driver;
        driver.session().editor().edit("tone", [](State &state) { state.complex.load({{10, Hertz(240)}}); });
        FigureView &view = driver.view("colour-cube");
        Driver::drag(&view, Driver::pixelOf(view, {0.78, 0}, 1), Driver::pixelOf(view, {-0.5, 0.866}, 1), 8);
        QNEAR(driver.state().complex.tones[0].tone.frequency.value(), 240.0 * 4 / 3, 1); // green
    }

    void theRowOfTheMapIsCaughtAtEquilibrium()
    {
        Driver driver;
        FigureView &view = driver.view("bend");
        Driver::drag(&view, Driver::pixelOf(view, {3, 0.26}), Driver::pixelOf(view, {3, 0.13}));
        QNEAR(driver.state().complex.tones[1].tone.amplitude, 1.28 * std::tan(pi / 8), 0.04);
        QCOMPARE(view.figure().heading, "8 zero crossings");
        Driver::drag(&view, Driver::pixelOf(view, {3, 0.13}), Driver::pixelOf(view, {3, 0.26}) + QPoint(0, 1));
        QNEAR(driver.state().complex.tones[1].tone.amplitude, 1.28, 1e-12);
        QCOMPARE(view.figure().heading, "10 zero crossings, in equilibrium");
        Driver::press(Qt::Key_Up);
        QVERIFY(driver.state().complex.tones[1].tone.amplitude > 1.3);
    }

    void aThrownCubeRunsOnAndStops()
    {
        Driver driver;
        driver.session().setReducesMotion(false);
        FigureView &view = driver.view("colour-cube");
        QTest::mousePress(&view, Qt::LeftButton, {}, {20, 20});
        QTest::mouseMove(&view, {60, 80});
        QTest::mouseRelease(&view, Qt::LeftButton, {}, {60, 80});
        const Viewpoint released = driver.state().view.cameras.at("colour-cube");
        QTRY_VERIFY(driver.state().view.cameras.at("colour-cube").turn != released.turn);
        QCOMPARE(driver.state().view.cameras.at("colour-cube").tilt.value(), released.tilt.value());
    }

    void theStagesAndTheSweepThroughEquilibriumAreFilms()
    {
        for (const auto &[figure, motion] : {std::pair("colour-cube", "stages"), {"bend", "balance"}}) {
            const QString film = m_scratch.path(QString(motion) + ".gif");
            const Finished made =
                runProgram(QCoreApplication::applicationDirPath() + "/pitchsail",
                           {"figure", figure, "--animate", motion, "--frames", "5", "--size", "480x320px", "-o", film});
            QVERIFY2(made.status == 0, qPrintable(made.err));
            QSet<QByteArray> frames;
            for (const QByteArray &line : runProgram("ffmpeg", {"-i", film, "-f", "framemd5", "-"}).out.split('\n'))
                frames << (line.startsWith('0') ? line.right(32) : QByteArray());
            QVERIFY(frames.size() > 3);
        }
    }
};

PITCHSAIL_SUITE(ColourCubeTest)

} // namespace pitchsail

#include "colour_cube_test.moc"
