#pragma once

#include "ui/results/results.h"

namespace pitchsail {

/// The first seconds of what Space plays in a scene. It has one channel or two, and none for silence. The results must
/// block.
std::vector<Samples> handoutSoundOf(const State &state, Results &results);

/// The same without an end, for a complex or two synthesised notes. Empty for any other scene.
GeneratedSound steadySoundOf(const State &state, Results &results);

} // namespace pitchsail
