#pragma once

#include "ui/document/figure_options.h"
#include "ui/figures/figure_layout.h"

namespace pitchsail {

struct PlannedPanel {
    Figure figure;
    FigureDecorations decorations;
    Viewpoint viewpoint;
    QRectF box;
    /// Where its plot's axes must lie, to line up with those of its row and its column.
    std::optional<QRectF> plotArea;
};

/// The panels of a page, and round them what they have in common.
struct PagePlan {
    std::vector<PlannedPanel> panels;
    int columns = 1;
    /// Its one empty panel is the room for the others. It has the legend and the colour bar that they share.
    Figure surround{.panels = {{.content = Plot{.x = hiddenAxis(0, 1), .y = hiddenAxis(0, 1)}}}};
    FigureDecorations decorations;

    int rows() const { return (countOf(panels) + columns - 1) / columns; }
    bool hasSurround() const
    {
        return !decorations.caption.isEmpty() || !surround.legend.empty() || surround.panels[0].colourBar;
    }
};

/// The scale that holds those of all the panels. Throws InputError unless they show one quantity as colour.
Axis commonColours(const std::vector<PlannedPanel> &panels);

/// Gives the panels the axes, the colour bar, the legend and the caption that the options have them share. Throws
/// InputError if they have nothing of the kind in common.
void shareAmongPanels(PagePlan &plan, const FigureOptions &options);

/// Gives each panel its box, in such a way that their plots line up.
void arrangePanels(PagePlan &plan, const QRectF &room, const FigureOptions &options, const Style &style);

} // namespace pitchsail
