#pragma once

#include "core/recording/recording.h"

#include <functional>

namespace pitchsail {

/// Takes a file's bytes piece by piece, so that a long one need not be held in memory.
using ByteSink = std::function<void(std::string_view)>;

/// CSV with a row a frame: `time_s`, then the amplitude of each cell under its name and frequency.
/// Cells above the Nyquist frequency are left empty.
void writeGridCsv(const Recording &recording, const ByteSink &sink);

/// MIREX multi-F0 text: a line a frame, with the centre time and then each pitch in hertz.
void writeMirexFrames(const Recording &recording, const ByteSink &sink);

void writeNotesCsv(const Recording &recording, const ByteSink &sink);

/// A standard MIDI file of one track, in which a tick is a millisecond.
void writeNotesMidi(const Recording &recording, const ByteSink &sink);

} // namespace pitchsail
