#pragma once

#include "core/hearing/excitation.h"

namespace pitchsail {

// Terhardt, Stoll and Seewann (1982), without their small shifts of pitch with level.

/// The virtual pitches of partials, each with its weight, the heaviest first.
PitchGuesses virtualPitches(const std::vector<SpectralLine> &partials);

/// Those, in competition with the partials' own pitches at half their weight. Any under 0.1 is dropped.
PitchGuesses terhardtPitches(const std::vector<SpectralLine> &partials);

/// The level of the faintest sine that is heard in silence, in dB SPL, by Terhardt's (1979) formula.
Decibels thresholdInQuiet(Hertz frequency);

} // namespace pitchsail
