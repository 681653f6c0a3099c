#pragma once

#include "core/estimators/context.h"

namespace pitchsail {

/// What the onset network needs of one frame's spectra, in decibels, kept while the frames round it are judged.
struct FrameLevels {
    std::vector<float> quick, main, slow;
    /// The mean rise since the frame before, in a low, a middle and a high band.
    std::array<float, 3> flux{};

    void take(const FrameSpectra &spectra, const FrameLevels *previous);
};

/// What the third network is told of a pitch in a frame, to judge whether a note starts there. Each number lies within
/// about ±3. Distances are in frames. After a change, raise noteFeatureVersion and run `./run train`.
struct OnsetFeatures {
    /// One place in a spectrum through time.
    template <std::size_t Count>
    struct Course {
        float height;                    ///< of its loudest moment, against the note's strongest harmonic
        std::array<float, Count> levels; ///< against that moment
    };
    static constexpr std::array quickDistances{-3, -2, -1, 0, 1, 2, 3};
    static constexpr std::array fineDistances{-6, -4, -2, 0, 2, 4, 6};
    static constexpr std::array betweenDistances{-3, 0, 3};
    /// An echo follows something louder at its own pitch.
    static constexpr std::array pastDistances{-16, -13, -10, -7, 3};
    /// Where a blow spatters, and where the partials of a lower note that is struck would rise.
    static constexpr std::array betweenRatios{1 / 3.0F, 0.5F, 2 / 3.0F, 1.5F, 2.5F, 3.5F};
    static constexpr std::array fluxDistances{-2, -1, 0, 1, 2};
    static constexpr int reach = 8;
    static constexpr std::array trackDistances{-8, -6, -4, -3, -2, -1, 0, 1, 2, 3, 4, 6, 8};
    static constexpr std::array relativeIntervals{-24.0F, -19.02F, -12.0F, -7.02F, -2.0F, -1.0F,
                                                  1.0F,   2.0F,    7.02F,  12.0F,  19.02F};

    struct Sighting {
        float odds;
        float glide;
    };
    struct Relative {
        float probabilityBefore;
        float probabilityAfter;
    };

    /// The first harmonics: sharp in time, and then sharp in frequency.
    std::array<Course<quickDistances.size()>, 8> quick;
    std::array<Course<fineDistances.size()>, 4> fine;
    std::array<Course<pastDistances.size()>, 3> past;
    std::array<Course<betweenDistances.size()>, betweenRatios.size()> between;
    std::array<std::array<float, 3>, fluxDistances.size()> flux;
    std::array<Sighting, trackDistances.size()> track;
    std::array<Relative, relativeIntervals.size()> relatives;
    float pitch;
    float prominence; ///< of its strongest harmonic, against the loudest in the frame
    float notesBefore;
    float notesNow;
    float notesAfter;
};
inline constexpr int onsetFeatureCount = sizeof(OnsetFeatures) / sizeof(float);
static_assert(onsetFeatureCount % 2 == 0, "QuickNetwork takes its inputs in pairs");

/// The levels are of the same frames as the context.
void describeOnset(Context context, std::span<const FrameLevels> levels, float midi, std::span<float> features);

/// False for a note that is surely held, and of which no harmonic rises. Most are so, and need not be judged.
bool mayStart(Context context, std::span<const FrameLevels> levels, float midi);

/// Adds the likely pitches of the next few frames that are not yet listed. A note starts before it is sure.
void addComingPitches(Context context, std::vector<float> &pitches);

} // namespace pitchsail
