#pragma once

#include "core/complex/tone.h"
#include "core/units/ratio.h"

namespace pitchsail {

enum class RoughnessModel {
    /// Hutchinson and Knopoff (1978), with Mashinter's fit. It does not depend on the level.
    HutchinsonKnopoff,
    /// As in Sethares's book, where the weaker partial weights a pair. It grows with the amplitudes.
    Sethares,
};

/// How rough these partials are together. Silence has 0.
double roughnessOf(const Complex &partials, RoughnessModel model);

struct RoughPair {
    /// Places in the list of partials.
    int lower = 0;
    int upper = 0;
    double roughness = 0;
};

/// What each pair adds to the roughness, the roughest first.
std::vector<RoughPair> roughPairs(const Complex &partials, RoughnessModel model);

/// Two notes as they are in unison, ready for one to be raised.
struct Dyad {
    Hertz pitch;
    Complex lower;
    Complex upper;

    /// The lower note's partials and then the raised one's, with both notes multiplied by `shift`.
    /// Any too high to be sounded have amplitude 0.
    Complex at(Cents interval, double shift = 1) const;
    friend bool operator==(const Dyad &, const Dyad &) = default;
};

struct RoughnessPoint {
    Cents interval;
    double roughness = 0;
};

/// A minimum of a dissonance curve.
struct Dip {
    Cents interval;
    double roughness = 0;
    /// The climb needed to leave it for anywhere lower, as a share of the curve's whole height.
    double depth = 0;
};

struct DissonanceCurve {
    std::vector<RoughnessPoint> points;
    /// In rising order, without the unison.
    std::vector<Dip> dips;
};

/// From the unison to `widest`. Hutchinson and Knopoff's curve has small steps, where a pair passes out of reach, and
/// the usual `leastDepth` keeps those from counting as dips.
DissonanceCurve dissonanceCurve(const Dyad &dyad, RoughnessModel model, Cents widest, double leastDepth = 0.01);

/// The dips up to the smoothest, which serves as the period.
std::vector<Cents> degreesOfDips(const std::vector<Dip> &dips);

} // namespace pitchsail
