#pragma once

#include "core/recording/recording.h"

namespace pitchsail {

/// The level of the loudest frame, as that of a sine of the same power.
Decibels loudestFrameOf(const Pyramid &sound);

/// Hum is what the steady background of this stretch holds at the harmonics of 50 or 60 Hz. If there is some, this
/// makes `cleaned` the same sound without it. `loudest` is of all the sound up to the end of the stretch.
std::optional<MainsHum> removeHum(const Pyramid &sound, Decibels loudest, Pyramid &cleaned);

/// Anything fainter than this, in decibels, may be what its removal left behind.
inline float traceOf(const MainsHum &hum)
{
    return static_cast<float>(hum.level.value()) - 20;
}

struct HumReport {
    /// At its loudest.
    MainsHum hum;
    Seconds length;
};

std::optional<HumReport> humOf(const Recording &recording);

} // namespace pitchsail
