#include "core/estimators/layer_simd.h"

#include "core/support/simd.h"

#include <algorithm>
#include <array>

#define HWY_TARGET_INCLUDE "core/estimators/layer_simd.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace pitchsail::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

/// Works in tiles of two vectors by as many rows as the registers hold. The last tile repeats its last row.
void tiledLayer(const Network::Layer &layer, const float *in, float *out, int rows)
{
    constexpr hn::CappedTag<float, 16> tag;
    constexpr std::ptrdiff_t width = hn::MaxLanes(tag);
    constexpr int tileRows = width > 4 ? 6 : 5;
    const std::ptrdiff_t inputs = layer.inputs;
    const std::ptrdiff_t outputs = layer.outputs;
    for (std::ptrdiff_t column = 0; column < outputs; column += 2 * width) {
        for (int first = 0; first < rows; first += tileRows) {
            std::array<const float *, tileRows> from{};
            // NOLINTNEXTLINE(modernize-avoid-c-arrays): std::array cannot construct NEON's vectors
            hn::Vec<decltype(tag)> sums[tileRows][2];
            HWY_UNROLL(6)
            for (int i = 0; i < tileRows; ++i) {
                from[i] = in + std::min(first + i, rows - 1) * inputs;
                sums[i][0] = sums[i][1] = hn::Zero(tag);
            }
            const float *weights = layer.weights.data() + column;
            for (std::ptrdiff_t input = 0; input < inputs; ++input, weights += outputs) {
                const auto left = hn::LoadU(tag, weights);
                const auto right = hn::LoadU(tag, weights + width);
                HWY_UNROLL(6)
                for (int i = 0; i < tileRows; ++i) {
                    const auto value = hn::Set(tag, from[i][input]);
                    sums[i][0] = hn::MulAdd(value, left, sums[i][0]);
                    sums[i][1] = hn::MulAdd(value, right, sums[i][1]);
                }
            }
            HWY_UNROLL(12)
            for (int i = 0; i < 2 * tileRows; ++i) {
                const std::ptrdiff_t place = column + i % 2 * width;
                const auto value = hn::Add(hn::LoadU(tag, &layer.biases[place]), sums[i / 2][i % 2]);
                hn::StoreU(hn::Max(value, hn::Zero(tag)), tag,
                           out + std::min(first + i / 2, rows - 1) * outputs + place);
            }
        }
    }
}

} // namespace
} // namespace pitchsail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace pitchsail {

void runHiddenLayer(const Network::Layer &layer, const float *in, float *out, int rows)
{
    PITCHSAIL_FASTEST(tiledLayer)(layer, in, out, rows);
}

} // namespace pitchsail
#endif
