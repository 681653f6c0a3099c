#pragma once

#include "core/audio/audio_reader.h"
#include "core/support/random.h"

namespace pitchsail {

/// A few random resonances and dips, as an instrument's body or a microphone adds.
void colour(Samples &sound, Random &random);

/// Early reflections and a decaying tail.
void reverberate(Samples &sound, Random &random);

/// Noise of a random colour, at a root-mean-square level.
void addNoise(Samples &sound, double level, Random &random);

double rootMeanSquare(std::span<const float> sound);

/// As much speech and many data sets are stored.
Samples byWayOf16Kilohertz(const Samples &sound);

} // namespace pitchsail
