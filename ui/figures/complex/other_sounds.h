#pragma once

#include "ui/figures/figure.h"

namespace pitchsail {

// The figures of a sound that is not steady sines, drawn from its samples.

Figure waveformOfOtherSound(const FigureInput &input);
Figure spectrumOfOtherSound(const FigureInput &input);

/// The wheel stretches or shrinks the time on show.
Interaction zoomingTime();

} // namespace pitchsail
