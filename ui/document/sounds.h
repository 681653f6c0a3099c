#pragma once

#include "core/interval/harmonic_series.h"
#include "ui/document/state.h"

namespace pitchsail {

/// The sound that the Recording workspace stands on: a file, a complex, or the example.
AudioSource sourceOf(const QString &path, const Complex &tones);

/// A synthesised note, with its harmonics measured from the sound like any other's.
NoteSound synthesisedNote(const IntervalNote &note);

/// A pitch such as "A4" or else the name of a file. Throws InputError if it is neither.
IntervalNote intervalNoteFrom(const QString &text, const Notation &notation);

/// The note of a file or a synthesised one. Throws InputError naming the file.
NoteSound soundOf(const IntervalNote &note, const Job &job = {});

/// A complex as it is played and saved: as loud as it can be without clipping.
Score scoreOf(const Complex &tones, Seconds duration);

} // namespace pitchsail
