#include "tests/app/private_sound.h"
#include "tests/support/driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/document/complex_edits.h"
#include "ui/figures/catalogue.h"
#include "ui/files/json_format.h"
#include "ui/workspaces/complex/demonstrations.h"

#include <QSlider>

namespace pitchsail {
namespace {

const Plot &sumPlot(Driver &driver)
{
    return std::get<Plot>(driver.view("waveform").figure().panels.at(1).content);
}

std::array<double, 2> axesOf(const Plot &plot)
{
    return {plot.x.to, plot.y.to};
}

double playedAmplitude(const ComplexState &complex, double hertz)
{
    return amplitudeAt(renderSound(complex.soundAsPlayed(), Seconds(1)), hertz);
}

} // namespace

class ExploringTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;

private slots:
    void draggingChangesTheCurveAndNotTheAxes()
    {
        Driver driver;
        const std::array axes = axesOf(sumPlot(driver));
        for (const char *name : {"Frequency of T2", "Level of T1"}) {
            const std::vector<QStringList> before = dataOf(driver.view("waveform").figure()).rows;
            auto *slider = driver.control<QSlider>(name);
            Driver::drag(slider, slider->rect().center(), {slider->width() / 3, 8}); // not so near as to beat
            QVERIFY(dataOf(driver.view("waveform").figure()).rows != before);
            QCOMPARE(axesOf(sumPlot(driver)), axes);
        }
        driver.click("Fit the axes");
        QVERIFY(axesOf(sumPlot(driver)) != axes);
    }

    void theWheelZoomsAnyPlotAboutThePointer()
    {
        Driver driver;
        FigureView &view = driver.view("spectrum");
        const auto axis = [&] { return std::get<Plot>(view.figure().panels.at(0).content).x; };
        const Axis whole = axis();
        const QPoint place = Driver::pixelOf(view, {585, 1});
        QWheelEvent wheel(place, view.mapToGlobal(place), {}, {0, 360}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&view, &wheel);
        Driver::settle();
        QNEAR(std::log(axis().to / axis().from) / std::log(whole.to / whole.from), 0.8 * 0.8 * 0.8, 1e-9);
        QNEAR(axis().shareOf(585), whole.shareOf(585), 0.005);
        driver.click("Fit the axes");
        QCOMPARE(axis().from, whole.from);
    }

    void aDragBesideTheStemsChangesNothingAndHarmonicsAreCounted()
    {
        Driver driver;
        FigureView &view = driver.view("spectrum");
        const ComplexState before = driver.state().complex;
        Driver::drag(&view, Driver::pixelOf(view, {250, 1}), Driver::pixelOf(view, {800, 2}));
        QVERIFY(driver.state().complex == before);
        driver.click("Make these tones harmonics");
        driver.type("How many, typed", "20");
        QCOMPARE(driver.state().complex.allTones().back().frequency.value(), 117.0 * 23);
    }

    void theChoraleStretchesItsScaleAndPartialsApart()
    {
        ComplexState complex;
        complex.loadHarmonics(Hertz(200), 1, 2);
        // The first chord's bass is an octave under the keynote.
        for (const auto &[what, bass, ratio] : {std::tuple(Stretched{.partials = true}, 100.0, 2.1),
                                                {{.scale = true}, 200 / 2.1, 2},
                                                {{.partials = true, .scale = true}, 200 / 2.1, 2.1}}) {
            const Complex chord = stretchedChorale(complex, what).at(0).partials;
            QNEAR(chord.at(0).frequency.value(), bass, 1e-9);
            QNEAR(chord.at(1).frequency / chord.at(0).frequency, ratio, 1e-9);
        }
    }

    void everyWholeComplexParameterIsAnAxisOfThePitchMap()
    {
        ComplexState complex;
        complex.loadHarmonics(Hertz(200), 1, 5);
        Results results(Results::Mode::Blocking);
        for (const Parameter parameter : wholeComplexParameters()) {
            complex.mapAcross = parameter;
            complex.mapUp = {ParameterKind::Amplitude, 1};
            const PitchMap map = *results.complex.pitchMap(complex).value;
            // A cell of the map is what the sliders give at its place.
            ComplexState there = complex;
            there.set(parameter, map.across.at(270.5 / map.columns));
            there.set(complex.mapUp, map.up.at(100.5 / map.rows));
            QNEAR(map.pitches.at(100 * map.columns + 270).value_or(Hertz()).value(),
                  results.complex.pitch(there).pitch().value_or(Hertz()).value(), 1e-6);
        }
    }

    void flagsMakeSoundsThatAreNotSines()
    {
        const QString program = QCoreApplication::applicationDirPath() + "/pitchsail";
        const QString file = m_scratch.path("clicks.wav");
        QCOMPARE(runProgram(program, {"synth", "--stimulus", "alternating-clicks", "--rate", "300", "-o", file}).status,
                 0);
        QVERIFY(amplitudeAt(samplesIn(file), 450) > 100 * amplitudeAt(samplesIn(file), 300));
        QVERIFY(runProgram(program, {"synth", "--stimulus", "clicks", "--rate", "9000", "-o", file})
                    .err.contains("from 1 to 2000"));
    }

