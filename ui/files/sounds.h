#pragma once

#include "core/interval/harmonic_series.h"
#include "ui/document/state.h"

namespace pitchsail {

/// Track 0 is the first that has sound.
AudioSource sourceOf(const QString &path, int track);
/// The sound that the Recording workspace stands on: a file, a generated sound, or the example.
AudioSource sourceOf(const RecordingState &state);

/// A pitch such as "A4" or else the name of a file. Throws InputError if it is neither.
IntervalNote intervalNoteFrom(const QString &text, const Notation &notation);

/// In lower case. A file that is named is known by its content, but these pick the recordings out of a folder.
const QStringList &soundSuffixes();

} // namespace pitchsail
