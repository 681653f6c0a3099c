#pragma once

#include "ui/plot/plot.h"

namespace pitchsail {

/// The axis's own ticks, or round values, about `count` of them.
std::vector<Tick> ticksOf(const Axis &axis, int count);

/// Ticks for an axis of this length. Where labels would touch, some lose theirs.
std::vector<Tick> legibleTicks(const Axis &axis, double length, Qt::Orientation orientation, const Style &style);

} // namespace pitchsail
