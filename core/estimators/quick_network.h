#pragma once

#include "core/estimators/network.h"

#include <cstdint>

namespace pitchsail {

/// A network in 16-bit integers, which run twice as fast as floats. It keeps its own scratch, so each thread needs one.
class QuickNetwork {
public:
    /// The unit of a value, and of a weight. Values stop at ±64.
    static constexpr float valueSteps = 512;
    static constexpr int weightBits = 11;

    struct Layer {
        int inputPairs = 0;
        int outputs = 0;
        /// In the order in which they are used.
        std::vector<std::int16_t> weights;
        std::vector<std::int32_t> biases;

        /// For each 32 outputs, for each pair of inputs, the two weights of each output.
        static constexpr std::ptrdiff_t outputsTogether = 32;
        std::ptrdiff_t placeOf(std::ptrdiff_t input, std::ptrdiff_t output) const
        {
            return 2
                       * ((output / outputsTogether * inputPairs + input / 2) * outputsTogether
                          + output % outputsTogether)
                   + input % 2;
        }
    };

    /// It must have an even number of inputs.
    explicit QuickNetwork(const Network &network);

    /// The log-odds of each row. They last until the next run.
    std::span<const float> run(std::span<const float> rows);
    /// The last hidden layer, for one of those rows.
    void readSummary(int row, std::span<float> summary) const;

private:
    std::vector<Layer> m_layers;
    Network::Layer m_last;
    std::vector<std::int16_t> m_values;
    std::vector<std::int16_t> m_next;
    std::vector<float> m_odds;
};

} // namespace pitchsail
