#pragma once

#include "core/audio/audio_reader.h"
#include "core/support/random.h"

namespace pitchsail {

/// A few random resonances and dips, as an instrument's body or a microphone adds.
void colour(Samples &sound, Random &random);

enum class Room { Studio, Classroom, Hall, HardWalls };

/// Early reflections and a decaying tail, or between hard walls distinct echoes. The end of the sound rings on into its
/// start, as earlier music would.
void reverberate(Samples &sound, Room room, Random &random);

/// The loss of bass and the resonances of a laptop's or a phone's microphone.
void throughSmallMicrophone(Samples &sound, Random &random);

/// Fans and traffic: noise whose power falls with frequency, at a root-mean-square level.
void addRoomNoise(Samples &sound, double level, Random &random);

/// Noise of a random colour, at a root-mean-square level.
void addNoise(Samples &sound, double level, Random &random);

double rootMeanSquare(std::span<const float> sound);

/// As much speech and many data sets are stored.
Samples byWayOf16Kilohertz(const Samples &sound);

} // namespace pitchsail
