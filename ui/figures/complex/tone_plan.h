#pragma once

#include "ui/figures/complex/tone_marks.h"

namespace pitchsail {

// A still of a scene cannot be turned, so a crowd of tones in it gets a flat plot of their places as well.

void addToPlan(Plot &plot, QPointF place, const MarkedTone &tone, const std::vector<MarkedTone> &all);
void addPlanBelow(Figure &figure, Plot plan, const std::vector<MarkedTone> &tones, const ComplexInput &input);

} // namespace pitchsail
