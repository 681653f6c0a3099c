#include "core/analysis/loops_simd.h"

#include "core/support/simd.h"

#include <bit>

#define HWY_TARGET_INCLUDE "core/analysis/loops_simd.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace pitchsail::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

OctavePowers summedPowers(const float *first, int windows, std::span<const BriefCells::Taps> taps)
{
    constexpr hn::CappedTag<float, 16> tag;
    constexpr std::ptrdiff_t width = hn::MaxLanes(tag);
    constexpr std::ptrdiff_t parts = (gridColumns + width - 1) / width;
    constexpr std::ptrdiff_t step = BriefCells::step;
    constexpr int together = 2; // two windows share each load of the weights
    // NOLINTNEXTLINE(modernize-avoid-c-arrays): std::array cannot construct NEON's vectors
    using Sums = hn::Vec<decltype(tag)>[together][parts];

    alignas(64) std::array<float, parts * width> totals{};
    for (int done = 0; done < windows; done += together) {
        alignas(64) std::array<std::array<float, step>, together> sums;
        alignas(64) std::array<std::array<float, step>, together> differences;
        for (int window = 0; window < together; ++window) {
            const float *centre = first + (done + window) * step;
            for (std::ptrdiff_t i = 0; i < step; i += width) {
                const auto after = hn::LoadU(tag, centre + i);
                const auto before = hn::Reverse(tag, hn::LoadU(tag, centre - i - (width - 1)));
                hn::Store(hn::Add(after, before), tag, &sums[window][i]);
                hn::Store(hn::Sub(after, before), tag, &differences[window][i]);
            }
        }
        Sums real;
        Sums imaginary;
        for (int window = 0; window < together; ++window) {
            for (std::ptrdiff_t part = 0; part < parts; ++part)
                real[window][part] = imaginary[window][part] = hn::Zero(tag);
        }
        for (std::size_t i = 0; i < taps.size(); ++i) {
            for (std::ptrdiff_t part = 0; part < parts; ++part) {
                const auto cosines = hn::Load(tag, &taps[i].cosines[part * width]);
                const auto sines = hn::Load(tag, &taps[i].sines[part * width]);
                for (int window = 0; window < together; ++window) {
                    real[window][part] = hn::MulAdd(hn::Set(tag, sums[window][i]), cosines, real[window][part]);
                    imaginary[window][part] =
                        hn::MulAdd(hn::Set(tag, differences[window][i]), sines, imaginary[window][part]);
                }
            }
        }
        for (int window = 0; window < together; ++window) {
            for (std::ptrdiff_t part = 0; part < parts; ++part) {
                const auto power = hn::MulAdd(real[window][part], real[window][part],
                                              hn::Mul(imaginary[window][part], imaginary[window][part]));
                hn::Store(hn::Add(hn::Load(tag, &totals[part * width]), power), tag, &totals[part * width]);
            }
        }
    }
    OctavePowers powers;
    std::copy_n(totals.begin(), gridColumns, powers.begin());
    return powers;
}

void interleave(const float *HWY_RESTRICT first, const float *HWY_RESTRICT second, float *HWY_RESTRICT out, int count)
{
    for (std::ptrdiff_t i = 0; i < count; ++i) {
        out[2 * i] = first[i];
        out[2 * i + 1] = second[i];
    }
}

/// The weights come in sixteens.
HWY_INLINE std::complex<float> weightedSum(const float *spectrum, const std::vector<float> &weights)
{
    constexpr hn::CappedTag<float, 8> tag;
    constexpr std::size_t width = hn::MaxLanes(tag);
    const float *factors = weights.data();
    auto even = hn::Mul(hn::LoadU(tag, spectrum), hn::LoadU(tag, factors));
    auto odd = hn::Mul(hn::LoadU(tag, spectrum + width), hn::LoadU(tag, factors + width));
    for (std::size_t i = 2 * width; i < weights.size(); i += 2 * width) {
        even = hn::MulAdd(hn::LoadU(tag, spectrum + i), hn::LoadU(tag, factors + i), even);
        odd = hn::MulAdd(hn::LoadU(tag, spectrum + i + width), hn::LoadU(tag, factors + i + width), odd);
    }
#if HWY_TARGET == HWY_SCALAR
    return {hn::GetLane(even), hn::GetLane(odd)};
#else
    constexpr hn::Full128<float> four;
    const auto both = hn::Add(even, odd);
    std::array<float, 4> sum;
#if HWY_MAX_BYTES > 16
    hn::StoreU(hn::Add(hn::LowerHalf(four, both), hn::UpperHalf(four, both)), four, sum.data());
#else
    hn::StoreU(both, four, sum.data());
#endif
    return {sum[0] + sum[2], sum[1] + sum[3]};
#endif
}

void findPowers(const float *spectrum, int fftSize, const ConstantQ::Kernel *kernels, float *first, float *second)
{
    for (int column = 0; column < gridColumns; ++column) {
        const ConstantQ::Kernel &kernel = kernels[column];
        const std::ptrdiff_t mirrorBin = fftSize - kernel.firstBin - std::ssize(kernel.weights) / 2 + 1;
        const std::complex<float> direct = weightedSum(spectrum + 2L * kernel.firstBin, kernel.weights);
        const std::complex<float> mirror = std::conj(weightedSum(spectrum + 2 * mirrorBin, kernel.mirroredWeights));
        const std::complex<float> a = direct + mirror;
        const std::complex<float> b = direct - mirror;
        first[column] = a.real() * a.real() + a.imag() * a.imag();
        second[column] = b.real() * b.real() + b.imag() * b.imag();
    }
}

