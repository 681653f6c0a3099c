#pragma once

#include "ui/figures/figure.h"
#include "ui/plot/plot_hit.h"
#include "ui/plot/table_painter.h"
#include "ui/scene/projection.h"

namespace pitchsail {

/// The text around a figure's panels. Whatever is empty takes no room.
struct FigureDecorations {
    QString title;
    QString caption;
    bool legend = true;
    /// The caption has at most this many lines; 0 for all that it needs.
    int captionLines = 0;
    /// It is given room for at least this many, so that the panels hold still as it changes.
    int leastCaptionLines = 0;
};

struct PanelLayout {
    QRectF box;
    QRectF heading;
    QRectF colourBar;
    std::variant<PlotFrame, Projection, TableFrame> frame;
};

/// Where everything goes, for one size.
struct FigureLayout {
    QRectF box;
    Lettering title;
    QRectF titlePlace;
    Lettering caption;
    QRectF captionPlace;
    bool captionIsWhole = true;
    /// How many it was given room for.
    int captionLines = 0;
    /// One for each entry of the legend that has room.
    std::vector<QRectF> legend;
    std::vector<PanelLayout> panels;
};

FigureLayout layOut(const Figure &figure, const Viewpoint &viewpoint, const QRectF &box,
                    const FigureDecorations &decorations, const Style &style);

/// The height that suits a figure of this width, with all its decorations.
double suitableHeight(const Figure &figure, double width, const FigureDecorations &decorations, const Style &style);

/// Scenes are left out where Qt3D shows them instead.
void paintFigure(QPainter &painter, const Figure &figure, const FigureLayout &layout, const Style &style,
                 bool withScenes = true);

/// What is under a pixel: a tone to light up everywhere, and words to show.
Hit hitIn(const Figure &figure, const FigureLayout &layout, QPointF pixel, const Style &style);

} // namespace pitchsail
