#pragma once

#include "ui/drawing/canvas.h"
#include "ui/plot/plot.h"

namespace pitchsail {

/// The rectangle inside a plot's axes, and the way between its units and pixels.
struct PlotFrame {
    QRectF area;
    Axis x;
    Axis y;
    /// Pixels above the area that are kept for labels.
    double headroom = 0;

    QPointF toPixel(QPointF value) const
    {
        return {area.left() + x.shareOf(value.x()) * area.width(),
                area.bottom() - y.shareOf(value.y()) * area.height()};
    }
    QPolygonF toPixels(QPolygonF values) const;
    /// A point outside is taken as the nearest one inside.
    QPointF toValue(QPointF pixel) const;
};

/// The room that the y axis needs, so that plots above one another can share the widest.
double leftMarginOf(const Plot &plot, double height, const Style &style);
PlotFrame frameOf(const Plot &plot, const QRectF &box, double leftMargin, const Style &style);
void paintPlot(const Canvas &canvas, const Plot &plot, const PlotFrame &frame);

struct PlotLabel {
    Label label;
    PlacedLabel place;
};

/// Those that have room. The style is told of the others.
std::vector<PlotLabel> labelsOf(const Plot &plot, const PlotFrame &frame, const Style &style);

double widthOf(const ColourBar &bar, const Style &style);
void paintColourBar(const Canvas &canvas, const ColourBar &bar);

} // namespace pitchsail
