#pragma once

#include "core/grid/cell.h"

#include <array>
#include <vector>

namespace pitchsail {

using OctavePowers = std::array<float, gridColumns>;

/// A cell's Hann-windowed complex exponential, counted in the samples of its level of the pyramid.
struct CellWindow {
    double cyclesPerSample = 0;
    double samples = 0;
};

/// An octave of cells whose windows are shorter than a frame, so that each frame needs several.
/// Windows so short and so many are quicker to sum directly than to transform.
class BriefCells {
public:
    /// The samples from one window's centre to the next. No window may be longer than two steps.
    static constexpr int step = 128;

    BriefCells() = default;
    explicit BriefCells(const std::array<CellWindow, gridColumns> &windows);
    /// The mean power of an even number of windows that lie evenly about a centre.
    OctavePowers meanPowers(const float *centre, int windows) const;

    /// For the two samples at one distance from a window's centre: the weights of their sum and of their difference.
    struct alignas(64) Taps {
        std::array<float, 16> cosines{};
        std::array<float, 16> sines{};
    };

private:
    std::vector<Taps> m_taps;
};

} // namespace pitchsail
