#include "core/estimators/layer_simd.h"

#include "core/support/simd.h"

#include <algorithm>
#include <array>

#define HWY_TARGET_INCLUDE "core/estimators/layer_simd.cpp"
#include <cstring>
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace pitchsail::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

void quantise(const float *HWY_RESTRICT in, std::int16_t *HWY_RESTRICT out, int count)
{
    for (int i = 0; i < count; ++i)
        out[i] = static_cast<std::int16_t>(static_cast<int>(in[i] * QuickNetwork::valueSteps));
}

#if HWY_TARGET == HWY_SCALAR
void runLayer(const QuickNetwork::Layer &layer, const std::int16_t *in, std::int16_t *out, int rows)
{
    for (std::ptrdiff_t row = 0; row < rows; ++row) {
        for (int output = 0; output < layer.outputs; ++output) {
            std::int32_t sum = layer.biases[output];
            for (int input = 0; input < 2 * layer.inputPairs; ++input)
                sum += in[row * 2 * layer.inputPairs + input] * layer.weights[layer.placeOf(input, output)];
            out[row * layer.outputs + output] =
                static_cast<std::int16_t>(std::clamp(sum >> QuickNetwork::weightBits, 0, 32767));
        }
    }
}
#else
/// Works on as many rows as the registers hold, two vectors of outputs at a time.
template <int Rows>
void runTile(const QuickNetwork::Layer &layer, const std::int16_t *in, std::int16_t *out)
{
    constexpr hn::CappedTag<std::int32_t, 16> tag;
    constexpr hn::Repartition<std::int16_t, decltype(tag)> pairTag;
    constexpr hn::Rebind<std::int16_t, decltype(tag)> narrowTag;
    constexpr std::ptrdiff_t width = hn::MaxLanes(tag);
    const std::ptrdiff_t inputs = 2L * layer.inputPairs;
    const std::ptrdiff_t outputs = layer.outputs;
    for (std::ptrdiff_t column = 0; column < outputs; column += 2 * width) {
        // NOLINTNEXTLINE(modernize-avoid-c-arrays): std::array cannot construct NEON's vectors
        hn::Vec<decltype(tag)> sums[2 * Rows][2]; // only some processors use the second of each
        HWY_UNROLL(12)
        for (int i = 0; i < 2 * Rows; ++i)
            sums[i][0] = sums[i][1] = hn::Zero(tag);
        const std::int16_t *weights = &layer.weights[layer.placeOf(0, column)];
        for (std::ptrdiff_t input = 0; input < inputs;
             input += 2, weights += 2 * QuickNetwork::Layer::outputsTogether) {
            const auto left = hn::LoadU(pairTag, weights);
            const auto right = hn::LoadU(pairTag, weights + 2 * width);
            HWY_UNROLL(6)
            for (std::ptrdiff_t row = 0; row < Rows; ++row) {
                std::int32_t pair = 0;
                std::memcpy(&pair, in + row * inputs + input, sizeof pair);
                const auto values = hn::BitCast(pairTag, hn::Set(tag, pair));
                sums[2 * row][0] = hn::ReorderWidenMulAccumulate(tag, values, left, sums[2 * row][0], sums[2 * row][1]);
                sums[2 * row + 1][0] =
                    hn::ReorderWidenMulAccumulate(tag, values, right, sums[2 * row + 1][0], sums[2 * row + 1][1]);
            }
        }
        HWY_UNROLL(12)
        for (int i = 0; i < 2 * Rows; ++i) {
            const std::ptrdiff_t place = column + i % 2 * width;
            const auto sum =
                hn::Add(hn::LoadU(tag, &layer.biases[place]), hn::RearrangeToOddPlusEven(sums[i][0], sums[i][1]));
            hn::StoreU(hn::DemoteTo(narrowTag, hn::ShiftRight<QuickNetwork::weightBits>(hn::Max(sum, hn::Zero(tag)))),
                       narrowTag, out + i / 2 * outputs + place);
        }
    }
}

void runLayer(const QuickNetwork::Layer &layer, const std::int16_t *in, std::int16_t *out, int rows)
{
    constexpr std::array tiles{runTile<1>, runTile<2>, runTile<3>, runTile<4>, runTile<5>, runTile<6>};
    constexpr int tallest = tiles.size();
    for (std::ptrdiff_t first = 0; first < rows; first += tallest)
        tiles[std::min<std::ptrdiff_t>(tallest, rows - first) - 1](layer, in + first * 2 * layer.inputPairs,
                                                                   out + first * layer.outputs);
}
#endif

float weigh(const std::int16_t *values, const float *weights, int count)
{
    constexpr hn::CappedTag<float, 16> tag;
    constexpr hn::Rebind<std::int32_t, decltype(tag)> wholeTag;
    constexpr hn::Rebind<std::int16_t, decltype(tag)> narrowTag;
    auto sum = hn::Zero(tag);
    for (int i = 0; i < count; i += static_cast<int>(hn::Lanes(tag)))
        sum = hn::MulAdd(hn::ConvertTo(tag, hn::PromoteTo(wholeTag, hn::LoadU(narrowTag, values + i))),
                         hn::LoadU(tag, weights + i), sum);
    return hn::GetLane(hn::SumOfLanes(tag, sum));
}

} // namespace
} // namespace pitchsail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace pitchsail {

const NetworkLoops &networkLoops()
{
    static const NetworkLoops loops{.quantise = PITCHSAIL_FASTEST(quantise),
                                    .runLayer = PITCHSAIL_FASTEST(runLayer),
                                    .weigh = PITCHSAIL_FASTEST(weigh)};
    return loops;
}

} // namespace pitchsail
#endif
