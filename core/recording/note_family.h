#pragma once

#include "core/recording/recording.h"

namespace pitchsail {

enum class FamilyPart { Alone, AllButIt };

/// A note's harmonics, filtered out of the recording as its pitch moves; or the rest, with a second before and after.
/// A harmonic that another note shares goes with the family. Of a long note, the first 15 seconds are taken.
Samples soundOfFamily(const Recording &recording, const FoundNote &note, FamilyPart part);

} // namespace pitchsail
