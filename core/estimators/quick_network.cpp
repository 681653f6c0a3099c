#include "core/estimators/quick_network.h"

#include "core/estimators/layer_simd.h"
#include "core/support/numeric.h"

#include <cassert>

namespace pitchsail {

QuickNetwork::QuickNetwork(const Network &network) : m_last(network.layers.back())
{
    constexpr float weightSteps = 1 << weightBits;
    for (const Network::Layer &layer : std::span(network.layers).first(network.layers.size() - 1)) {
        assert(layer.inputs % 2 == 0);
        Layer &quick = m_layers.emplace_back(Layer{.inputPairs = layer.inputs / 2, .outputs = layer.outputs});
        quick.weights.resize(layer.weights.size());
        for (int input = 0; input < layer.inputs; ++input) {
            for (int output = 0; output < layer.outputs; ++output)
                quick.weights[quick.placeOf(input, output)] = static_cast<std::int16_t>(
                    std::clamp(layer.weights[input * layer.outputs + output] * weightSteps, -32767.0F, 32767.0F));
        }
        // With half a step, so that the shift after the sum rounds.
        for (const float bias : layer.biases)
            quick.biases.push_back(nearestInt((bias * valueSteps + 0.5) * weightSteps));
    }
}

std::span<const float> QuickNetwork::run(std::span<const float> rows)
{
    const NetworkLoops &loops = networkLoops();
    const int count = countOf(rows) / (2 * m_layers.front().inputPairs);
    m_values.resize(rows.size());
    loops.quantise(rows.data(), m_values.data(), countOf(rows));
    for (const Layer &layer : m_layers) {
        m_next.resize(static_cast<std::size_t>(count) * layer.outputs);
        loops.runLayer(layer, m_values.data(), m_next.data(), count);
        m_values.swap(m_next);
    }
    m_odds.resize(count);
    for (std::ptrdiff_t row = 0; row < count; ++row)
        m_odds[row] = m_last.biases[0]
                      + loops.weigh(&m_values[row * m_last.inputs], m_last.weights.data(), m_last.inputs) / valueSteps;
    return m_odds;
}

void QuickNetwork::readSummary(int row, std::span<float> summary) const
{
    for (int i = 0; i < countOf(summary); ++i)
        summary[i] = static_cast<float>(m_values[row * m_last.inputs + i]) / valueSteps;
}

} // namespace pitchsail
