#pragma once

#include "core/analysis/constant_q.h"

#include <span>

namespace pitchsail {

inline constexpr int halfBandTaps = 12;
using HalfBand = std::array<float, halfBandTaps>;

/// The inner loops of the analysis. No output may overlap an input.
struct AnalysisLoops {
    /// The total power in each cell of an even number of windows, a step apart. `first` is the centre of the first.
    OctavePowers (*summedPowers)(const float *first, int windows, std::span<const BriefCells::Taps> taps);
    void (*interleave)(const float *first, const float *second, float *out, int count);
    /// Two real blocks share one complex transform, as its real and imaginary parts. The mirror bins part them again.
    void (*findPowers)(const float *spectrum, int fftSize, const ConstantQ::Kernel *kernels, float *first,
                       float *second);
    /// Filters, and keeps every other sample. `count` is the length of the output.
    void (*halve)(const float *in, float *out, int count, HalfBand taps);
    void (*removeOffset)(float *samples, std::ptrdiff_t count);
    void (*multiply)(const float *a, const float *b, float *out, int count);
    /// The levels of complex bins, to within 0.001 dB. Returns the largest.
    float (*toDecibels)(const float *spectrum, float *levels, int count);
    void (*raiseTo)(float *levels, int count, float floorLevel);
    /// Lists the bins that top both neighbours, and their surroundings by a margin. Returns how many.
    int (*listPeaks)(const float *levels, const float *surroundings, int count, float margin, int *bins);
};

/// The fastest copies that this processor can run.
const AnalysisLoops &analysisLoops();

} // namespace pitchsail
