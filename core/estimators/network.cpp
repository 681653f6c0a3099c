#include "core/estimators/network.h"

#include "core/estimators/layer_simd.h"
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
    const int count = countOf(rows) / layers.front().inputs;
    activations.resize(layers.size());
    const float *in = rows.data();
    for (std::size_t i = 0; i + 1 < layers.size(); ++i) {
        activations[i].resize(static_cast<std::size_t>(count) * layers[i].outputs);
        runHiddenLayer(layers[i], in, activations[i].data(), count);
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
