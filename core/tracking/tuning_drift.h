#pragma once

#include "core/tracking/note_tracker.h"

namespace pitchsail {

/// A tuning that moves through a performance, as a choir's sinks.
struct Drift {
    /// The A4 at its start, within 50 cents of 440 Hz.
    Hertz opening = concertA;
    /// From that, a second apart.
    std::vector<Cents> course;

    Cents at(Seconds time) const;
};

/// Empty unless the notes keep to a scale of semitones that moves, and fit it much better than one that stays.
std::optional<Drift> driftOf(std::span<const FoundNote> notes);

/// That of the last note to start by this frame.
Cents driftAt(const Transcription &transcription, int frame);

} // namespace pitchsail
