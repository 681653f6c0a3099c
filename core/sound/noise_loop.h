#pragma once

#include "core/sound/generated_sound.h"

namespace pitchsail {

/// Noise is taken to stay within this many times its root mean square. The headroom covers the rare sample beyond.
inline constexpr double noiseCrest = 4.5;

/// About six seconds of the noise, with a root mean square of 1, whose end runs smoothly into its start.
/// It is made from its spectrum, so its edges are sheer.
Samples noiseLoop(const Noise &noise);

} // namespace pitchsail
