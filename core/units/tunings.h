#pragma once

#include "core/units/units.h"

#include <array>

namespace pitchsail {

enum class TuningSystem { Just, Pythagorean, Meantone, Equal };

inline constexpr std::array tuningSystems{TuningSystem::Just, TuningSystem::Pythagorean, TuningSystem::Meantone,
                                          TuningSystem::Equal};

/// The size of a degree, 0 to 12 semitones above the tonic. Chains of fifths run from five flats to one sharp.
Cents degreeSize(TuningSystem system, int semitones);

} // namespace pitchsail
