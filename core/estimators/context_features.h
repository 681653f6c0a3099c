#pragma once

#include "core/estimators/context.h"

namespace pitchsail {

/// What the second network is told of a candidate, each number scaled to lie within about ±3.
/// The weights are trained on exactly this order and these scales: after a change, raise noteFeatureVersion and run
/// `./run train`.
/// Distances are in frames, intervals are in semitones, and a level step is from the candidate's own level.
struct ContextFeatures {
    /// The opinion of some pitch in some frame.
    struct Sighting {
        float probability;
        float levelStep;
    };
    struct GlidingSighting {
        Sighting sighting;
        float glide; ///< how far the pitch has moved
    };
    template <class Seen>
    struct WithFrameLevel {
        Seen seen;
        float frameLevelStep; ///< from the whole of this frame to the whole of that
    };
    /// The same note at growing distances, in one direction of time.
    struct Track {
        WithFrameLevel<GlidingSighting> at1, at2;
        GlidingSighting at3;
        WithFrameLevel<Sighting> at4;
        Sighting at5, at7;
        WithFrameLevel<Sighting> at9, at12, at16;
    };

    /// Harmonics 2 to 5 of the candidate and the notes of which it is harmonic 2 to 6; fifths, fourths and steps.
    static constexpr std::array relativeIntervals{-31.02F, -27.86F, -24.0F, -19.02F, -12.0F, -7.02F,
                                                  -4.98F,  -2.0F,   -1.0F,  1.0F,    2.0F,   4.98F,
                                                  7.02F,   12.0F,   19.02F, 24.0F,   27.86F};
    struct Relative {
        Sighting now;
        float probabilityBefore;
        float probabilityAfter;
    };

    static constexpr std::array noteCountDistances{-12, -6, -3, -1, 0, 1, 3, 6, 12};
    /// How many notes there are, and whether another is taking over, as when this one only echoes.
    struct Company {
        std::array<float, noteCountDistances.size()> noteCounts;
        /// The expected number of other notes in this frame that are so.
        float below, above, louder, arriving, leaving;
        float margin; ///< by which the loudest likely other note leads
        float meanNoteCount;
        float prominence; ///< of the candidate against the loudest frame
    };

    static constexpr std::array oddsDistances{-3, -2, -1, 1, 2, 3};
    static constexpr std::array octaveIntervals{-12.0F, 0.0F, 12.0F};

    std::array<float, summaryWidth> summary;
    Track before, after;
    std::array<Relative, relativeIntervals.size()> relatives;
    Company company;
    std::array<float, oddsDistances.size()> nearbyOdds;
    /// The mean probability, over the whole context, of the candidate and its octaves.
    std::array<float, octaveIntervals.size()> persistence;
    float odds;
    float probability;
    float pitch;
    float salience;
};

static_assert(sizeof(ContextFeatures) == contextFeatureCount * sizeof(float));

} // namespace pitchsail
