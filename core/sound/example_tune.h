#pragma once

#include "core/sound/score.h"

namespace pitchsail {

// "Ah! vous dirai-je, maman", which is "Twinkle, twinkle, little star", in four parts that were written for this
// project.

/// Each note as its fundamental alone, with the parts from the bass up.
Score exampleTune();

/// Played by a bowed string with vibrato, a clarinet and two plucked strings.
Samples renderExampleTune();

} // namespace pitchsail
