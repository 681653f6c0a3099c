#pragma once

#include "ui/results/results.h"

namespace pitchsail {

/// The first seconds of what Space plays in a scene. Empty if that is silence. The results must block.
Samples handoutSoundOf(const State &state, Results &results);

} // namespace pitchsail
