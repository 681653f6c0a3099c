#include "core/estimators/network.h"

#include "core/support/numeric.h"

#include <cstdint>
#include <stdexcept>

namespace pitchsail {
namespace {

constexpr float weightStep = 1.0F / 2048;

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
    activations.resize(layers.size());
    for (std::size_t i = 0; i < layers.size(); ++i) {
        const Layer &layer = layers[i];
        std::vector<float> &values = activations[i];
        values.clear();
        for (std::size_t start = 0; start + layer.inputs <= rows.size(); start += layer.inputs) {
            values.insert(values.end(), layer.biases.begin(), layer.biases.end());
            const std::span<float> sums = std::span(values).last(layer.outputs);
            for (int input = 0; input < layer.inputs; ++input) {
                for (int output = 0; output < layer.outputs; ++output)
                    sums[output] += rows[start + input] * layer.weights[input * layer.outputs + output];
            }
        }
        if (i + 1 < layers.size())
            std::ranges::transform(values, values.begin(), [](float sum) { return std::max(sum, 0.0F); });
        rows = values;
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
