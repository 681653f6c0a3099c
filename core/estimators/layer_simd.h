#pragma once

#include "core/estimators/quick_network.h"

namespace pitchsail {

/// The inner loops of QuickNetwork.
struct NetworkLoops {
    void (*quantise)(const float *in, std::int16_t *out, int count);
    /// Takes rows through the layer and its ReLU.
    void (*runLayer)(const QuickNetwork::Layer &layer, const std::int16_t *in, std::int16_t *out, int rows);
    /// The count is a multiple of 16.
    float (*weigh)(const std::int16_t *values, const float *weights, int count);
};

/// The fastest copies that this processor can run.
const NetworkLoops &networkLoops();

} // namespace pitchsail
