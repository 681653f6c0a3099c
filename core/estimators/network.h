#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace pitchsail {

/// Dense layers with ReLU between them and one output, the log-odds. Hidden widths are multiples of 32.
struct Network {
    struct Layer {
        int inputs = 0;
        int outputs = 0;
        std::vector<float> weights; ///< one row of `outputs` for each input
        std::vector<float> biases;
    };
    /// The values of each layer, one row a case.
    using Activations = std::vector<std::vector<float>>;

    std::vector<Layer> layers;

    /// All weights are zero.
    static Network withWidths(std::span<const int> widths);
    void run(std::span<const float> rows, Activations &activations) const;

    /// Weights are stored as little-endian 16-bit numbers, in steps of 1/2048.
    std::string bytes() const;
    /// Takes this network's share from the front of the bytes.
    void load(std::string_view &bytes);
};

} // namespace pitchsail
