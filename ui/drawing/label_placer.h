#pragma once

#include <QList>
#include <QPolygonF>
#include <QRectF>

#include <optional>

namespace pitchsail {

/// Moved by the least that puts it in the box; if it is too large, to the top left.
QRectF keptInside(QRectF place, const QRectF &box);

/// Finds room for labels so that none touches another or leaves a box. Earlier labels have the first choice.
class LabelPlacer {
public:
    LabelPlacer(const QRectF &box, double gap) : m_box(box), m_gap(gap) {}

    /// Beside a point in a direction (in pixels, so y runs down), or centred on it for no direction.
    /// A label that may move tries other sides and distances. Empty if there is no room.
    std::optional<QRectF> place(QPointF anchor, QSizeF size, QPointF direction, bool mayMove);

    /// Room that no label may have.
    void reserve(const QRectF &room) { m_taken << room; }
    /// Something small, such as an arrowhead, that a label which may move covers only as a last resort.
    void spare(const QRectF &mark) { m_spared << mark; }

    /// The same for a line.
    void spareLine(const QPolygonF &points) { m_lines << points; }

private:
    /// How many marks and lines a label here would lie on.
    int marksUnder(const QRectF &ink) const;

    QRectF m_box;
    double m_gap;
    QList<QRectF> m_taken;
    QList<QRectF> m_spared;
    QList<QPolygonF> m_lines;
};

} // namespace pitchsail
