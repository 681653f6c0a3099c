#pragma once

#include "core/estimators/candidates.h"

#include <bit>

namespace pitchsail {

/// How far under the loudest bin the spectra are read.
inline constexpr float spectrumDecibels = 80;

/// 2 to a power from −126 to 127, within 0.02%.
inline float roughExp2(float power)
{
    const int whole = static_cast<int>(power + 127);
    const float part = power + 127 - static_cast<float>(whole);
    return std::bit_cast<float>(whole << 23) * (1 + part * (0.6954F + part * (0.2265F + part * 0.0781F)));
}

inline float candidateHertz(const Candidate &candidate)
{
    return 440 * std::exp2((candidate.midi - 69) / 12);
}

/// What the first network is told of a candidate, each number scaled to lie within about ±3.
/// The weights are trained on exactly this order and these scales: after a change, raise noteFeatureVersion and run
/// `./run train`.
struct HarmonicFeatures {
    /// The spectrum at one multiple of the candidate's frequency.
    struct Place {
        float height;   ///< above the floor of the frame
        float contrast; ///< above its surroundings
    };
    struct PlaceAndMiss {
        Place place;
        float miss; ///< from the place to the nearest peak
    };
    /// From the first harmonic up. The high ones lie too close together for a miss to mean much.
    template <int LowCount, int HighCount>
    struct Series {
        std::array<PlaceAndMiss, LowCount> low;
        std::array<Place, HighCount> high;
    };

    /// Where the spectrum would betray the candidate as part of another note.
    // clang-format off
    static constexpr std::array rivalRatios{
        // The harmonics of the note an octave below,
        1 / 2.0F, 3 / 2.0F, 5 / 2.0F, 7 / 2.0F, 9 / 2.0F, 11 / 2.0F, 13 / 2.0F, 15 / 2.0F, 17 / 2.0F,
        // a twelfth below,
        1 / 3.0F, 2 / 3.0F, 4 / 3.0F, 5 / 3.0F, 7 / 3.0F, 8 / 3.0F, 10 / 3.0F,
        // two octaves below,
        1 / 4.0F, 3 / 4.0F, 5 / 4.0F, 7 / 4.0F, 9 / 4.0F,
        // two octaves and a third below,
        1 / 5.0F, 2 / 5.0F, 3 / 5.0F, 4 / 5.0F, 6 / 5.0F,
        // two octaves and a fifth below,
        1 / 6.0F, 5 / 6.0F, 7 / 6.0F,
        // and the first two of the notes a semitone either side.
        0.944F, 1.059F, 1.888F, 2.119F};
    // clang-format on
    /// In MIDI numbers. A register fades out at the centres of its neighbours.
    static constexpr std::array registerCentres{28.0F, 42.0F, 56.0F, 70.0F, 84.0F, 98.0F};

    Series<14, 6> main;
    Series<8, 4> slow;
    std::array<float, 8> quickHeights;
    std::array<Place, rivalRatios.size()> rivals;
    std::array<float, registerCentres.size()> registers;
    float pitch;
    float salience;
    float height;     ///< of its first harmonics together
    float suddenness; ///< how much louder the frame is in the quick spectrum than in the main one
};

static_assert(sizeof(HarmonicFeatures) == harmonicFeatureCount * sizeof(float));

/// Both networks are told a candidate's pitch and salience in the same way.
inline float pitchFeature(const Candidate &candidate)
{
    constexpr float middleMidi = 64;
    constexpr float semitonesPerUnit = 20;
    return (candidate.midi - middleMidi) / semitonesPerUnit;
}
inline float salienceFeature(const Candidate &candidate)
{
    return 2 * candidate.salience - 1;
}

} // namespace pitchsail
