#pragma once

#include "core/hearing/audibility.h"

#include <functional>

namespace pitchsail {

/// Two sines are one tone until they are this many ERBs apart.
inline constexpr double partedGap = 0.85;

enum class PerceptKind { NoPitch, OnePitch, Beating, Rough, TwoTones, Chord, Ambiguous, Endless };

/// What in the sound the verdict rests on. Each has its own standing in the literature.
enum class Grounds {
    Nothing,
    TooSlow,
    OneSine,
    OneStandsOut,
    CloseTones,
    ApartTones,
    SineChord,
    NoteChord,
    Harmonics,
    UnresolvedHarmonics,
    Inharmonic,
    Repetition,
    NoiseEdge,
    Shepard,
    Huggins,
    BinauralBeats,
    HarmonicInEachEar,
};

/// What people hear in a sound, by its class. docs/hearing.md gives the method.
struct Percept {
    PerceptKind kind = PerceptKind::NoPitch;
    Grounds grounds = Grounds::Nothing;
    /// The leading pitch first. Tones that are heard apart are in rising order.
    std::vector<Hertz> heard;
    /// What only some people hear.
    std::vector<Hertz> also;
    Hertz beatRate;
    /// The smallest change of the leading pitch that would be noticed, as a percentage.
    double limen = 0;
    bool isForTwoEars = false;
    Audibility evidence;

    /// From 0 for a limen of 15% to 1 for 0.15%, by its logarithm.
    double salience() const { return heard.empty() ? 0 : std::clamp(std::log10(15 / limen) / 2, 0.0, 1.0); }
    /// Half a semitone would go unnoticed.
    bool isFaint() const { return !heard.empty() && limen > 3; }
};

/// `listen` gives the listener model's guesses for the sound. It is called only if they are needed.
Percept perceptOf(const HeardSound &sound, const std::function<PitchGuesses()> &listen);

} // namespace pitchsail
