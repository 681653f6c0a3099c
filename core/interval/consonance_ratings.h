#pragma once

#include "core/interval/roughness.h"

namespace pitchsail {

/// The mean frequency of the two notes in every pair that was rated.
inline constexpr Hertz ratedMeanPitch{261.63};

struct RatedDyad {
    Ratio ratio;
    /// The listeners' mean, from 1 to 4. Higher is more consonant.
    double rating = 0;
    double standardError = 0;
    /// What the model gives at the pitches that they heard.
    double roughness = 0;
};

struct RatingsComparison {
    std::vector<RatedDyad> dyads;
    /// Over one octave, with the notes moving apart about their mean.
    std::vector<RoughnessPoint> curve;
    /// Pearson's, of rating with roughness. Empty if every pair is as rough as the rest.
    std::optional<double> correlation;
};

/// A model beside the ratings of Bowling, Purves and Gill (2018), "Vocal similarity predicts the relative attraction of
/// musical chords", PNAS 115(1), 216–221, from its supplement.
RatingsComparison compareWithRatings(const Dyad &dyad, RoughnessModel model);

} // namespace pitchsail
