#pragma once

#include <cmath>
#include <cstdint>
#include <numbers>
#include <random>

namespace pitchsail {

/// Seeded numbers that are the same on every platform, which the standard distributions are not.
class Random {
public:
    explicit Random(std::uint64_t seed) : m_engine(seed) {}

    int below(int count) { return static_cast<int>(((m_engine() >> 32U) * static_cast<std::uint64_t>(count)) >> 32U); }
    double between(double low, double high)
    {
        return low + (high - low) * static_cast<double>(m_engine() >> 11U) * 0x1p-53;
    }
    bool chance(double probability) { return between(0, 1) < probability; }
    double normal()
    {
        const double radius = std::sqrt(-2 * std::log(1 - between(0, 1)));
        return radius * std::cos(between(0, 2 * std::numbers::pi));
    }

private:
    std::mt19937_64 m_engine;
};

} // namespace pitchsail
