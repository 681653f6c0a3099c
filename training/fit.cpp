#include "training/fit.h"

#include "core/support/numeric.h"
#include "core/support/random.h"

#include <Eigen/Dense>
#include <iostream>

namespace pitchsail {
namespace {

constexpr float featureSteps = 36;
constexpr int batchSize = 512;

using Matrix = Eigen::MatrixXf;

/// A block of parameters with Adam's running moments.
struct Learner {
    Eigen::Map<Matrix> values;
    Matrix mean = Matrix::Zero(values.rows(), values.cols());
    Matrix variance = mean;

    void step(const Matrix &gradient, float rate, float decay)
    {
        mean = 0.9F * mean + 0.1F * gradient;
        variance = 0.995F * variance + 0.005F * gradient.cwiseAbs2();
        values.array() = values.array() * (1 - rate * decay) - rate * mean.array() / (variance.array().sqrt() + 1e-7F);
    }
};

} // namespace

void Examples::add(std::span<const float> row, bool isNote, int weight)
{
    for (const float value : row)
        features.push_back(static_cast<std::int8_t>(std::clamp(std::nearbyint(value * featureSteps), -127.0F, 127.0F)));
    labels.push_back(isNote ? 1 : 0);
    weights.push_back(static_cast<std::int8_t>(weight));
}

void Examples::add(const Examples &other)
{
    features.insert(features.end(), other.features.begin(), other.features.end());
    labels.insert(labels.end(), other.labels.begin(), other.labels.end());
    weights.insert(weights.end(), other.weights.begin(), other.weights.end());
}

void fit(Network &network, const Examples &examples, int epochs)
{
    Random random(1);
    std::vector<Learner> weights;
    std::vector<Learner> biases;
    for (Network::Layer &layer : network.layers) {
        for (float &weight : layer.weights)
            weight = static_cast<float>(random.normal() / std::sqrt(layer.inputs));
        weights.push_back({{layer.weights.data(), layer.outputs, layer.inputs}});
        biases.push_back({{layer.biases.data(), layer.outputs, 1}});
    }
    const int depth = countOf(network.layers);
    const int steps = countOf(examples.labels) / batchSize * epochs;
    std::vector<Matrix> values(depth + 1);
    values[0].resize(examples.width, batchSize);
    Eigen::ArrayXXf labels(1, batchSize);
    Eigen::ArrayXXf counts(1, batchSize);
    Matrix error;
    Matrix gradient;
    double loss = 0;
    for (int step = 1; step <= steps; ++step) {
        for (int column = 0; column < batchSize; ++column) {
            const std::size_t row = random.below(countOf(examples.labels));
            values[0].col(column) =
                Eigen::Map<const Eigen::VectorX<std::int8_t>>(&examples.features[row * examples.width], examples.width)
                    .cast<float>()
                / featureSteps;
            labels(column) = examples.labels[row];
            counts(column) = examples.weights[row];
        }
        for (int i = 0; i < depth; ++i) {
            values[i + 1].noalias() = weights[i].values * values[i];
            values[i + 1].colwise() += biases[i].values.col(0);
            if (i + 1 < depth)
                values[i + 1] = values[i + 1].cwiseMax(0.0F);
        }
        const Eigen::ArrayXXf odds = values[depth].array().max(-30.0F).min(30.0F);
        loss += (counts * (odds.exp().log1p() - labels * odds)).mean();
        error = counts * ((1 + (-odds).exp()).inverse() - labels) / batchSize;
        const auto rate = static_cast<float>(2e-3 * std::min(step / 500.0, 1 - static_cast<double>(step) / steps));
        for (int i = depth - 1; i >= 0; --i) {
            gradient.noalias() = error * values[i].transpose();
            biases[i].step(error.rowwise().sum(), rate, 0);
            if (i > 0)
                error = ((weights[i].values.transpose() * error).array() * (values[i].array() > 0).cast<float>())
                            .matrix()
                            .eval();
            weights[i].step(gradient, rate, 0.03F);
        }
        if (step % (steps / epochs) == 0)
            std::cout << "  loss " << std::exchange(loss, 0) * epochs / steps << '\n' << std::flush;
    }
}

} // namespace pitchsail
