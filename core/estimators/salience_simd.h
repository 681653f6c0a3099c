#pragma once

#include <array>
#include <span>

namespace pitchsail {

inline constexpr int salienceBinsPerSemitone = 8;
inline constexpr float lowestSalienceMidi = 19;
inline constexpr int salienceBins = 91 * salienceBinsPerSemitone;

/// Spectral peaks by pitch, on the same scale as the salience, and so far above it as the harmonics reach.
using PeakWeights = std::array<float, salienceBins + 45 * salienceBinsPerSemitone>;
using Salience = std::array<float, salienceBins>;

struct SalienceLoops {
    /// Each pitch gets the votes of the peaks at its first twelve harmonics. Returns the most that any gets.
    float (*countVotes)(const PeakWeights &peaks, Salience &salience);
    /// Lists the bins that top all others within half a semitone, and a floor. Returns how many.
    int (*listSummits)(const Salience &salience, float floor, int *bins);
    /// How many of the values exceed each, with ties going to the earlier. Both lists have room for a multiple of 8.
    void (*rank)(const float *values, int count, int *ranks);
};

/// The fastest copies that this processor can run.
const SalienceLoops &salienceLoops();

} // namespace pitchsail
