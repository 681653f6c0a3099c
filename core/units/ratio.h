#pragma once

#include "core/units/units.h"

#include <cstdint>
#include <optional>
#include <string>

namespace pitchsail {

/// A ratio of two positive whole numbers, such as 3:2.
struct Ratio {
    std::int64_t numerator = 1;
    std::int64_t denominator = 1;

    double value() const { return static_cast<double>(numerator) / static_cast<double>(denominator); }
    Cents cents() const { return centsOfRatio(value()); }
    Ratio reduced() const;
    Ratio inverted() const { return {denominator, numerator}; }
    Ratio operator*(Ratio other) const;
    std::string text() const;
    friend bool operator==(Ratio, Ratio) = default;
};

/// The fraction with the smallest terms within a relative tolerance of a positive value, if no term passes the limit.
std::optional<Ratio> simplestRatio(double value, double relativeTolerance, std::int64_t largestTerm);

/// The fraction nearest to an interval among those whose smaller term is at most the limit.
Ratio nearestSimpleRatio(Cents interval, int largestSmallerTerm = 16);

} // namespace pitchsail
