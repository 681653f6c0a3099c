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
/// Where one voice is followed, there is a line every 10 ms.
void writeMirexFrames(const Recording &recording, const ByteSink &sink);

void writeNotesCsv(const Recording &recording, const ByteSink &sink);

/// A standard MIDI file of one track, in which a tick is a millisecond.
void writeNotesMidi(const Recording &recording, const ByteSink &sink);

/// In crotchets a minute.
inline constexpr double slowestTempo = 20;
inline constexpr double fastestTempo = 400;
/// Throws InputError, naming the limits.
void checkTempo(double beatsPerMinute);

/// The same notes at the same times for a notation program: in 4/4 at this tempo, with 480 ticks to the crotchet.
void writeNotesMidiAtTempo(const Recording &recording, double beatsPerMinute, const ByteSink &sink);
/// The same, with a bar that begins at this time of the recording. Any notes before it get whole bars of their own.
void writeNotesMidiFromBeat(const Recording &recording, double beatsPerMinute, Seconds firstBeat, const ByteSink &sink);

} // namespace pitchsail
