#include "core/units/ratio.h"

#include <numeric>

namespace pitchsail {

Ratio Ratio::reduced() const
{
    const std::int64_t common = std::gcd(numerator, denominator);
    return {numerator / common, denominator / common};
}

Ratio Ratio::operator*(Ratio other) const
{
    return Ratio{numerator * other.numerator, denominator * other.denominator}.reduced();
}

std::string Ratio::text() const
{
    return std::to_string(numerator) + ":" + std::to_string(denominator);
}

std::optional<Ratio> simplestRatio(double value, double relativeTolerance, std::int64_t largestTerm)
{
    // Follows the continued fractions of both ends of the range until a whole number lies between them.
    double low = value * (1 - relativeTolerance);
    double high = value * (1 + relativeTolerance);
    Ratio before{0, 1};
    Ratio last{1, 0};
    while (low > 0 && low <= static_cast<double>(largestTerm)) {
        const bool reached = std::ceil(low) <= high;
        const double whole = reached ? std::ceil(low) : std::floor(low);
        const auto term = static_cast<std::int64_t>(whole);
        const Ratio next{term * last.numerator + before.numerator, term * last.denominator + before.denominator};
        if (std::max(next.numerator, next.denominator) > largestTerm)
            break;
        if (reached)
            return next;
        before = last;
        last = next;
        const double nextLow = 1 / (high - whole);
        high = 1 / (low - whole);
        low = nextLow;
    }
    return std::nullopt;
}

Ratio nearestSimpleRatio(Cents interval, int largestSmallerTerm)
{
    const Cents size = abs(interval);
    Ratio best;
    for (std::int64_t lower = 1; lower <= largestSmallerTerm; ++lower) {
        const Ratio candidate = Ratio{std::llround(ratioOf(size) * static_cast<double>(lower)), lower}.reduced();
        if (abs(candidate.cents() - size) < abs(best.cents() - size))
            best = candidate;
    }
    return interval < Cents(0) ? best.inverted() : best;
}

} // namespace pitchsail
