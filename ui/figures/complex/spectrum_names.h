#pragma once

#include "ui/plot/plot.h"

#include <optional>

namespace pitchsail {

/// Which stems of a spectrum have room for their names, clear of the other stems. The tallest choose first.
class SpectrumNames {
public:
    /// The size is the figure's, in ems.
    SpectrumNames(const Plot &plot, QSizeF size, const QPolygonF &tops, const QStringList &names);

    /// The side of its top on which a stem's name stands, if it has one.
    std::optional<QPointF> sideOf(int stem) const { return m_sides[stem]; }
    bool areAllShown() const { return std::ranges::count(m_sides, std::optional<QPointF>()) == 0; }
    /// A line up the whole plot, with a gap wherever it would cross a name.
    void addUprightClearOfThem(Plot &plot, double x, const Ink &ink) const;

private:
    /// The plot's area, and the boxes of the names in it: in ems, with y up.
    QSizeF m_area;
    QList<QRectF> m_boxes;
    std::vector<std::optional<QPointF>> m_sides;
};

} // namespace pitchsail
