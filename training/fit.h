#pragma once

#include "core/estimators/network.h"

#include <cstdint>

namespace pitchsail {

/// Rows of features, stored in one byte each, with whether each row is a real note.
struct Examples {
    int width = 0;
    std::vector<std::int8_t> features;
    std::vector<std::int8_t> labels;
    /// How many like it each row stands for: easy wrong candidates are thinned out.
    std::vector<std::int8_t> weights;

    void add(std::span<const float> row, bool isNote, int weight);
    void add(const Examples &other);
};

/// Fits a network by AdamW on cross-entropy, with a learning rate that warms up and then falls to zero.
void fit(Network &network, const Examples &examples, int epochs);

} // namespace pitchsail
