#pragma once

#include "core/recording/recording_export.h"

namespace pitchsail {

/// The notes as a TextGrid in Praat's long text form. Notes that overlap go to further tiers.
void writeNotesTextGrid(const Recording &recording, const ByteSink &sink);

/// A PitchTier holds one pitch at a time: that of the voice, if one is followed, and otherwise the loudest.
void writePitchTier(const Recording &recording, const ByteSink &sink);

/// The notes as Audacity's labels: start, end and name, with tabs between.
void writeAudacityLabels(const Recording &recording, const ByteSink &sink);

} // namespace pitchsail
