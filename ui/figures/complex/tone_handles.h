#pragma once

#include "ui/figures/complex/tone_layout.h"

namespace pitchsail {

/// What the mouse and the keys do in the tone editor.
Interaction editingTones(const ComplexState &complex, const ToneLayout &layout);
/// A tone's wave can be slid along in time, which changes its phase.
Interaction slidingWaves(const Complex &sounding, Interaction interaction);

} // namespace pitchsail
