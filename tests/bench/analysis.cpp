#include "core/complex/sweep.h"
#include "core/grid/simulation.h"
#include "core/recording/live_analysis.h"
#include "core/sound/examples.h"
#include "tests/bench/measure.h"
#include "tests/support/fixtures.h"

#include <QCoreApplication>

namespace pitchsail {
namespace {

ProcessCost analysing(const QString &file, const QString &method)
{
    return costOf(QCoreApplication::applicationDirPath() + "/pitchsail", {"analyse", file, "--method", method});
}

/// The two programs take turns, so that both meet the same load; the median of each counts.
void againstAubio(benchmark::State &state, const QString &method)
{
    const QString five = qEnvironmentVariable("PITCHSAIL_BENCH_WAV", musicFile(5));
    const QString fifty = musicFile(50);
    for ([[maybe_unused]] auto once : state) {
        std::vector<double> peer;
        std::vector<double> own;
        for (int round = 0; round < 7; ++round) {
            peer.push_back(costOf("aubiopitch", {"-p", "yinfft", "-B", "4096", "-H", "1024", five}).seconds);
            own.push_back(analysing(five, method).seconds);
        }
        const ProcessCost longer = analysing(fifty, method);
        state.counters["aubio_s"] = median(peer);
        state.counters["own_s"] = median(own);
        state.counters["times_faster"] = median(peer) / median(own);
        state.counters["fifty_over_five"] = longer.seconds / analysing(musicFile(5), method).seconds;
        state.counters["fifty_MB"] = longer.megabytes;
    }
}

void gridAlone(benchmark::State &state)
{
    againstAubio(state, "none");
}
PITCHSAIL_BENCHMARK(gridAlone);

void everyPitch(benchmark::State &state)
{
    againstAubio(state, "best");
}
PITCHSAIL_BENCHMARK(everyPitch);

/// Sound comes in as from the microphone, every 20 ms, for a minute at each end of a take.
void aTakeOfThirtyMinutes(benchmark::State &state)
{
    const Samples music = plus(renderScore(exampleChorale()), whiteNoise(10.3, 0.001));
    for ([[maybe_unused]] auto once : state) {
        LiveAnalysis live({});
        Recording shown;
        const auto minuteOfUpdates = [&] {
            constexpr std::size_t piece = workingRate / 50;
            std::vector<double> times(3000);
            for (std::size_t i = 0; i < times.size(); ++i)
                times[i] = secondsOf(
                    [&] { shown = live.append(std::span(music).subspan(i % (music.size() / piece) * piece, piece)); });
            return times;
        };
        const std::vector<double> early = minuteOfUpdates();
        while (shown.duration < longestLiveRecording - Seconds(70))
            shown = live.append(music);
        const std::vector<double> late = minuteOfUpdates();
        state.counters["first_minute_ms"] = 1000 * median(early);
        state.counters["last_minute_ms"] = 1000 * median(late);
        state.counters["last_minute_p95_ms"] = 1000 * percentile95(late);
    }
}
PITCHSAIL_BENCHMARK(aTakeOfThirtyMinutes);

void pitchMapOfThreeTones(benchmark::State &state)
{
    const Complex tones{{0.9, Hertz(600), Phase(90)}, {0.9, Hertz(800), Phase(90)}, {0.9, Hertz(1000), Phase(90)}};
    const SweepAxis phase{{ParameterKind::PhaseAngle, 1}, 0, 360};
    const SweepAxis level{{ParameterKind::Loudness, 1}, 0, 200};
    for ([[maybe_unused]] auto once : state) {
        std::vector<double> times(20);
        std::ranges::generate(times, [&] { return secondsOf([&] { pitchMap(tones, {}, phase, level, 360, 200); }); });
        const double baseline = secondsOf([&] {
            for (int cell = 0; cell < 360 * 200; ++cell)
                benchmark::DoNotOptimize(computePitch(tones));
        });
        state.counters["p95_s"] = percentile95(times);
        state.counters["times_faster_than_a_plain_loop"] = baseline / median(times);
    }
}
PITCHSAIL_BENCHMARK(pitchMapOfThreeTones);

void thePapersExperiment(benchmark::State &state)
{
    for ([[maybe_unused]] auto once : state)
        state.counters["seconds"] = secondsOf([] { simulate({1, 120, 1000, 1}); });
}
PITCHSAIL_BENCHMARK(thePapersExperiment);

} // namespace
} // namespace pitchsail
