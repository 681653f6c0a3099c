#pragma once

#include "ui/plot/plot.h"

#include <optional>

namespace pitchsail {

/// Which stems of a spectrum have room for their names, clear of the other stems. The tallest choose first.
class SpectrumNames {
public:
    /// The size is the figure's, in ems.
    SpectrumNames(const Plot &plot, QSizeF size, const QPolygonF &tops, const QStringList &names);

    struct Place {
        QPointF side;
        /// In ems, for a name that stands above its neighbour's.
        double lift = 0;
        friend bool operator==(const Place &, const Place &) = default;
    };

    /// Where by its top a stem's name stands, if it has one.
    std::optional<Place> placeOf(int stem) const { return m_places[stem]; }
    bool areAllShown() const { return std::ranges::count(m_places, std::optional<Place>()) == 0; }
    /// A line up the whole plot, with a gap wherever it would cross a name.
    void addUprightClearOfThem(Plot &plot, double x, const Ink &ink) const;

private:
    /// The plot's area, and the boxes of the names in it: in ems, with y up.
    QSizeF m_area;
    QList<QRectF> m_boxes;
    std::vector<std::optional<Place>> m_places;
};

} // namespace pitchsail
