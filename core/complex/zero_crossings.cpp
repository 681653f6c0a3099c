#include "core/complex/zero_crossings.h"

#include "core/support/numeric.h"

namespace pitchsail {
namespace {

/// Two crossings closer than this, in radians of the faster sinusoid, are rounding noise around a touch.
constexpr double touchWidth = 2e-7;

struct PhaseCurvePoint {
    double angle;
    double value;
    double slope;
};

PhaseCurvePoint pointOf(const SinusoidPair &curve, double angle)
{
    PhaseCurvePoint point{angle, 0, 0};
    for (const Sinusoid &part : {curve.lower, curve.upper}) {
        const double phase = part.cycles * angle + part.phase;
        point.value += part.amplitude * std::sin(phase);
        point.slope += part.amplitude * part.cycles * std::cos(phase);
    }
    return point;
}

/// Newton's method, kept inside a bracket on which the curve is monotonic.
double rootBetween(const SinusoidPair &curve, PhaseCurvePoint left, PhaseCurvePoint right)
{
    double angle = left.angle + (right.angle - left.angle) * left.value / (left.value - right.value);
    for (int round = 0; round < 60; ++round) {
        const PhaseCurvePoint point = pointOf(curve, angle);
        ((point.value > 0) == (left.value > 0) ? left : right) = point;
        const double next = angle - point.value / point.slope;
        if (std::abs(next - angle) * curve.upper.cycles < 1e-7)
            return next;
        angle = next > left.angle && next < right.angle ? next : (left.angle + right.angle) / 2;
    }
    return angle;
}

/// Halves a span until the bound on curvature proves that it holds one crossing or none.
void collectCrossings(const SinusoidPair &curve, double curvature, const PhaseCurvePoint &left,
                      const PhaseCurvePoint &right, std::vector<Crossing> &found)
{
    const double width = right.angle - left.angle;
    const bool changesSign = (left.value > 0) != (right.value > 0);
    if (!changesSign && std::min(std::abs(left.value), std::abs(right.value)) > curvature * width * width / 8)
        return;
    const bool monotonic = std::abs(left.slope + right.slope) > curvature * width;
    const double middle = left.angle + width / 2;
    if (monotonic || width * curve.upper.cycles < touchWidth / 4) {
        if (changesSign)
            found.push_back({monotonic ? rootBetween(curve, left, right) : middle, right.value > 0});
        return;
    }
    const PhaseCurvePoint centre = pointOf(curve, middle);
    collectCrossings(curve, curvature, left, centre, found);
    collectCrossings(curve, curvature, centre, right, found);
}

/// Sinusoids of one frequency add to a single one, whose bound on curvature is tight even when they nearly cancel.
SinusoidPair simplified(const SinusoidPair &curve)
{
    if (curve.lower.cycles != curve.upper.cycles)
        return curve;
    const double sine = curve.at(0);
    const double cosine = curve.at(pi / 2 / curve.upper.cycles);
    return {{}, {std::hypot(sine, cosine), curve.upper.cycles, std::atan2(sine, cosine)}};
}

} // namespace

double SinusoidPair::at(double angle) const
{
    return lower.amplitude * std::sin(lower.cycles * angle + lower.phase)
           + upper.amplitude * std::sin(upper.cycles * angle + upper.phase);
}

SinusoidPair SinusoidPair::derivative() const
{
    return {{lower.amplitude * lower.cycles, lower.cycles, lower.phase + pi / 2},
            {upper.amplitude * upper.cycles, upper.cycles, upper.phase + pi / 2}};
}

bool SinusoidPair::cancels() const
{
    const double size = std::abs(lower.amplitude) + std::abs(upper.amplitude);
    return size == 0 || (lower.cycles == upper.cycles && simplified(*this).upper.amplitude <= 1e-9 * size);
}

std::vector<Crossing> zeroCrossings(const SinusoidPair &original)
{
    if (original.cancels())
        return {};
    const SinusoidPair curve = simplified(original);
    const double curvature = std::abs(curve.lower.amplitude) * squared(curve.lower.cycles)
                             + std::abs(curve.upper.amplitude) * squared(curve.upper.cycles);
    const int spans = ceilInt(5 * curve.upper.cycles);
    std::vector<Crossing> found;
    found.reserve(spans);
    const PhaseCurvePoint start = pointOf(curve, 0);
    const bool periodic =
        curve.upper.cycles == std::floor(curve.upper.cycles) && curve.lower.cycles == std::floor(curve.lower.cycles);
    PhaseCurvePoint left = start;
    for (int span = 1; span <= spans; ++span) {
        // Closing the circle on the very same value counts a crossing at 0 once.
        const PhaseCurvePoint right = span == spans && periodic ? PhaseCurvePoint{turn, start.value, start.slope}
                                                                : pointOf(curve, turn * span / spans);
        collectCrossings(curve, curvature, left, right, found);
        left = right;
    }

    const double touch = touchWidth / curve.upper.cycles;
    if (periodic && !found.empty() && found.back().angle > turn - touch) {
        found.back().angle = 0;
        std::ranges::rotate(found, found.end() - 1);
    }
    std::vector<Crossing> crossings;
    crossings.reserve(found.size());
    for (const Crossing &crossing : found) {
        if (!crossings.empty() && crossing.angle - crossings.back().angle < touch)
            crossings.pop_back();
        else
            crossings.push_back({std::max(crossing.angle, 0.0), crossing.rising});
    }
    return crossings;
}

} // namespace pitchsail
