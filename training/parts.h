#pragma once

#include "training/scenes.h"

namespace pitchsail {

inline constexpr double sceneSeconds = static_cast<double>(sceneFrames) * frameHop / workingRate;

struct PlannedNote {
    double start;
    double length;
    int key;
    Decibels level;
};

using Part = std::vector<PlannedNote>;

/// A chord for each beat, as the set of its chromas.
struct Harmony {
    double beat;
    std::vector<std::vector<int>> chords;

    explicit Harmony(Random &random);
};

/// A voice of a texture: it keeps near a centre, and takes notes of the chord but for a few passing ones.
Part chordPart(const Harmony &harmony, double centre, const Player &player, double rests, Random &random);
/// With repeated notes and trills, or as isolated notes.
Part melody(const Player &player, bool isolated, Random &random);
/// Two hands: a tune over a bass, with repeated or broken chords, and often the pedal.
Part pianoPart(Random &random);
/// Chords that are strummed or picked again and again.
Part guitarPart(Random &random);

} // namespace pitchsail
