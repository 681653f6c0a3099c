#include "ui/drawing/label_placer.h"

#include "core/support/numeric.h"
#include "ui/drawing/clipping.h"

#include <QTransform>

#include <algorithm>
#include <numeric>

namespace pitchsail {
namespace {

/// The places that a label tries: each turn from its own side, in degrees, at each distance, in its own heights.
struct Search {
    std::vector<int> turns{0};
    std::vector<double> distances{0};
};

Search searchFor(Placement placement)
{
    switch (placement) {
    case Placement::EitherSide:
        return {.turns = {0, 180}};
    case Placement::Stacked:
        return {.turns = {0, 180}, .distances = {0, 0.7, 1.4, 2.1, 2.8}};
    case Placement::Fanned:
        return {.turns = {0, -45, 45}, .distances = {0, 1.6}};
    case Placement::Row:
        return {.distances = {0, 1.7}};
    case Placement::Around:
    case Placement::Column:
        return {.turns = {0, 45, -45, 90, -90, 135, -135, 180}, .distances = {0, 1}};
    default:
        return {};
    }
}

QPointF nearestIn(const QRectF &box, QPointF point)
{
    return {std::clamp(point.x(), box.left(), box.right()), std::clamp(point.y(), box.top(), box.bottom())};
}

/// Where a way out from the middle of a box meets its edge.
QPointF edgeOf(QSizeF size, QPointF way)
{
    return QPointF(way.x() * size.width(), way.y() * size.height()) / 2;
}

QPointF ontoUnitSquare(QPointF way)
{
    return way / std::max({std::abs(way.x()), std::abs(way.y()), 1e-9});
}

QRectF centredOn(QPointF centre, QSizeF size)
{
    return {centre - edgeOf(size, {1, 1}), size};
}

bool touchesAny(const QList<QRectF> &boxes, const QRectF &place)
{
    return std::ranges::any_of(boxes, [&](const QRectF &box) { return box.intersects(place); });
}

/// Moves rising values apart until there is a gap between each two, with each run centred where it was.
std::vector<double> spreadApart(std::vector<double> values, double gap)
{
    std::vector<double> downwards = values;
    for (int i = 1; i < countOf(values); ++i)
        values[i] = std::max(values[i], values[i - 1] + gap);
    for (int i = countOf(values) - 2; i >= 0; --i)
        downwards[i] = std::min(downwards[i], downwards[i + 1] - gap);
    std::ranges::transform(values, downwards, values.begin(), [](double a, double b) { return (a + b) / 2; });
    return values;
}

class LabelPlacer {
public:
    explicit LabelPlacer(LabelSpace space) : m_space(std::move(space)) {}

    /// Moves the labels of one side's column there, in the order of their subjects, so that no leaders cross.
    void formColumn(std::vector<LabelRequest> &requests, double side)
    {
        const double x = m_space.drawing.center().x() + side * (m_space.drawing.width() / 2 + 1.6 * m_space.em);
        if (!m_space.box.contains(x + side * m_space.em, m_space.box.center().y()))
            return;
        std::vector<LabelRequest *> column;
        for (LabelRequest &request : requests) {
            const bool onThisSide = (request.side.x() >= 0) == (side > 0);
            if (request.placement == Placement::Column && onThisSide && m_space.box.contains(request.subject.center()))
                column.push_back(&request);
        }
        const auto heightOf = [](const LabelRequest *request) { return request->subject.center().y(); };
        std::ranges::stable_sort(column, {}, heightOf);
        std::vector<double> heights(column.size());
        std::ranges::transform(column, heights.begin(), heightOf);
        heights = spreadApart(heights, 1.25 * m_space.em);
        for (int i = 0; i < countOf(column); ++i) {
            const QPointF end = nearestIn(m_space.box, {x, heights[i]});
            m_space.lines << QList{column[i]->subject.center(), end};
            column[i]->subject = {end, end};
            column[i]->side = {side, 0};
        }
    }

    std::optional<PlacedLabel> place(const LabelRequest &request)
    {
        if (request.placement == Placement::Sliding)
            return slide(request);
        if (request.placement == Placement::Distant)
            return PlacedLabel{.box = clearestPlace(request)};
        const std::optional<QRectF> box = m_space.isPaper ? placeOnPaper(request) : bestPlace(request);
        if (!box)
            return std::nullopt;
        m_taken << inkOf(*box);
        const QPointF from = nearestIn(request.subject, box->center());
        const QLineF leader(from, nearestIn(*box, from));
        const bool away = request.placement != Placement::Fixed && leader.length() > m_space.em + request.distance;
        return PlacedLabel{.box = *box, .leader = away ? std::optional(leader) : std::nullopt};
    }

private:
    /// Glyphs do not fill their line, so labels may come a little closer vertically than their boxes.
    QRectF inkOf(const QRectF &box) const
    {
        return box.adjusted(-m_space.gap / 4, m_space.gap / 8, m_space.gap / 4, -m_space.gap / 8);
    }

