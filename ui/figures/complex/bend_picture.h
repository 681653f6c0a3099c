#pragma once

#include "ui/figures/figure.h"

namespace pitchsail {

/// What the rows of the picture of zero crossings share. Across it runs time in ms, and upwards the share of its
/// height.
struct BendPicture {
    explicit BendPicture(const ComplexInput &ofFigure);

    const ComplexInput &input;
    /// The addition whose ξ is shown. Null for one tone.
    const Addition *addition = nullptr;
    /// The sound that is drawn. Folded, that is the addition's pair.
    VariedTone varied;
    /// The varied tone's place in the complex, and that of the other if there is just one.
    int tone = 0;
    std::optional<int> otherTone;
    /// Empty if the sound has none that is short enough to draw.
    std::optional<Seconds> period;
    Seconds duration;
    /// The part of that which the zoom shows.
    Seconds from, to;
    std::vector<Inflection> crossings;
    /// From 0 to 1.
    double folded = 0;
    /// One em, in each direction.
    QSizeF em;

    static constexpr double mapHeight = 0.52;

    bool showsOnePeriod() const { return period && std::abs(duration / *period - 1) < 1e-9; }
    /// Whether the addition's pair is the whole of what is drawn.
    bool isOfPair() const { return addition != nullptr && otherTone.has_value(); }
    bool isInEquilibrium() const { return !varied.byPhase && std::abs(varied.row() - 0.5) < 1e-7; }
    /// Whether the crossings are far enough apart for a dot each.
    bool hasRoomForDots() const;
    QColor colourOfBend(bool up) const;
    static double heightOfRow(double row) { return row * mapHeight; }
    /// Calls visit(from, to, whether it bends up) for each stretch between crossings that is on show.
    void forEachStretch(const std::function<void(Seconds, Seconds, bool)> &visit) const;
    /// Names a row, at its left.
    void addName(Plot &plot, double height, const Lettering &name, double priority = 0) const;
};

inline double milliseconds(Seconds time)
{
    return 1000 * time.value();
}

/// The map, the row that stands for the sound now, and their names.
void addSignMap(Plot &plot, const BendPicture &picture);
/// ξ at each row, to stand beside the map.
Plot symmetryPlot(const BendPicture &picture, const Axis &heights);
/// Lets the row be dragged, and stepped with the arrow keys.
Interaction movingTheRow(const BendPicture &picture);

} // namespace pitchsail
