#pragma once

#include "ui/document/overlay.h"
#include "ui/figures/figure.h"

namespace pitchsail {

/// The same figure, of one of the sounds that are compared.
struct SoundLayer {
    QString label;
    Figure figure;
};

/// The ink and the symbol of one of several series. They differ in grey as well.
LegendEntry seriesLook(const Theme &theme, int index);

/// One figure that has what matters of each, in a look of its own. Throws InputError if they are not plots of lines or
/// points. The axes widen to hold them all, except where the author has set a range.
Figure comparisonOf(const std::vector<SoundLayer> &layers, const FigureKind &kind, const Theme &theme);

/// For a view, which keeps all its own marks: adds the other sound behind them.
void addFaintly(Figure &figure, const SoundLayer &other, const Theme &theme);

/// Adds an author's points, pitch curve or words to the chosen plot, as the series of this number. Throws InputError if
/// the plot has no axes to suit.
void layOver(Figure &figure, const Overlay &overlay, int series, const FigureKind &kind, const FigureInput &input);

/// The same axis, over both ranges.
Axis spanning(const Axis &axis, double from, double to);

} // namespace pitchsail
