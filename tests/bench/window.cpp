#include "tests/bench/measure.h"
#include "tests/support/driver.h"

#include <QProcess>
#include <QSlider>

#include <ctime>
#include <iostream>

namespace pitchsail {
namespace {

/// How long the window takes, at the 95th percentile, from an action to everything being drawn.
double frameMilliseconds(const std::function<void(int)> &act)
{
    std::vector<double> times;
    for (int frame = -10; frame < 200; ++frame) {
        const double seconds = secondsOf([&] {
            act(frame);
            Driver::settle();
        });
        if (frame >= 0)
            times.push_back(1000 * seconds);
    }
    return percentile95(times);
}

/// The baseline: the cost of painting the window's widgets once with nothing changed.
double repaintMilliseconds(Driver &driver)
{
    return frameMilliseconds([&](int) { driver.window.update(); });
}

double turningMilliseconds(Driver &driver, const QString &figure)
{
    return frameMilliseconds([&](int frame) {
        driver.session().editor().look([&](ViewState &view) {
            view.cameras[figure] = {Phase(1.7 * frame), Phase(25)};
        });
    });
}

void sliderToRepaintedPlots(benchmark::State &state)
{
    Driver driver;
    driver.session().editor().edit("tones", [&](State &changed) {
        changed.complex.load(harmonicsOf(Timbre::Sawtooth, Hertz(110), static_cast<int>(state.range())));
    });
    Driver::settle();
    const auto moving = [&](const char *name) {
        return frameMilliseconds([slider = driver.control<QSlider>(name)](int frame) {
            slider->setValue(slider->maximum() * (3000 + 25 * frame) / 10000);
        });
    };
    for ([[maybe_unused]] auto once : state) {
        const double phase = moving("Phase of T1");
        state.counters["p95_ms"] = std::max(phase, moving("Frequency of T1"));
        state.counters["over_plain_repaint"] = state.counters["p95_ms"] / repaintMilliseconds(driver);
    }
}
PITCHSAIL_BENCHMARK(sliderToRepaintedPlots)->Arg(5)->Arg(64);

/// A real drag, to and fro along a direction.
double draggingMilliseconds(Driver &driver, const FigureView &view, QPoint from, QPointF direction)
{
    const QPoint start = view.mapTo(&driver.window, from);
    QWindow *window = driver.window.windowHandle();
    QTest::mousePress(window, Qt::LeftButton, {}, start);
    const double milliseconds = frameMilliseconds([&](int frame) {
        QTest::mouseMove(window, start + (direction * (8 + std::abs((frame + 10) % 100 - 50))).toPoint());
    });
    QTest::mouseRelease(window, Qt::LeftButton, {}, start);
    driver.session().editor().undo();
    Driver::settle();
    return milliseconds;
}

/// A tone's handle in the window as it opens, sideways and then upwards.
void draggingAHandle(benchmark::State &state)
{
    Driver driver({1920, 1080});
    if (state.range() > 2)
        driver.session().editor().edit("tones", [&](State &changed) {
            changed.complex.load(harmonicsOf(Timbre::Sawtooth, Hertz(110), static_cast<int>(state.range())));
        });
    driver.awaitResults();
    const FigureView &editor = driver.toneEditor();
    const Tone tone = driver.state().complex.tones[1].tone;
    const QPoint handle = Driver::pixelOf(editor, {tone.frequency.value(), tone.amplitude});
    for ([[maybe_unused]] auto once : state) {
        state.counters["sideways_p95_ms"] = draggingMilliseconds(driver, editor, handle, {2, 0});
        state.counters["upwards_p95_ms"] = draggingMilliseconds(driver, editor, handle, {0, -1});
        state.counters["over_plain_repaint"] = state.counters["sideways_p95_ms"] / repaintMilliseconds(driver);
    }
}
PITCHSAIL_BENCHMARK(draggingAHandle)->Arg(2)->Arg(64);

/// Set PITCHSAIL_NO_OPENGL to measure the other back end.
void theCubeAndTheMap(benchmark::State &state)
{
    Driver driver({1920, 1080});
    driver.awaitResults();
    const FigureView &cube = driver.view(figures::colourCube);
    const FigureView &bend = driver.view(figures::bend);
    for ([[maybe_unused]] auto once : state) {
        state.counters["stages_p95_fps"] =
            1000 / draggingMilliseconds(driver, cube, Driver::pixelOf(cube, {1, 0.5}, 3), {-14, 0});
        state.counters["row_p95_fps"] =
            1000 / draggingMilliseconds(driver, bend, Driver::pixelOf(bend, {4, 0.26}), {0, 1.5});
        state.counters["turn_p95_fps"] = 1000 / draggingMilliseconds(driver, cube, {40, 40}, {4, 1});
        state.counters["over_plain_repaint"] = 1000 / state.counters["row_p95_fps"] / repaintMilliseconds(driver);
    }
}
PITCHSAIL_BENCHMARK(theCubeAndTheMap);

void sliderToTheEarsViews(benchmark::State &state)
{
    Driver driver;
    driver.session().editor().edit(
        "tones", [](State &changed) { changed.complex.load(harmonicsOf(Timbre::Sawtooth, Hertz(200), 12)); });
    for ([[maybe_unused]] auto once : state) {
        double slowest = 0;
        for (const QStringList &panes : {QStringList{"excitation", "filter-outputs", "correlogram"},
                                         QStringList{"autocorrelation", "template", "rivals"}}) {
            driver.session().editor().look([&](ViewState &view) { view.currentPanes() = panes; });
            driver.awaitResults();
            slowest =
                std::max(slowest, frameMilliseconds([slider = driver.control<QSlider>("Frequency of T1")](int frame) {
                             slider->setValue(slider->maximum() * (2000 + 10 * frame) / 10000);
                         }));
        }
        state.counters["p95_ms"] = slowest;
        state.counters["over_plain_repaint"] = slowest / repaintMilliseconds(driver);
    }
}
PITCHSAIL_BENCHMARK(sliderToTheEarsViews);

/// The ear follows a drag on another thread, so the other views should hardly notice it.
void dragBesideTheEar(benchmark::State &state)
{
    Driver driver;
    driver.session().editor().edit(
        "tones", [](State &changed) { changed.complex.load(harmonicsOf(Timbre::Sawtooth, Hertz(200), 12)); });
    const auto dragWith = [&](const QString &third) {
        driver.session().editor().look([&](ViewState &view) {
            view.currentPanes() = {figures::waveform, third, figures::spectrum};
        });
        driver.awaitResults();
        return frameMilliseconds([slider = driver.control<QSlider>("Frequency of T1")](int frame) {
            slider->setValue(slider->maximum() * (2000 + 10 * frame) / 10000);
        });
    };
    for ([[maybe_unused]] auto once : state) {
        double slowest = 0;
        double longestWait = 0;
        for (const QString ear : {figures::filterOutputs, figures::correlogram, figures::rivals}) {
            slowest = std::max(slowest, dragWith(ear));
            longestWait = std::max(longestWait, secondsOf([&] { driver.awaitResults(); }));
        }
        state.counters["p95_ms"] = slowest;
        state.counters["over_no_ear"] = slowest / dragWith(figures::equilibrium);
        state.counters["ear_follows_ms"] = 1000 * longestWait;
    }
}
PITCHSAIL_BENCHMARK(dragBesideTheEar);

void turningTheCube(benchmark::State &state)
{
    Driver driver;
    driver.view(figures::cube);
    for ([[maybe_unused]] auto once : state) {
        const double frame = turningMilliseconds(driver, "cube");
        state.counters["p95_fps"] = 1000 / frame;
        state.counters["over_plain_repaint"] = frame / repaintMilliseconds(driver);
    }
}
PITCHSAIL_BENCHMARK(turningTheCube);

void fiveMinuteHeatmap(benchmark::State &state)
{
    Driver driver({1920, 1080});
    driver.window.files().open(qEnvironmentVariable("PITCHSAIL_BENCH_WAV", musicFile(5)));
    driver.session().editor().edit(
        {}, [&](State &changed) { changed.recording.display = static_cast<HeatDisplay>(state.range()); });
    driver.awaitRecording();
    for ([[maybe_unused]] auto once : state) {
        const auto moving = [&](double secondsAFrame) {
            return frameMilliseconds([&](int frame) {
                driver.session().editor().look(
                    [&](ViewState &view) { view.moveCursor(Seconds(20 + secondsAFrame * frame), Seconds(300)); });
            });
        };
        const double scrubbing = moving(1.3);
        state.counters["play_p95_fps"] = 1000 / moving(0.02);
        state.counters["scrub_p95_fps"] = 1000 / scrubbing;
        state.counters["turn_p95_fps"] = 1000 / turningMilliseconds(driver, "heatmap");
        state.counters["over_plain_repaint"] = scrubbing / repaintMilliseconds(driver);
        QEventLoop idle;
        QTimer::singleShot(3000, &idle, &QEventLoop::quit);
        const std::clock_t before = std::clock();
        idle.exec();
        state.counters["idle_percent"] = 100.0 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC / 3;
    }
}
PITCHSAIL_BENCHMARK(fiveMinuteHeatmap)->DenseRange(0, 2); // each of the three displays

void openingInTheWindow(benchmark::State &state)
{
    const QString file = musicFile(static_cast<int>(state.range()));
    for ([[maybe_unused]] auto once : state) {
        const ProcessCost cost = costOf(QCoreApplication::applicationFilePath(), {"--window", file});
        state.counters["first_picture_s"] = cost.out.trimmed().split('\n').last().toDouble();
        state.counters["peak_MB"] = cost.megabytes;
    }
}
PITCHSAIL_BENCHMARK(openingInTheWindow)->Arg(5)->Arg(50);

void startingTheWindow(benchmark::State &state)
{
    for ([[maybe_unused]] auto once : state) {
        std::vector<double> times;
        for (int round = 0; round < 5; ++round) {
            QProcess process;
            times.push_back(secondsOf([&] {
                process.start(QCoreApplication::applicationFilePath(), {"--window"});
                process.waitForReadyRead();
            }));
            process.waitForFinished();
        }
        state.counters["slowest_of_5_s"] = std::ranges::max(times);
    }
}
PITCHSAIL_BENCHMARK(startingTheWindow);

} // namespace

int reportOnWindow(const QString &file)
{
    Driver driver;
    std::cout << "ready\n" << std::flush;
    if (file.isEmpty())
        return 0;
    std::cout << secondsOf([&] {
        driver.window.files().open(file);
        while (driver.view("heatmap").figure().panels.empty())
            QTest::qWait(1);
        Driver::settle();
    }) << '\n';
    return driver.awaitRecording() ? 0 : 1;
}

} // namespace pitchsail
