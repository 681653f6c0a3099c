#pragma once

#include "ui/figures/complex/staged_addition.h"

namespace pitchsail {

// The flat panels that stand beside the colour cube.

/// The cube from above, where each hue has its note's name, and a tone can be dragged round.
Panel hueWheel(const ComplexInput &input, const StagedAddition &staged);
/// The pair's colours and their sum's, at full brightness.
Panel colourSum(const ComplexInput &input, const StagedAddition &staged);
Panel stageScrubber(const ComplexInput &input, const StagedAddition &staged);

} // namespace pitchsail
