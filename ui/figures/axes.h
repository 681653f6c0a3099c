#pragma once

#include "ui/figures/figure.h"
#include "ui/text/numbers.h"

namespace pitchsail {

/// A logarithmic axis in hertz, whose ticks are in the unit that the user prefers.
Axis pitchAxis(const QString &name, Hertz from, Hertz to, const Notation &notation);

/// An axis in MIDI numbers, with note names for ticks.
Axis noteAxis(double from, double to, const Notation &notation);

/// From 0 to a whole number of half turns, in radians.
Axis angleAxis(const QString &title, int halfTurns);

Axis timeAxis(const Passage &passage);

/// An axis with a name at each whole number from 0.
Axis namedAxis(const QString &title, const QStringList &names);

/// A function of x at evenly spaced points, both ends included.
QPolygonF sampled(double from, double to, int steps, const std::function<double(double)> &function);

ColourBar levelBar(const Axis &axis, const Theme &theme);

/// Along a parameter of a complex.
Axis sweptAxis(const SweepAxis &sweep, const FigureInput &input);

} // namespace pitchsail
