#pragma once

#include "core/interval/interval_methods.h"

namespace pitchsail {

struct MelodyStep {
    Seconds onset;
    Seconds offset;
    Hertz measured;
    /// From the note before. Empty for the first.
    std::optional<IntervalReading> interval;
    Note rebuilt;
    /// From the rebuilt note before. The measured interval, rounded by itself, can be a semitone more or less.
    int semitones = 0;

    /// How far the measured interval ends above that of the rebuilt notes.
    Cents offBy() const { return interval ? interval->method1.size - Cents(100.0 * semitones) : Cents(0); }
};

/// Gerhard, Section 4: whole notes for a run of pitches, given the first. Rounding each interval by itself lets errors
/// pile up, so this finds the notes that best fit both the intervals and the key that the melody as a whole implies.
std::vector<Note> rebuildNotes(const std::vector<Hertz> &pitches, Note start);

/// The top line of a passage, with the interval into each. The sound must have been kept.
/// With no starting note, the melody starts on the note nearest to its first pitch.
std::vector<MelodyStep> melodyOf(const Recording &recording, Seconds from, Seconds to, std::optional<Note> start,
                                 const Job &job = {});

} // namespace pitchsail
