#include "core/estimators/network.h"

#include "core/support/numeric.h"

#include <array>
#include <cstdint>
#include <stdexcept>

namespace pitchsail {
namespace {

constexpr float weightStep = 1.0F / 2048;
constexpr int tileRows = 3;
constexpr int tileColumns = 32;

/// Works in tiles small enough to stay in the vector registers.
PITCHSAIL_VECTORISED void hiddenLayer(const Network::Layer &layer, const float *__restrict in, float *__restrict out,
                                      int rows)
{
    const std::ptrdiff_t inputs = layer.inputs;
    const std::ptrdiff_t outputs = layer.outputs;
    for (std::ptrdiff_t column = 0; column < outputs; column += tileColumns) {
        for (int first = 0; first < rows; first += tileRows) {
            const std::array<std::ptrdiff_t, tileRows> row{first, std::min(first + 1, rows - 1),
                                                           std::min(first + 2, rows - 1)};
            std::array<std::array<float, tileColumns>, tileRows> sums{};
            const float *weights = layer.weights.data() + column;
            for (std::ptrdiff_t input = 0; input < inputs; ++input, weights += outputs) {
                const float a = in[row[0] * inputs + input];
                const float b = in[row[1] * inputs + input];
                const float c = in[row[2] * inputs + input];
#pragma omp simd
                for (int lane = 0; lane < tileColumns; ++lane) {
                    sums[0][lane] += a * weights[lane];
                    sums[1][lane] += b * weights[lane];
                    sums[2][lane] += c * weights[lane];
                }
            }
            for (int i = 0; i < tileRows; ++i) {
#pragma omp simd
                for (int lane = 0; lane < tileColumns; ++lane) {
                    const float value = sums[i][lane] + layer.biases[column + lane];
                    out[row[i] * outputs + column + lane] = value > 0 ? value : 0;
                }
            }
        }
    }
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
