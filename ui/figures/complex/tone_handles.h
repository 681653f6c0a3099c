#pragma once

#include "ui/figures/complex/tone_layout.h"

namespace pitchsail {

/// What the mouse and the keys do in the tone editor.
Interaction editingTones(const ComplexState &complex, const ToneLayout &layout);
/// A tone's wave can be slid along in time, which changes its phase.
Interaction slidingWaves(const Complex &sounding, Interaction interaction);
/// For a plot against milliseconds.
Handle slidingWave(int tone, const Tone &held, const PlotFrame &frame);

} // namespace pitchsail
