#pragma once

#include "core/analysis/tuning.h"
#include "core/tracking/note_tracker.h"

namespace pitchsail {

/// A note counts by its length, up to 1 for about a second.
inline TuningEvidence tuningOfNote(const FoundNote &note)
{
    const double weight = std::min((note.endFrame - note.firstFrame) / 40.0, 1.0);
    return {
        .direction = std::polar(weight, turn * midiOf(note.pitch)), .weight = weight, .squaredWeight = squared(weight)};
}

/// Where within the semitone the notes lie. Vibrato cannot pull this, as it does the
/// peaks of a spectrum, which gather at its turning points.
inline TuningEvidence tuningOfNotes(const Transcription &transcription)
{
    TuningEvidence evidence;
    for (const FoundNote &note : transcription.notes)
        evidence.add(tuningOfNote(note));
    return evidence;
}

} // namespace pitchsail
