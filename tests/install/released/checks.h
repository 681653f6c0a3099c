#pragma once

#include "headers.h"

#define CHECK(...) released::record(static_cast<bool>(__VA_ARGS__), #__VA_ARGS__, __FILE__, __LINE__)

namespace released {

using namespace pitchsail;

void record(bool holds, const char *claim, const char *file, int line);

inline bool near(double actual, double expected, double tolerance = 1e-6)
{
    return std::abs(actual - expected) <= tolerance;
}
template <class Unit>
bool near(Quantity<Unit> actual, double expected, double tolerance = 1e-6)
{
    return near(actual.value(), expected, tolerance);
}

template <class Error = InputError>
bool throws(const std::function<void()> &work)
{
    try {
        work();
    } catch (const Error &) {
        return true;
    }
    return false;
}

void checkAggregates();
void checkEnumerations();
void checkSupport();
void checkUnits();
void checkComplexes();
void checkGrid();
void checkAudio();
void checkAnalysis();
void checkEstimators();
void checkRecordings();
void checkIntervals();

} // namespace released
