#pragma once

#include "core/hearing/heard_sound.h"

namespace pitchsail {

/// Our best prediction of what people hear, from the samples alone. Each auditory filter votes for the periods at
/// which its output repeats, and the pitch is where most votes gather. docs/hearing.md gives the method.
PitchGuesses listenerPitches(std::span<const float> sound);

} // namespace pitchsail
