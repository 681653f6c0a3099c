#pragma once

#include "core/estimators/estimator.h"

#include <optional>

namespace pitchsail {

struct FoundNote {
    int firstFrame = 0;
    int endFrame = 0; ///< one past the last
    Hertz pitch;      ///< the median over the note
    Decibels level;   ///< at its loudest
    /// How far the tuning has moved by then, in a performance that sinks or rises.
    Cents drift;

    Seconds onset() const { return timeOfFrame(std::max(0.0, firstFrame - 0.5)); }
    Seconds offset() const { return timeOfFrame(endFrame - 0.5); }
    bool soundsAt(int frame) const { return frame >= firstFrame && frame < endFrame; }
    static constexpr auto releasedMembers()
    {
        return std::tuple(&FoundNote::firstFrame, &FoundNote::endFrame, &FoundNote::pitch, &FoundNote::level);
    }
};

struct Transcription {
    /// In order of onset, then pitch.
    std::vector<FoundNote> notes;
    /// The pitch of each note in each of its frames and a few that lead in to it, in order of frame, then pitch.
    std::vector<Detection> pitches;

    std::span<const Detection> pitchesAt(int frame) const;
    std::vector<FoundNote> notesAt(int frame) const;
};

/// Joins detections, in order of frame, into contours; bridges short gaps; drops blips; and cuts the contours into
/// notes where the pitch steps or the note is struck again.
Transcription trackNotes(std::span<const Detection> detections);

/// The pitch with the most evidence in a sound that holds one note. With `lowestOnly`, each frame has one vote,
/// for its lowest pitch: the paper's assumption that there are no undertones.
std::optional<Hertz> dominantPitch(const Transcription &transcription, bool lowestOnly);

} // namespace pitchsail
