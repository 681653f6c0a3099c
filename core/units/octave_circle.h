#pragma once

#include "core/units/units.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace pitchsail {

inline constexpr int octaveCents = 1200;

/// The same place in the octave, from 0 up to but not including 1200.
inline Cents foldedIntoOctave(Cents size)
{
    return Cents(std::fmod(std::fmod(size.value(), octaveCents) + octaveCents, octaveCents));
}

/// The shortest way round the octave, from −600 to 600.
inline Cents stepRoundOctave(Cents from, Cents to)
{
    return Cents(std::remainder((to - from).value(), octaveCents));
}

/// The index of the nearest, round the octave, of some places. There must be one.
inline int nearestRoundOctave(std::span<const Cents> places, Cents to)
{
    const auto distance = [&](Cents place) { return abs(stepRoundOctave(place, to)); };
    return static_cast<int>(std::ranges::min_element(places, {}, distance) - places.begin());
}

} // namespace pitchsail
