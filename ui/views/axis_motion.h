#pragma once

#include "ui/figures/figure.h"

namespace pitchsail {

// An axis of one figure is "the same" as in another if their panels match in place and title, and it has numbers and
// not names along it.

/// Gives a figure the axes of an earlier one, where they are the same.
void keepAxes(Figure &figure, const Figure &earlier);
bool axesDiffer(const Figure &figure, const Figure &earlier);
/// The later figure, with its axes a share of the way from where they were.
Figure withAxesBetween(const Figure &earlier, Figure later, double share);
/// The short way round.
Viewpoint viewpointBetween(const Viewpoint &earlier, const Viewpoint &later, double share);

} // namespace pitchsail
