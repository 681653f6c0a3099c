#include "core/analysis/constant_q.h"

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

PITCHSAIL_VECTORISED void interleave(const float *__restrict first, const float *__restrict second,
                                     float *__restrict out)
{
    for (std::ptrdiff_t i = 0; i < fftSize; ++i) {
        out[2 * i] = first[i];
        out[2 * i + 1] = second[i];
    }
}

inline std::complex<float> weightedSum(const float *spectrum, const std::vector<float> &weights)
{
    using Eight = float __attribute__((vector_size(32)));
    using Four = float __attribute__((vector_size(16)));
    // No way of lowering the alignment of the vector type itself is heeded by both GCC and Clang.
    struct [[gnu::packed, gnu::may_alias]] Unaligned
    {
        Eight floats;
    };
    const auto *values = reinterpret_cast<const Unaligned *>(spectrum);
    const auto *factors = reinterpret_cast<const Unaligned *>(weights.data());
    Eight even = values[0].floats * factors[0].floats;
    Eight odd = values[1].floats * factors[1].floats;
    for (std::size_t i = 2; i < weights.size() / 8; i += 2) {
        even += values[i].floats * factors[i].floats;
        odd += values[i + 1].floats * factors[i + 1].floats;
    }
    even += odd;
    const Four sum = __builtin_shufflevector(even, even, 0, 1, 2, 3) + __builtin_shufflevector(even, even, 4, 5, 6, 7);
    return {sum[0] + sum[2], sum[1] + sum[3]};
}

/// Two real blocks share one complex transform, as its real and imaginary parts. The mirror bins part them again.
PITCHSAIL_VECTORISED void findPowers(const float *spectrum, const Kernel *kernels, float *first, float *second)
{
    for (int column = 0; column < gridColumns; ++column) {
        const Kernel &kernel = kernels[column];
        const std::ptrdiff_t mirrorBin = fftSize - kernel.firstBin - std::ssize(kernel.weights) / 2 + 1;
        const std::complex<float> direct = weightedSum(spectrum + 2L * kernel.firstBin, kernel.weights);
        const std::complex<float> mirror = std::conj(weightedSum(spectrum + 2 * mirrorBin, kernel.mirroredWeights));
        const std::complex<float> a = direct + mirror;
        const std::complex<float> b = direct - mirror;
        first[column] = a.real() * a.real() + a.imag() * a.imag();
        second[column] = b.real() * b.real() + b.imag() * b.imag();
    }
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
            interleave(sound.at(level, frame) - fftSize / 2, sound.at(level, frame + 1) - fftSize / 2, input);
            findPowers(reinterpret_cast<const float *>(m_fft.run().data()), &m_kernels[firstCell], first.data(),
                       second.data());
            store(first, frame);
            if (frame + 1 < countOf(frames))
                store(second, frame + 1);
        }
    }
}

} // namespace pitchsail
