#pragma once

#include "core/interval/harmonic_series.h"
#include "ui/document/state.h"

namespace pitchsail {

/// The sound that the Recording workspace stands on: a file, a generated sound, or the example.
AudioSource sourceOf(const RecordingState &state);

/// A synthesised note, with its harmonics measured from the sound like any other's.
NoteSound synthesisedNote(const IntervalNote &note);

/// A pitch such as "A4" or else the name of a file. Throws InputError if it is neither.
IntervalNote intervalNoteFrom(const QString &text, const Notation &notation);

/// The note of a file or a synthesised one. Throws InputError naming the file.
NoteSound soundOf(const IntervalNote &note, const Job &job = {});

} // namespace pitchsail
