#pragma once

#include "core/recording/pitch_curve.h"
#include "core/units/octave_circle.h"

#include <array>

namespace pitchsail {

/// How long each pitch is held, whatever its octave. A place is in cents above C, with A4 = 440 Hz.
struct OctaveHistogram {
    /// For each whole cent, smoothed, as a share of the tallest. All 0 if no pitch is held.
    std::array<double, octaveCents> heights{};
    /// The standard deviation of the smoothing, which is wider the more the pitches scatter.
    Cents smoothing;
    /// In rising order.
    std::vector<Cents> peaks;

    double heightAt(Cents place) const { return heights[modulo(nearestInt(place.value()), octaveCents)]; }
};

/// A vibrato counts at its centre, and a glide for little.
OctaveHistogram octaveHistogram(std::span<const PitchLine> lines);

} // namespace pitchsail
