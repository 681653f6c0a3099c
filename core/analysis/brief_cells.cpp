#include "core/analysis/brief_cells.h"

#include <span>

namespace pitchsail {
namespace {

constexpr int step = BriefCells::step;
using Taps = BriefCells::Taps;
using Lanes = decltype(Taps::cosines);

PITCHSAIL_VECTORISED Lanes summedPowers(const float *first, int windows, std::span<const Taps> taps)
{
    constexpr int together = 2; // two windows share each load of the weights
    Lanes powers{};
    for (int done = 0; done < windows; done += together) {
        alignas(64) std::array<std::array<float, step>, together> sums;
        alignas(64) std::array<std::array<float, step>, together> differences;
        for (int window = 0; window < together; ++window) {
            const float *centre = first + static_cast<std::ptrdiff_t>(done + window) * step;
            for (std::ptrdiff_t i = 0; i < step; ++i) {
                sums[window][i] = centre[i] + centre[-i];
                differences[window][i] = centre[i] - centre[-i];
            }
        }
        std::array<Lanes, together> real{};
        std::array<Lanes, together> imaginary{};
        for (std::size_t i = 0; i < taps.size(); ++i) {
#pragma omp simd
            for (std::size_t lane = 0; lane < powers.size(); ++lane) {
                for (int window = 0; window < together; ++window) {
                    real[window][lane] += sums[window][i] * taps[i].cosines[lane];
                    imaginary[window][lane] += differences[window][i] * taps[i].sines[lane];
                }
            }
        }
        for (int window = 0; window < together; ++window) {
            for (std::size_t lane = 0; lane < powers.size(); ++lane)
                powers[lane] +=
                    real[window][lane] * real[window][lane] + imaginary[window][lane] * imaginary[window][lane];
        }
    }
    return powers;
}

} // namespace

BriefCells::BriefCells(const std::array<CellWindow, gridColumns> &windows)
    : m_taps(std::min(step, ceilInt(std::ranges::max(windows, {}, &CellWindow::samples).samples / 2)))
{
    for (int column = 0; column < gridColumns; ++column) {
        const auto [cyclesPerSample, length] = windows[column];
        for (int i = 0; i < countOf(m_taps) && i < length / 2; ++i) {
            // The middle sample is summed with itself.
            const double weight = (1 + std::cos(turn * i / length)) * (i == 0 ? 1 : 2) / length;
            m_taps[i].cosines[column] = static_cast<float>(weight * std::cos(turn * cyclesPerSample * i));
            m_taps[i].sines[column] = static_cast<float>(weight * std::sin(turn * cyclesPerSample * i));
        }
    }
}

OctavePowers BriefCells::meanPowers(const float *centre, int windows) const
{
    const Lanes total = summedPowers(centre - (windows - 1) * step / 2, windows, m_taps);
    OctavePowers powers{};
    for (int column = 0; column < gridColumns; ++column)
        powers[column] = total[column] / static_cast<float>(windows);
    return powers;
}

} // namespace pitchsail
