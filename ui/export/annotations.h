#pragma once

#include "ui/document/panel_overrides.h"
#include "ui/figures/figure_layout.h"

namespace pitchsail {

/// An annotation on the page.
struct PlacedAnnotation {
    QPointF point;
    QRectF place;
    Lettering lettering;
    /// Its point lies outside the plot, so it is not drawn.
    bool outside = false;
};

/// Where a panel fell on its page: what it takes to turn a place there into an annotation, and back.
struct PanelOnPage {
    QRectF box;
    /// The plots, scenes and tables, without the title, legend and caption.
    QRectF drawing;
    int plots = 0;
    /// Of the chosen plot, if there is one.
    std::optional<PlotFrame> frame;
    double em = 1;
    /// One for each of the panel's own, in order.
    std::vector<PlacedAnnotation> annotations;

    /// Moves an annotation's point: in the axes' units where they have any there, and else in shares.
    void point(Annotation &annotation, QPointF at) const;
    TextOffset offsetBetween(QPointF point, QPointF text) const;
};

/// Throws InputError for an annotation whose place the figure cannot read.
PanelOnPage placeOnPage(const Figure &figure, const FigureLayout &layout, const PanelOverrides &overrides,
                        const Notation &notation, const Style &style);

void paintAnnotations(QPainter &painter, const PanelOnPage &panel, const Style &style);

} // namespace pitchsail
