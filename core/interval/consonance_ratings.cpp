#include "core/interval/consonance_ratings.h"

namespace pitchsail {
namespace {

std::vector<RatedDyad> bowlingsDyads()
{
    return {
        {.ratio = {16, 15}, .rating = 1.317, .standardError = 0.099},
        {.ratio = {9, 8}, .rating = 1.837, .standardError = 0.119},
        {.ratio = {6, 5}, .rating = 2.693, .standardError = 0.098},
        {.ratio = {5, 4}, .rating = 3.173, .standardError = 0.111},
        {.ratio = {4, 3}, .rating = 2.95, .standardError = 0.109},
        {.ratio = {7, 5}, .rating = 1.953, .standardError = 0.072},
        {.ratio = {3, 2}, .rating = 3.447, .standardError = 0.108},
        {.ratio = {8, 5}, .rating = 2.477, .standardError = 0.105},
        {.ratio = {5, 3}, .rating = 2.713, .standardError = 0.125},
        {.ratio = {9, 5}, .rating = 1.753, .standardError = 0.066},
        {.ratio = {15, 8}, .rating = 1.753, .standardError = 0.099},
        {.ratio = {2, 1}, .rating = 3.893, .standardError = 0.05},
    };
}

std::optional<double> correlationWithRatings(const std::vector<RatedDyad> &dyads)
{
    double meanRating = 0;
    double meanRoughness = 0;
    for (const RatedDyad &dyad : dyads) {
        meanRating += dyad.rating / countOf(dyads);
        meanRoughness += dyad.roughness / countOf(dyads);
    }
    double products = 0;
    double ratingSquares = 0;
    double roughnessSquares = 0;
    for (const RatedDyad &dyad : dyads) {
        products += (dyad.rating - meanRating) * (dyad.roughness - meanRoughness);
        ratingSquares += squared(dyad.rating - meanRating);
        roughnessSquares += squared(dyad.roughness - meanRoughness);
    }
    return roughnessSquares > 0 ? std::optional(products / std::sqrt(ratingSquares * roughnessSquares)) : std::nullopt;
}

} // namespace

RatingsComparison compareWithRatings(const Dyad &dyad, RoughnessModel model)
{
    const auto roughnessAt = [&](Cents interval) {
        const Hertz lower = ratedMeanPitch * 2 / (1 + ratioOf(interval));
        return roughnessOf(dyad.at(interval, lower / dyad.pitch), model);
    };
    RatingsComparison comparison;
    comparison.dyads = bowlingsDyads();
    for (RatedDyad &rated : comparison.dyads)
        rated.roughness = roughnessAt(rated.ratio.cents());
    for (int cents = 0; cents <= 1200; cents += 2)
        comparison.curve.push_back({.interval = Cents(cents), .roughness = roughnessAt(Cents(cents))});
    comparison.correlation = correlationWithRatings(comparison.dyads);
    return comparison;
}

} // namespace pitchsail
