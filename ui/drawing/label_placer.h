#pragma once

#include <QLineF>
#include <QList>
#include <QPolygonF>
#include <QRectF>

#include <functional>
#include <optional>
#include <vector>

namespace pitchsail {

// The one place where labels find room, after layout. Everything here is in pixels, with y down.

/// Where a label may go, if its own side of its point is taken.
enum class Placement {
    /// Nowhere else.
    Fixed,
    /// The opposite side.
    EitherSide,
    /// Either side, or a line or two further out.
    Stacked,
    /// Half a right angle either way, or a line further out.
    Fanned,
    /// Any side, or a little further out: wherever it hides the fewest marks.
    Around,
    /// In one of two rows above the drawing.
    Row,
    /// In a column left or right of the drawing. With no room for a column, as Around.
    Column,
    /// Outwards along its side. It is for names on an axis, which come first and are never left out.
    Sliding,
    /// Far enough for an arrow, where there is least ink.
    Distant,
};

struct LabelRequest {
    /// What it names: a point, or a box that it stands outside.
    QRectF subject;
    QSizeF size;
    /// (0, 0) centres it.
    QPointF side;
    Placement placement = Placement::Around;
    /// Added to the usual gap.
    double distance = 0;
    /// The higher has the first choice of room, and of equals the earlier.
    double priority = 0;
    /// If given, it keeps off all obstacles, and this far above or below those that are not its subject.
    std::optional<double> clearance;
    /// On paper it is better left out than laid over a mark.
    bool isOptional = false;
};

struct LabelSpace {
    /// No label leaves it.
    QRectF box;
    /// What rows and columns stand outside.
    QRectF drawing;
    double em = 1;
    /// Between a label and its subject.
    double gap = 0;
    QList<QRectF> obstacles;
    /// What a label that goes Around covers only as a last resort.
    QList<QRectF> marks;
    QList<QPolygonF> lines;
    /// For Distant labels: from 0 for bare paper to 1.
    std::function<double(const QRectF &)> inkUnder;
    /// Nothing moves on paper, so there even a Fixed label steps aside from a mark or from another label.
    bool isPaper = false;
};

struct PlacedLabel {
    QRectF box;
    /// From its subject, if it stands away from that.
    std::optional<QLineF> leader;
};

/// Finds room so that no label touches another. There is an answer for each request, empty if it has no room.
std::vector<std::optional<PlacedLabel>> placeLabels(const std::vector<LabelRequest> &requests, LabelSpace space);

/// Moved by the least that puts it in the box; if it is too large, to the top left.
QRectF keptInside(QRectF place, const QRectF &box);

inline QRectF grownBy(const QRectF &place, double margin)
{
    return place.adjusted(-margin, -margin, margin, margin);
}

} // namespace pitchsail
