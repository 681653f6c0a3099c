#pragma once

#include "core/complex/tone.h"

#include <optional>

namespace pitchsail {

/// The autocorrelation of a complex at one lag, as a share of its power.
double autocorrelation(std::span<const Tone> tones, Seconds lag);

/// One over the lag of the best autocorrelation peak after the first dip, each peak being discounted by
/// 0.5% a millisecond so that the shorter of two equal periods wins. Among three tones or more, it wins if it is
/// nearly as high. Looks down to `lowest`.
std::optional<Hertz> autocorrelationPitch(std::span<const Tone> tones, Hertz lowest);

/// How well a harmonic series on this fundamental explains the tones, from 0 to 1. A tone counts less the
/// further it is from a harmonic (σ = 2.5%) and the higher that harmonic's number. Empty slots among them count against
/// it.
double templateMatch(std::span<const Tone> tones, Hertz fundamental);

/// The fundamental of the best-matching harmonic series, no lower than `lowest`.
std::optional<Hertz> templatePitch(std::span<const Tone> tones, Hertz lowest);

} // namespace pitchsail
