#pragma once

#include <algorithm>
#include <cmath>
#include <iterator>
#include <numbers>
#include <utility>
#include <vector>

/// Compiles a hot loop once for each family of processors, and picks one when the program starts.
/// The thread sanitiser cannot start under that mechanism.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__)
#define PITCHSAIL_VECTORISED __attribute__((target_clones("default", "arch=x86-64-v3", "arch=x86-64-v4")))
#else
#define PITCHSAIL_VECTORISED
#endif

namespace pitchsail {

inline constexpr double pi = std::numbers::pi;
inline constexpr double turn = 2 * pi;

template <class Range>
int countOf(const Range &range)
{
    return static_cast<int>(std::size(range));
}
inline int nearestInt(double value)
{
    return static_cast<int>(std::lround(value));
}
inline int floorInt(double value)
{
    return static_cast<int>(std::floor(value));
}
inline int ceilInt(double value)
{
    return static_cast<int>(std::ceil(value));
}
constexpr int modulo(int value, int period)
{
    return (value % period + period) % period;
}
constexpr int floorDivide(int value, int period)
{
    return (value - modulo(value, period)) / period;
}
constexpr double squared(double value)
{
    return value * value;
}

/// The upper median of a list that is not empty.
template <class T>
T median(std::vector<T> values)
{
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::nth_element(values.begin(), middle, values.end());
    return *middle;
}

} // namespace pitchsail
