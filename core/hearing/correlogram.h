#pragma once

#include "core/hearing/lag_curve.h"

namespace pitchsail {

/// The autocorrelation of each channel of the ear, and their sum, after Meddis and O'Mard (1997).
struct Correlogram {
    std::vector<Hertz> centres;
    /// One for each centre, on a common scale.
    std::vector<LagCurve> channels;
    /// 1 at lag 0. Each channel's mean is taken away first, so that noise gives about 0.
    LagCurve summary;
};

/// 60 gammatones from 80 Hz to 8 kHz, each followed by a half-wave rectifier and a second-order low-pass at 1 kHz.
Correlogram correlogramOf(const HeardSound &sound);

/// The peaks of the summary, each losing 4% a millisecond so that the shorter of two nearly equal periods wins.
PitchGuesses periodicityPitches(const Correlogram &correlogram);

} // namespace pitchsail
