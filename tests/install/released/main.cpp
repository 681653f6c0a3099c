// A program written for version 1.0 of the library, which every later version must compile and satisfy.

#include "checks.h"

#include <iostream>

namespace released {
namespace {

int failures = 0;

} // namespace

void record(bool holds, const char *claim, const char *file, int line)
{
    if (holds)
        return;
    ++failures;
    std::cerr << file << ':' << line << ": not so: " << claim << '\n';
}

} // namespace released

int main()
{
    using namespace released;
    for (const auto check : {checkAggregates, checkEnumerations, checkSupport, checkUnits, checkComplexes, checkGrid,
                             checkAudio, checkAnalysis, checkEstimators, checkRecordings, checkIntervals})
        check();
    return failures == 0 ? 0 : 1;
}
