#include "core/analysis/constant_q.h"

#include "core/analysis/loops_simd.h"

namespace pitchsail {
namespace {

constexpr int fftSize = 256;
constexpr int lanes = 16;

using Kernel = ConstantQ::Kernel;

/// The Fourier transform of a Hann window of unit area, at a distance counted in cycles a window.
double hannResponse(double distance)
{
    if (std::abs(distance) < 1e-9)
        return 1;
    if (std::abs(std::abs(distance) - 1) < 1e-9)
        return 0.5;
    return std::sin(pi * distance) / (pi * distance * (1 - squared(distance)));
}

CellWindow windowOf(int cell, Transform transform, Hertz tuning)
{
    const Hertz frequency = noteOfCell(cell).frequency(tuning);
    const double rate = Pyramid::rate(gridOctaves - 1 - cell / gridColumns);
    return {frequency.value() / rate, windowLength(transform, frequency).value() * rate};
}

Kernel kernelOf(CellWindow window)
{
    const auto [cyclesPerSample, windowSamples] = window;
    constexpr double reach = 5; // beyond this the side lobes are 53 dB down
    const double centre = cyclesPerSample * fftSize;
    const double halfWidth = reach * fftSize / windowSamples;
    const int bins = std::min(fftSize / 2, ceilInt(4 * halfWidth / lanes) * lanes / 2);
    Kernel kernel{std::max(1, nearestInt(centre - bins / 2.0 + 0.5)), {}, {}};
    for (int bin = kernel.firstBin; bin < kernel.firstBin + bins; ++bin) {
        // The sign centres the window in the block.
        const double weight =
            hannResponse((bin - centre) * windowSamples / fftSize) * (bin % 2 == 0 ? 1 : -1) / fftSize;
        kernel.weights.insert(kernel.weights.end(), 2, static_cast<float>(weight));
    }
    kernel.mirroredWeights.assign(kernel.weights.rbegin(), kernel.weights.rend());
    return kernel;
}

} // namespace

Seconds windowLength(Transform transform, Hertz frequency)
{
    if (transform == Transform::Paper)
        return Seconds(1 / (ratioOf(Cents(100)) - 1) / frequency.value());
    return Seconds(std::min(34 / frequency.value(), 0.52));
}

ConstantQ::ConstantQ(Transform transform, Hertz tuning) : m_fft(fftSize)
{
    for (int cell = 0; cell < firstBriefCell; ++cell)
        m_kernels[cell] = kernelOf(windowOf(cell, transform, tuning));
    std::array<CellWindow, gridColumns> windows;
    for (int column = 0; column < gridColumns; ++column)
        windows[column] = windowOf(firstBriefCell + column, transform, tuning);
    m_briefCells = BriefCells(windows);
}

void ConstantQ::analyse(const Pyramid &sound, std::span<GridFrame> frames)
{
    const AnalysisLoops &loops = analysisLoops();
    auto *input = reinterpret_cast<float *>(m_fft.input().data());
    for (int level = 0; level < gridOctaves; ++level) {
        const int firstCell = (gridOctaves - 1 - level) * gridColumns;
        const auto store = [&](const OctavePowers &powers, int frame) {
            for (int column = 0; column < gridColumns; ++column)
                frames[frame][firstCell + column] = std::sqrt(powers[column]);
        };
        if (level < briefOctaves) {
            for (int frame = 0; frame < countOf(frames); ++frame)
                store(m_briefCells.meanPowers(sound.at(level, frame), (frameHop >> level) / BriefCells::step), frame);
            continue;
        }
        for (int frame = 0; frame < countOf(frames); frame += 2) {
            OctavePowers first{};
            OctavePowers second{};
            loops.interleave(sound.at(level, frame) - fftSize / 2, sound.at(level, frame + 1) - fftSize / 2, input,
                             fftSize);
            loops.findPowers(reinterpret_cast<const float *>(m_fft.run().data()), fftSize, &m_kernels[firstCell],
                             first.data(), second.data());
            store(first, frame);
            if (frame + 1 < countOf(frames))
                store(second, frame + 1);
        }
    }
}

} // namespace pitchsail
