#include "core/analysis/brief_cells.h"

#include "core/analysis/loops_simd.h"

namespace pitchsail {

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
    const OctavePowers total = analysisLoops().summedPowers(centre - (windows - 1) * step / 2, windows, m_taps);
    OctavePowers powers{};
    for (int column = 0; column < gridColumns; ++column)
        powers[column] = total[column] / static_cast<float>(windows);
    return powers;
}

} // namespace pitchsail
