#include "ui/plot/smoothing.h"

#include "core/support/numeric.h"

#include <algorithm>
#include <cmath>

namespace pitchsail {
namespace {

constexpr int fewestSamples = 48;
constexpr double longestPiece = 5;
/// In radians. A sharper turn is taken to be in the function, and not in its sampling.
constexpr double sharpestBend = 1.0;

double slopeAfter(const QPolygonF &points, qsizetype index)
{
    return (points[index + 1].y() - points[index].y()) / (points[index + 1].x() - points[index].x());
}

/// The tangent at one end of a piece, by Fritsch and Butland's harmonic mean with its neighbour there.
double tangentBetween(const QPolygonF &points, qsizetype piece, qsizetype neighbour)
{
    const double own = slopeAfter(points, piece);
    if (neighbour < 0 || neighbour + 1 >= points.size())
        return own;
    const double other = slopeAfter(points, neighbour);
    if (std::abs(std::atan(own) - std::atan(other)) > sharpestBend)
        return own;
    return own * other > 0 ? 2 * own * other / (own + other) : 0;
}

} // namespace

QPolygonF smoothedWithin(const QPolygonF &points, const QRectF &box)
{
    const auto goesBack = [](QPointF first, QPointF second) { return !(second.x() > first.x()); };
    if (points.size() < fewestSamples || points.last().x() - points.first().x() < longestPiece * countOf(points)
        || std::ranges::adjacent_find(points, goesBack) != points.end())
        return points;
    QPolygonF smooth;
    for (qsizetype piece = 0; piece + 1 < points.size(); ++piece) {
        const QPointF from = points[piece];
        const QPointF step = points[piece + 1] - from;
        smooth << from;
        if (from.x() > box.right() || from.x() + step.x() < box.left())
            continue;
        const double leaving = step.x() * tangentBetween(points, piece, piece - 1);
        const double arriving = step.x() * tangentBetween(points, piece, piece + 1);
        const int parts = ceilInt(std::min(step.x() / longestPiece, 400.0));
        for (int part = 1; part < parts; ++part) {
            const double t = 1.0 * part / parts;
            smooth << from
                          + QPointF(t * step.x(),
                                    t * t * (3 - 2 * t) * step.y() + t * (1 - t) * ((1 - t) * leaving - t * arriving));
        }
    }
    return smooth << points.last();
}

QPolygonF withTrueCrests(const QPolygonF &wave)
{
    QPolygonF lifted = wave;
    for (qsizetype index = 1; index + 1 < wave.size(); ++index) {
        const double rise = wave[index].y() - wave[index - 1].y();
        const double fall = wave[index].y() - wave[index + 1].y();
        if (rise * fall >= 0 && fall != 0) {
            const double share = (rise - fall) / (rise + fall) / 2;
            lifted[index] += QPointF(share * (wave[index + 1].x() - wave[index].x()), share * (rise - fall) / 4);
        }
    }
    return lifted;
}

} // namespace pitchsail
