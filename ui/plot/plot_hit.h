#pragma once

#include "ui/plot/plot_painter.h"

namespace pitchsail {

/// What the pointer is over.
struct Hit {
    int tone = noTone;
    QString tip;
};

/// The named mark under a pixel, with its values there.
Hit hitIn(const Plot &plot, const PlotFrame &frame, QPointF pixel, const Style &style);
/// What the axes read at a point, a line for each that is drawn.
QString valuesAt(const PlotFrame &frame, QPointF at);

} // namespace pitchsail