int listPeaks(const float *levels, const float *surroundings, int count, float margin, int *bins)
{
    constexpr hn::CappedTag<float, 8> tag;
    constexpr int width = hn::MaxLanes(tag);
    int *end = bins;
    for (int first = 2; first < count; first += 64) {
        std::uint64_t peaks = 0;
        for (int bin = first; bin < first + 64 && bin + width < count; bin += width) {
            const auto neighbours = hn::Max(hn::LoadU(tag, levels + bin - 1), hn::LoadU(tag, levels + bin + 1));
            const auto least = hn::Max(neighbours, hn::Add(hn::LoadU(tag, surroundings + bin), hn::Set(tag, margin)));
            std::array<std::uint8_t, 8> bits{};
            hn::StoreMaskBits(tag, hn::Gt(hn::LoadU(tag, levels + bin), least), bits.data());
            peaks |= std::uint64_t{bits[0]} << (bin - first);
        }
        end = listBits(peaks, first, end);
    }
    return static_cast<int>(end - bins);
}

// The compiler vectorises the rest by itself.

void halve(const float *HWY_RESTRICT in, float *HWY_RESTRICT out, int count, HalfBand taps)
{
    constexpr int slice = 1024;
    alignas(64) std::array<float, slice + 2 * halfBandTaps> odd;
    for (int start = 0; start < count; start += slice) {
        const std::ptrdiff_t length = std::min(slice, count - start);
        const float *source = in + 2 * static_cast<std::ptrdiff_t>(start);
        for (std::ptrdiff_t i = 0; i < length + 2L * halfBandTaps; ++i)
            odd[i] = source[2 * (i - halfBandTaps) + 1];
        for (std::ptrdiff_t i = 0; i < length; ++i) {
            float sum = 0.5F * source[2 * i];
            HWY_UNROLL(12)
            for (int tap = 0; tap < halfBandTaps; ++tap)
                sum += taps[tap] * (odd[i + halfBandTaps + tap] + odd[i + halfBandTaps - 1 - tap]);
            out[start + i] = sum;
        }
    }
}

void removeOffset(float *samples, std::ptrdiff_t count)
{
    // Summing differences from the first sample makes the mean of a constant exact.
    constexpr int lanes = 32;
    const float first = samples[0];
    std::array<float, lanes> sums{};
    std::ptrdiff_t done = 0;
    for (; done + lanes <= count; done += lanes) {
        for (int lane = 0; lane < lanes; ++lane)
            sums[lane] += samples[done + lane] - first;
    }
    double total = 0;
    for (; done < count; ++done)
        total += samples[done] - first;
    for (const float sum : sums)
        total += sum;
    const auto mean = static_cast<float>(first + total / static_cast<double>(count));
    for (std::ptrdiff_t i = 0; i < count; ++i)
        samples[i] -= mean;
}

void multiply(const float *HWY_RESTRICT a, const float *HWY_RESTRICT b, float *HWY_RESTRICT out, int count)
{
    for (int i = 0; i < count; ++i)
        out[i] = a[i] * b[i];
}

/// From a float's exponent and a series in its mantissa.
float toDecibels(const float *HWY_RESTRICT spectrum, float *HWY_RESTRICT levels, int count)
{
    int largest = 0;
    for (std::ptrdiff_t i = 0; i < count; ++i) {
        const auto bits =
            std::bit_cast<int>(spectrum[2 * i] * spectrum[2 * i] + spectrum[2 * i + 1] * spectrum[2 * i + 1] + 1e-20F);
        largest = std::max(largest, bits);
        const auto mantissa = std::bit_cast<float>((bits & 0x7FFFFF) | 0x3F800000);
        const float z = (mantissa - 1) / (mantissa + 1);
        const float logarithm = 2 * z * (1 + z * z * (1.0F / 3 + z * z * 0.2F));
        levels[i] = 3.0103F * static_cast<float>((bits >> 23) - 127) + 4.342945F * logarithm;
    }
    return 10 * std::log10(std::bit_cast<float>(largest));
}

void raiseTo(float *levels, int count, float floorLevel)
{
    for (int i = 0; i < count; ++i)
        levels[i] = levels[i] < floorLevel ? floorLevel : levels[i];
}

} // namespace
} // namespace pitchsail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace pitchsail {

const AnalysisLoops &analysisLoops()
{
    static const AnalysisLoops loops{.summedPowers = PITCHSAIL_FASTEST(summedPowers),
                                     .interleave = PITCHSAIL_FASTEST(interleave),
                                     .findPowers = PITCHSAIL_FASTEST(findPowers),
                                     .halve = PITCHSAIL_FASTEST(halve),
                                     .removeOffset = PITCHSAIL_FASTEST(removeOffset),
                                     .multiply = PITCHSAIL_FASTEST(multiply),
                                     .toDecibels = PITCHSAIL_FASTEST(toDecibels),
                                     .raiseTo = PITCHSAIL_FASTEST(raiseTo),
                                     .listPeaks = PITCHSAIL_FASTEST(listPeaks)};
    return loops;
}

} // namespace pitchsail
#endif
