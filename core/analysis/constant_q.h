#pragma once

#include "core/analysis/brief_cells.h"
#include "core/analysis/fft.h"
#include "core/analysis/pyramid.h"
#include "core/grid/cell.h"

namespace pitchsail {

/// The amplitude in each cell from C0 to B9, chromatically. A steady sine in tune gives its own amplitude.
using GridFrame = std::array<float, gridCells>;

enum class Transform {
    Sharp, ///< 34 cycles a window, which puts the neighbouring semitones on the Hann window's first null
    Paper, ///< Goodman et al., Section 8: Brown's 16.8 cycles, with leakage into the neighbours
};

/// The A4 that the grid can be laid on: a whole tone either side of 440 Hz.
inline constexpr Hertz lowestTuning{392};
inline constexpr Hertz highestTuning{494};

/// The length of a cell's Hann window. The sharp transform stops growing below C2, so that bass notes stay brief.
Seconds windowLength(Transform transform, Hertz frequency);

/// A constant-Q transform by spectral kernels, one octave of the grid on each level of the pyramid.
/// The top octaves' windows are shorter than a frame; a frame holds the root mean square of several there.
class ConstantQ {
public:
    ConstantQ(Transform transform, Hertz tuning);
    void analyse(const Pyramid &sound, std::span<GridFrame> frames);

    /// The kernel of one cell: weights on a run of bins and on its mirror image, doubled for real and imaginary parts.
    struct Kernel {
        int firstBin = 0;
        std::vector<float> weights;
        std::vector<float> mirroredWeights;
    };

private:
    static constexpr int briefOctaves = 3;
    static constexpr int firstBriefCell = gridCells - briefOctaves * gridColumns;

    ComplexFft m_fft;
    std::array<Kernel, firstBriefCell> m_kernels;
    /// Each of the top octaves is the same on its own level.
    BriefCells m_briefCells;
};

} // namespace pitchsail
