#pragma once

#include "core/complex/tone.h"
#include "core/recording/recording.h"

namespace pitchsail {

/// Why the estimator heard what it did in one frame.
struct Explanation {
    struct Part {
        int harmonic = 1;
        Note cell;
    };
    struct Accepted {
        Hertz pitch;
        Note note;
        /// The sounding cells that it accounts for.
        std::vector<Part> parts;
    };
    /// A candidate with a strong peak of its own that was not taken as a note.
    struct Rejected {
        Note note;
        double confidence = 0;
        int harmonic = 0;
        Note of;
    };
    std::vector<Accepted> accepted;
    std::vector<Rejected> rejected;
};

/// All of these need the recording's sound to have been kept.
Explanation explainMoment(const Recording &recording, int frame);

/// The partials at a moment, at most 64: all of them, or the harmonics of one pitch.
Complex partialsAt(const Recording &recording, Seconds time, std::optional<Hertz> ofPitch = {});

/// The frame of a passage in which Equation 16 is greatest.
int clearestFrame(const Recording &recording, int firstFrame, int endFrame);

/// What another method makes of a passage. Frames are counted from the start of the recording.
Transcription transcribePassage(const Recording &recording, Method method, int firstFrame, int endFrame);

} // namespace pitchsail