    void aQuarterOfTheAmplitudeIsPlayedTwelveDecibelsLower()
    {
        ComplexState complex;
        complex.load({{4, Hertz(200)}});
        const double before = playedAmplitude(complex, 200);
        complex.set({ParameterKind::Amplitude, 0}, 1);
        QNEAR(decibelsOf(playedAmplitude(complex, 200) / before).value(), -12.04, 0.01);
        complex.set({ParameterKind::Amplitude, 0}, 4000);
        QNEAR(playedAmplitude(complex, 200), headroom, 0.01);
    }

    void measuredPartialsKeepTheirLevelAndSilenceIsNotSent()
    {
        ComplexState complex;
        loadMeasured(complex, {{0.01, Hertz(300)}, {0.002, Hertz(900)}});
        QNEAR(playedAmplitude(complex, 300), 0.01, 0.0002);
        QVERIFY_THROWS_EXCEPTION(InputError, loadMeasured(complex, {{1e-5, Hertz(12900)}}));
    }

    void beatsAreToldFromRepetition()
    {
        Driver driver;
        driver.type("Frequency of T1, typed", "200");
        driver.type("Frequency of T2, typed", "209");
        const QString said = driver.view("waveform").figure().summary;
        QVERIFY2(said.contains("beat at 9 Hz") && said.contains("repeats at 1 Hz"), qPrintable(said));
    }

    void everyDemonstrationSoundsIsDrawnAndIsSaved()
    {
        Driver driver;
        for (const Demonstration &demonstration : classicDemonstrations()) {
            driver.window.openDemonstration(demonstration);
            Driver::settle();
            QVERIFY2(driver.window.message().isEmpty(), qPrintable(demonstration.title));
            const float peak = std::ranges::max(renderSound(driver.state().complex.soundAsPlayed(), Seconds(0.3)));
            QVERIFY2(peak > 0.05F && peak < 1, qPrintable(demonstration.title));
            for (const FigureView *view : driver.views())
                QVERIFY2(!view->figure().isBlank(), qPrintable(demonstration.title));
            QVERIFY(parseDocument(documentText(driver.session().editor().document())).state == driver.state());
        }
        driver.window.openDemonstration(
            *std::ranges::find(classicDemonstrations(), "Risset glide", &Demonstration::name));
        QVERIFY(driver.view("cube").figure().summary.contains("steady sine tones"));
    }

    void theSumOfACrowdKeepsItsLabel()
    {
        Driver driver;
        driver.session().editor().edit("tones", [](State &state) { state.complex.loadHarmonics(Hertz(100), 1, 40); });
        for (const char *name : {"cube", "helix", "qol-pages", "cylinder"}) {
            const auto &scene = std::get<Scene>(driver.view(name).figure().panels.at(0).content);
            QVERIFY2(
                std::ranges::any_of(scene.captions,
                                    [](const Caption &caption) { return caption.lettering.text.startsWith("sum"); }),
                name);
        }
    }

    void aFigureInPlaceOfTheTimelineGetsRoom()
    {
        Driver driver;
        driver.trigger("Recording");
        const int strip = driver.view("timeline").height();
        driver.session().editor().look([](ViewState &view) { view.currentPanes()[2] = "piano-roll"; });
        Driver::settle();
        QTRY_VERIFY(driver.view("piano-roll").height() > 2 * strip);
    }

    void everyViewSaysWhatItIsAndWhatToTry()
    {
        for (const FigureKind &kind : catalogue())
            QVERIFY2(kind.whatIsThis.contains(" Try "), qPrintable(kind.name));
    }

    void flagsPutThePartialsWhereTheySay()
    {
        QCOMPARE(runProgram(QCoreApplication::applicationDirPath() + "/pitchsail",
                            {"synth", "--harmonics", "200:3-5", "--mistune", "4:5", "--shift", "-20", "--noise",
                             "low:300,-10", "-o", m_scratch.path("a.wav")})
                     .status,
                 0);
        const Samples sound = samplesIn(m_scratch.path("a.wav"));
        QVERIFY(amplitudeAt(sound, 580) > 0.1 && amplitudeAt(sound, 600) < 0.001);
        for (const double hertz : {820, 980})
            QNEAR(amplitudeAt(sound, hertz), amplitudeAt(sound, 580), 0.002);
        const double power = std::inner_product(sound.begin(), sound.end(), sound.begin(), 0.0) / countOf(sound);
        QNEAR(power / (1.5 * squared(amplitudeAt(sound, 580))), 1.1, 0.03);
    }

    void aWholeComplexParameterCanBeSwept()
    {
        const QList<QByteArray> rows = runProgram(QCoreApplication::applicationDirPath() + "/pitchsail",
                                                  {"sweep", "--harmonics", "200:3", "--vary", "shift=0:50:2"})
                                           .out.trimmed()
                                           .split('\n');
        QVERIFY(rows.at(0).startsWith("shift_hz,"));
        QNEAR(rows.at(2).split(',').at(1).toDouble(), 650, 1e-6);
    }
};

PITCHSAIL_SUITE(ExploringTest)

} // namespace pitchsail

#include "exploring_test.moc"
