#pragma once

#include "core/analysis/spectrum.h"
#include "core/support/released_members.h"

namespace pitchsail {

inline constexpr int mostCandidates = 24;
inline constexpr float lowestCandidate = 20.4F;   // just under A0
inline constexpr float highestCandidate = 108.9F; // just over C8, which pianos stretch

/// Three views of one frame: sharp in frequency, balanced, and sharp in time.
struct FrameSpectra {
    Spectrum slow{3, 1024, 2048};  ///< 186 ms, up to 2.2 kHz
    Spectrum main{1, 2048, 4096};  ///< 93 ms, up to 8.8 kHz
    Spectrum quick{1, 1024, 1024}; ///< 46 ms

    void measure(const Pyramid &sound, int frame);
    /// The longer window is needed to part low partials, and smears high ones that waver.
    const Spectrum &suitedTo(float hertz) const { return hertz < 420 ? slow : main; }
};

/// A pitch worth weighing: the spectrum has peaks at several of its harmonics, or a strong one at itself.
struct Candidate {
    float midi = 0;
    float salience = 0; ///< as a share of the frame's best
    float level = 0;    ///< of its first harmonics together, in decibels
    float ownLevel = 0; ///< the same, without the skirts of other notes' partials

    static constexpr auto releasedMembers()
    {
        return std::tuple(&Candidate::midi, &Candidate::salience, &Candidate::level);
    }
};

/// Lets each peak vote for the pitches of which it could be a harmonic. The best come first.
std::vector<Candidate> findCandidates(const FrameSpectra &spectra);

/// Whether the even harmonics lie on one straight roll-off with the odd ones, leaving nothing for an octave above.
/// The multiples of 3 are not asked, as a fifth shares them.
bool hasPlainRollOff(const FrameSpectra &spectra, const Candidate &candidate);

inline constexpr int harmonicFeatureCount = 170;

/// Describes the spectrum at a candidate's harmonics, and at the places that would betray it as another note's.
void describeHarmonics(const FrameSpectra &spectra, const Candidate &candidate, std::span<float> features);

} // namespace pitchsail
