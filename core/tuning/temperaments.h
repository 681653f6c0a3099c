#pragma once

#include "core/tuning/scale.h"
#include "core/units/notation.h"

namespace pitchsail {

struct KnownTuning {
    /// For saved files.
    std::string key;
    /// Short, and marked for translation.
    std::string_view name;
    Scale scale;
    /// Whether a sharp and its neighbouring flat differ in it. If so, its notes run from five flats to one sharp.
    bool isSpelt = false;
};

/// Each is worked out from its definition.
const std::vector<KnownTuning> &knownTunings();
/// Null if there is none.
const KnownTuning *findTuning(std::string_view key);

/// The true name of a degree, in semitones above the tonic, of a tuning that is spelt: D♭ above C, and never C♯.
std::string speltName(int tonicChroma, int semitones, const Notation &notation);

} // namespace pitchsail
