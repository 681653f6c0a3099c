#include "core/complex/symmetry.h"

#include "core/units/ratio.h"

#include <array>

namespace pitchsail {
namespace {

/// The loudness of y over that of x, which is also the ratio of their amplitudes in c″.
double loudnessRatio(const Tone &x, const Tone &y)
{
    return y.amplitude / x.amplitude * squared(y.frequency / x.frequency);
}

/// ℘ on [from, from + π), moved to start at 0.
Pattern halfOf(const Pattern &pattern, double from)
{
    Pattern half;
    for (const Band &band : pattern) {
        const Band cut{std::max(band.from - from, 0.0), std::min(band.to - from, pi), band.value};
        if (cut.to > cut.from)
            half.push_back(cut);
    }
    return half;
}

Pattern mirrored(Pattern half)
{
    std::ranges::reverse(half);
    for (Band &band : half)
        band = {pi - band.to, pi - band.from, band.value};
    return half;
}

Pattern exclusiveOr(const Pattern &first, const Pattern &second)
{
    Pattern result;
    double from = 0;
    for (auto a = first.begin(), b = second.begin(); a != first.end() && b != second.end();) {
        const double to = std::min(a->to, b->to);
        const bool value = a->value != b->value;
        if (!result.empty() && (result.back().value == value || to - from < 1e-12))
            result.back().to = to;
        else
            result.push_back({from, to, value});
        from = to;
        ++(a->to <= b->to ? a : b);
    }
    return result;
}

Pattern signsOf(const SinusoidPair &curve, const std::vector<Crossing> &crossings)
{
    if (crossings.empty())
        return {{0, turn, curve.at(1) > 0}};
    Pattern pattern;
    pattern.reserve(crossings.size() + 1);
    double from = 0;
    for (const Crossing &crossing : crossings) {
        if (crossing.angle > from)
            pattern.push_back({from, crossing.angle, !crossing.rising});
        from = crossing.angle;
    }
    pattern.push_back({from, turn, crossings.back().rising});
    return pattern;
}

/// Gauss–Legendre quadrature with eight points on each of three panels.
template <class Function>
double integralFromZeroToOne(Function function)
{
    constexpr std::array nodes{0.1834346424956498, 0.5255324099163290, 0.7966664774136267, 0.9602898564975363};
    constexpr std::array weights{0.3626837833783620, 0.3137066458778873, 0.2223810344533745, 0.1012285362903763};
    constexpr std::array edges{0.0, 0.12, 0.4, 1.0};
    double sum = 0;
    for (int panel = 0; panel + 1 < countOf(edges); ++panel) {
        const double half = (edges[panel + 1] - edges[panel]) / 2;
        const double centre = edges[panel] + half;
        for (int i = 0; i < countOf(nodes); ++i)
            sum += half * weights[i] * (function(centre - half * nodes[i]) + function(centre + half * nodes[i]));
    }
    return sum;
}

} // namespace

std::optional<HarmonicNumbers> harmonicNumbers(Hertz lower, Hertz upper)
{
    const std::optional<Ratio> ratio = simplestRatio(upper / lower, 1e-9, 512);
    if (!ratio)
        return std::nullopt;
    return HarmonicNumbers{static_cast<int>(ratio->denominator), static_cast<int>(ratio->numerator)};
}

SymmetryPattern symmetryPattern(const Tone &x, const Tone &y, int lowerCycles)
{
    const double exactCycles = lowerCycles * (y.frequency / x.frequency);
    const bool periodic = std::abs(exactCycles / std::round(exactCycles) - 1) <= 2e-9;
    const double upperCycles = periodic ? std::round(exactCycles) : exactCycles;
    // A period is symmetric about α = π as it is about 0. A mere window is not, so its middle is put at the instant 0.
    const double shift = periodic ? 0 : pi;
    const double share = 1 / (1 + loudnessRatio(x, y));

    SymmetryPattern result;
    result.secondDerivative = {{-share, static_cast<double>(lowerCycles), radians(x.phase) - lowerCycles * shift},
                               {share - 1, upperCycles, radians(y.phase) - upperCycles * shift}};
    if (result.secondDerivative.cancels())
        return result;
    result.crossings = zeroCrossings(result.secondDerivative);
    result.whole = signsOf(result.secondDerivative, result.crossings);
    result.left = halfOf(result.whole, 0);
    result.mirroredRight = mirrored(halfOf(result.whole, pi));
    result.difference = exclusiveOr(result.left, result.mirroredRight);
    for (const Band &band : result.difference)
        result.symmetry += band.value ? 0 : (band.to - band.from) / pi;
    return result;
}

double limitingSymmetry(const Tone &x, const Tone &y)
{
    // The mean over a long period reduces by symmetry to ξ = 1 − (4/π²) ∫ asin(min(1, k sin u)) du,
    // from y's phase folded into the first quadrant up to π/2, where k is the ratio of the loudnesses.
    const double k = loudnessRatio(x, y);
    const double from = std::asin(std::abs(std::sin(radians(y.phase))));
    const double knee = std::max(from, std::asin(std::min(1.0, 1 / k)));
    const double width = knee - from;
    // u = knee − width · t² removes the square-root corner at the knee.
    const double curved = integralFromZeroToOne(
        [&](double t) { return 2 * width * t * std::asin(std::min(1.0, k * std::sin(knee - width * t * t))); });
    return 1 - 4 / squared(pi) * (curved + (pi / 2 - knee) * pi / 2);
}

} // namespace pitchsail
