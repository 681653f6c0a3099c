#pragma once

#include "ui/figures/complex/colour_space.h"
#include "ui/figures/complex/staged_addition.h"

namespace pitchsail {

/// With more, the tones that are not being added get no name and no sail.
inline constexpr std::size_t mostOtherTones = 2;

/// The colours of a stage of the addition, as arrows on their sails.
Scene sceneOfAddition(const ComplexInput &input, const ColourSpace &space, const StagedAddition &staged);

} // namespace pitchsail