    QRectF glyphsOf(const QRectF &box) const { return box.adjusted(0, m_space.gap / 4, 0, -m_space.gap / 4); }

    bool isFree(const QRectF &box, const LabelRequest &request) const
    {
        if (touchesAny(m_taken, inkOf(box)))
            return false;
        return !request.clearance || std::ranges::none_of(m_space.obstacles, [&](const QRectF &obstacle) {
            const double clearance = obstacle.contains(request.subject.center()) ? 0 : *request.clearance;
            return obstacle.intersects(glyphsOf(box).adjusted(0, -clearance, 0, clearance));
        });
    }

    /// Hiding a mark counts twice as much as crossing a line.
    int marksUnder(const QRectF &glyphs) const
    {
        const auto crosses = [&](const QPolygonF &line) {
            for (qsizetype i = 1; i < line.size(); ++i) {
                const QRectF span = grownBy(QRectF(line[i - 1], line[i]).normalized(), 0.01);
                if (span.intersects(glyphs) && clippedLine({line[i - 1], line[i]}, glyphs))
                    return true;
            }
            return false;
        };
        const auto hides = [&](const QRectF &mark) { return mark.intersects(glyphs); };
        return static_cast<int>(2 * std::ranges::count_if(m_space.marks, hides)
                                + std::ranges::count_if(m_space.lines, crosses));
    }

    QRectF beside(const LabelRequest &request, int degrees, double distance) const
    {
        const QPointF side = QTransform().rotate(degrees).map(request.side);
        const QPointF way = ontoUnitSquare(side);
        const bool flipped = degrees == 180 && request.placement != Placement::Around;
        QPointF anchor = request.subject.center() + edgeOf(request.subject.size(), way);
        if (request.placement == Placement::Row)
            anchor.setY(m_space.drawing.top());
        anchor += (flipped ? side : request.side) * request.distance;
        if (m_space.box.contains(request.subject.center()))
            anchor = nearestIn(m_space.box, anchor);
        // A line of text has some room of its own above and below.
        const QPointF gap = QPointF(way.x(), 0.7 * way.y()) * (m_space.gap + distance);
        return keptInside(centredOn(anchor + gap + edgeOf(request.size, way), request.size), m_space.box);
    }

    std::optional<QRectF> bestPlace(const LabelRequest &request) const
    {
        if (!grownBy(m_space.box, m_space.gap).contains(request.subject.center())
            || request.size.width() > m_space.box.width() + 1)
            return std::nullopt;
        const Search search = searchFor(request.side.isNull() ? Placement::Fixed : request.placement);
        const bool sparesMarks = request.placement == Placement::Around || request.placement == Placement::Column;
        std::optional<QRectF> best;
        int leastCost = std::numeric_limits<int>::max();
        for (const double distance : search.distances) {
            for (const int degrees : search.turns) {
                const QRectF box = beside(request, degrees, distance * request.size.height());
                if (!isFree(box, request))
                    continue;
                const int cost = sparesMarks ? 2 * marksUnder(glyphsOf(box)) + (distance > 0 ? 1 : 0) : 0;
                if (cost == 0)
                    return box;
                if (cost < leastCost)
                    std::tie(best, leastCost) = std::pair(box, cost);
            }
        }
        return best;
    }

    /// Whether a label here lies clearly nearer its own mark than any other.
    bool isPlainlyOf(const QRectF &box, const LabelRequest &request) const
    {
        const QPointF own = request.subject.center();
        const auto distanceTo = [&](QPointF point) { return QLineF(point, nearestIn(box, point)).length(); };
        return std::ranges::none_of(m_space.marks, [&](const QRectF &mark) {
            return !mark.contains(own) && distanceTo(mark.center()) < 1.25 * distanceTo(own);
        });
    }

