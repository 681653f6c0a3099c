#pragma once

#include "core/estimators/network.h"

namespace pitchsail {

/// Takes rows of `layer.inputs` values through the layer and its ReLU, to rows of `layer.outputs`.
void runHiddenLayer(const Network::Layer &layer, const float *in, float *out, int rows);

} // namespace pitchsail
