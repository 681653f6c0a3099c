#pragma once

#include "ui/figures/figure.h"

namespace pitchsail {

/// Each tone, and their sum.
Figure waveformOfTones(const ComplexInput &input);

} // namespace pitchsail
