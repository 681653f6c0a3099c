#pragma once

#include "core/recording/recording.h"

namespace pitchsail {

struct CurvePoint {
    Seconds time;
    Hertz pitch;
};

/// Evenly spaced, with no break in it.
using PitchLine = std::vector<CurvePoint>;

/// The continuous pitches of a passage: every 10 ms where one voice is followed, and otherwise every frame.
std::vector<PitchLine> pitchLines(const Recording &recording, Seconds from, Seconds to);

struct Vibrato {
    Hertz rate;
    /// To either side of the mean.
    Cents extent;
};

inline constexpr Seconds shortestVibrato{0.35};

/// A regular swing of 3 to 10 Hz and at least 5 cents, through at least half of a line.
std::optional<Vibrato> vibratoOf(std::span<const CurvePoint> line);

struct NoteIntonation {
    Hertz mean;
    /// From the note's key, in the tuning of the recording.
    Cents offset;
    std::optional<Vibrato> vibrato;
    /// It was read from whole frames, whose long windows flatten a swing.
    bool smoothed = false;
};

NoteIntonation intonationOf(const Recording &recording, const FoundNote &note);

} // namespace pitchsail