    std::optional<QRectF> placeOnPaper(const LabelRequest &request) const
    {
        const auto isClear = [&](const std::optional<QRectF> &box) {
            return box && marksUnder(glyphsOf(*box)) == 0
                   && ((!request.isOptional && request.placement != Placement::Around) || isPlainlyOf(*box, request));
        };
        const std::optional<QRectF> own = bestPlace(request);
        if (isClear(own) || request.side.isNull() || request.placement == Placement::Row
            || request.placement == Placement::Column)
            return own;
        // One that names a place, and not a mark, would name another place if it moved.
        if (request.placement == Placement::Fixed && !touchesAny(m_space.marks, grownBy(request.subject, 0.01)))
            return own;
        // One that must keep clear of its neighbours' stems would be taken for theirs if it moved.
        for (const int degrees : request.clearance ? std::vector<int>() : searchFor(Placement::Around).turns) {
            if (const QRectF box = beside(request, degrees, 0);
                m_space.box.contains(request.subject.center()) && isFree(box, request) && isClear(box))
                return box;
        }
        return request.isOptional ? std::nullopt : own;
    }

    /// The nearest free place along a way. Where the box ends first, the lines above and below are tried.
    QRectF slidToRoom(const QRectF &start, QPointF step) const
    {
        for (int attempt = 0; attempt < 24; ++attempt) {
            const int lines = attempt % 2 == 0 ? -attempt / 2 : (attempt + 1) / 2;
            for (QRectF box = start.translated(0, lines * start.height() / 2); m_space.box.contains(box);
                 box.translate(step)) {
                if (!touchesAny(m_taken, box))
                    return box;
            }
        }
        return start;
    }

    std::optional<PlacedLabel> slide(const LabelRequest &request)
    {
        const QPointF point = request.subject.center();
        if (!m_space.box.contains(point))
            return std::nullopt;
        const QPointF wanted =
            point + edgeOf(request.size, request.side) + request.side * (0.5 * m_space.em + request.distance);
        PlacedLabel placed{.box = slidToRoom(centredOn(wanted, request.size), request.side * (0.15 * m_space.em))};
        m_taken << placed.box;
        if (const QPointF slid = placed.box.center() - wanted; slid.manhattanLength() > 0.9 * m_space.em)
            placed.leader = QLineF(point, point + slid);
        return placed;
    }

    QRectF clearestPlace(const LabelRequest &request) const
    {
        const double em = m_space.em;
        const QPointF point = request.subject.center();
        const auto inkNear = [&](const QRectF &box) { return m_space.inkUnder(grownBy(box, 0.3 * em)); };
        QRectF best;
        double leastCost = std::numeric_limits<double>::max();
        for (const double ems : {1.6, 2.6, 4.0, 6.0, 9.0}) {
            for (int degrees = 45; degrees < 405; degrees += 15) {
                const QPointF way = QLineF::fromPolar(em, degrees).p2();
                const QPointF centre = point + way * ems + edgeOf(request.size, ontoUnitSquare(way));
                const QRectF box = keptInside(centredOn(centre, request.size), m_space.box);
                double cost = inkNear(box) + 0.002 * ems + (grownBy(box, em).contains(point) ? 1 : 0);
                for (const double along : {0.8, 1.3, 0.5 * ems, 0.8 * ems}) // what its arrow would cross
                    cost += 0.1 * inkNear({point + way * along, QSizeF()});
                if (cost < leastCost)
                    std::tie(best, leastCost) = std::pair(box, cost);
            }
        }
        return best;
    }

    LabelSpace m_space;
    QList<QRectF> m_taken;
};

} // namespace

std::vector<std::optional<PlacedLabel>> placeLabels(const std::vector<LabelRequest> &requests, LabelSpace space)
{
    LabelPlacer placer(std::move(space));
    std::vector<LabelRequest> moved = requests;
    for (const double side : {-1.0, 1.0})
        placer.formColumn(moved, side);
    std::vector<int> order(requests.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](int index) {
        return std::pair(requests[index].placement == Placement::Sliding, requests[index].priority);
    });
    std::vector<std::optional<PlacedLabel>> placed(requests.size());
    for (const int index : order) {
        placed[index] = placer.place(moved[index]);
        if (placed[index] && moved[index].subject != requests[index].subject)
            placed[index]->leader = QLineF(requests[index].subject.center(), moved[index].subject.center());
    }
    return placed;
}

QRectF keptInside(QRectF place, const QRectF &box)
{
    place.moveLeft(std::max(box.left(), std::min(place.left(), box.right() - place.width())));
    place.moveTop(std::max(box.top(), std::min(place.top(), box.bottom() - place.height())));
    return place;
}

} // namespace pitchsail
