#pragma once

#include <QStringList>

#include <benchmark/benchmark.h>
#include <functional>

namespace pitchsail {

double secondsOf(const std::function<void()> &work);
double percentile95(std::vector<double> values);

struct ProcessCost {
    double seconds = 0;
    double megabytes = 0;
    QByteArray out;
};

/// The wall time and peak memory of a whole process.
ProcessCost costOf(const QString &program, const QStringList &arguments);

/// A 16-bit 44.1 kHz WAV file of the built-in example with a little noise, repeated to this length. Made once.
QString musicFile(int minutes);

/// In a fresh process: opens the window, prints a line when it is ready, and then, given a file, the seconds to
/// the first picture of it.
int reportOnWindow(const QString &file);

/// Registers a benchmark that runs once and reports its own counters.
#define PITCHSAIL_BENCHMARK(function) BENCHMARK(function)->Iterations(1)->UseRealTime()->Unit(benchmark::kSecond)

} // namespace pitchsail
