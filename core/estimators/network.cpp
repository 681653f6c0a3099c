#include "core/estimators/network.h"

#include "core/support/numeric.h"

#include <array>
#include <cstdint>
#include <cstring>
#include <stdexcept>

namespace pitchsail {
namespace {

constexpr float weightStep = 1.0F / 2048;

using Lanes4 = float __attribute__((vector_size(16)));
using Lanes8 = float __attribute__((vector_size(32)));
using Lanes16 = float __attribute__((vector_size(64)));

/// Works in tiles of two vectors by as many rows as the registers hold. The last tile repeats its last row.
template <class Lanes, int TileRows>
[[gnu::always_inline]] inline void tiledLayer(const Network::Layer &layer, const float *in, float *out, int rows)
{
    constexpr std::ptrdiff_t width = sizeof(Lanes) / sizeof(float);
    const std::ptrdiff_t inputs = layer.inputs;
    const std::ptrdiff_t outputs = layer.outputs;
    for (std::ptrdiff_t column = 0; column < outputs; column += 2 * width) {
        for (int first = 0; first < rows; first += TileRows) {
            std::array<const float *, TileRows> from{};
            std::array<std::array<Lanes, 2>, TileRows> sums{};
#pragma GCC unroll 16
            for (int i = 0; i < TileRows; ++i)
                from[i] = in + std::min(first + i, rows - 1) * inputs;
            const float *weights = layer.weights.data() + column;
            for (std::ptrdiff_t input = 0; input < inputs; ++input, weights += outputs) {
                Lanes left;
                Lanes right;
                std::memcpy(&left, weights, sizeof left);
                std::memcpy(&right, weights + width, sizeof right);
#pragma GCC unroll 16
                for (int i = 0; i < TileRows; ++i) {
                    sums[i][0] += from[i][input] * left;
                    sums[i][1] += from[i][input] * right;
                }
            }
#pragma GCC unroll 32
            for (int i = 0; i < 2 * TileRows; ++i) {
                Lanes value;
                std::memcpy(&value, &layer.biases[column + i % 2 * width], sizeof value);
                value += sums[i / 2][i % 2];
                value = value > 0 ? value : 0;
                std::memcpy(out + std::min(first + i / 2, rows - 1) * outputs + column + i % 2 * width, &value,
                            sizeof value);
            }
        }
    }
}

#ifdef __x86_64__
[[gnu::target("avx512f")]] void layerWithAvx512(const Network::Layer &layer, const float *in, float *out, int rows)
{
    tiledLayer<Lanes16, 6>(layer, in, out, rows);
}

[[gnu::target("avx2,fma")]] void layerWithAvx2(const Network::Layer &layer, const float *in, float *out, int rows)
{
    tiledLayer<Lanes8, 6>(layer, in, out, rows);
}
#endif

void hiddenLayer(const Network::Layer &layer, const float *in, float *out, int rows)
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx512f"))
        return layerWithAvx512(layer, in, out, rows);
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        return layerWithAvx2(layer, in, out, rows);
#endif
    tiledLayer<Lanes4, 5>(layer, in, out, rows);
}

} // namespace

Network Network::withWidths(std::span<const int> widths)
{
    Network network;
    for (std::size_t i = 0; i + 1 < widths.size(); ++i)
        network.layers.push_back({widths[i], widths[i + 1],
                                  std::vector<float>(static_cast<std::size_t>(widths[i]) * widths[i + 1]),
                                  std::vector<float>(widths[i + 1])});
    return network;
}

void Network::run(std::span<const float> rows, Activations &activations) const
{
    const int count = countOf(rows) / layers.front().inputs;
    activations.resize(layers.size());
    const float *in = rows.data();
    for (std::size_t i = 0; i + 1 < layers.size(); ++i) {
        activations[i].resize(static_cast<std::size_t>(count) * layers[i].outputs);
        hiddenLayer(layers[i], in, activations[i].data(), count);
        in = activations[i].data();
    }
    const Layer &last = layers.back();
    activations.back().assign(count, last.biases[0]);
    for (float &odds : activations.back()) {
        for (const float weight : last.weights)
            odds += weight * *in++;
    }
}

std::string Network::bytes() const
{
    std::string text;
    for (const Layer &layer : layers) {
        for (const std::vector<float> *values : {&layer.weights, &layer.biases}) {
            for (const float value : *values) {
                const auto steps =
                    static_cast<std::uint16_t>(std::clamp(nearestInt(value / weightStep), -32767, 32767));
                text += {static_cast<char>(steps & 0xFFU), static_cast<char>(steps >> 8U)};
            }
        }
    }
    return text;
}

void Network::load(std::string_view &bytes)
{
    for (Layer &layer : layers) {
        for (std::vector<float> *values : {&layer.weights, &layer.biases}) {
            if (bytes.size() < 2 * values->size())
                throw std::length_error("the note model's weights do not match its layers");
            for (float &value : *values) {
                const auto steps = static_cast<std::int16_t>(static_cast<unsigned char>(bytes[0])
                                                             | static_cast<unsigned char>(bytes[1]) << 8U);
                value = static_cast<float>(steps) * weightStep;
                bytes.remove_prefix(2);
            }
        }
    }
}

} // namespace pitchsail
