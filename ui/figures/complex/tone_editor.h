#pragma once

#include "ui/figures/figure.h"

namespace pitchsail {

/// The spectrum as the window shows it: a stem and a handle for each tone, and the marks that catch them.
Figure toneEditor(const ComplexInput &input);
/// Shades where the masking noise lies. Returns its entry for a legend, if there is any noise.
std::vector<LegendEntry> addNoiseShade(Plot &plot, const ComplexInput &input);

} // namespace pitchsail
