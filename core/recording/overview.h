#pragma once

#include "core/recording/recording.h"

namespace pitchsail {

/// What a picture needs to know of one note found.
struct NoteStanding {

    /// Its harmonics sound, and its own cell holds nothing that stands out.
    bool lacksFundamental = false;
};

/// The part of a note in which it is the highest that sounds, other than notes that only ring on.
using TopStretch = FoundNote;

/// What suits a picture of a whole recording.
struct Overview {
    /// One for each note of the transcription.
    std::vector<NoteStanding> notes;
    /// In order of time.
    std::vector<TopStretch> topLine;
    /// The octaves of all but a two-hundredth of the notes' time at each end. With no notes, those that hold the sound.
    int lowestOctave = 2;
    int highestOctave = 6;
    /// Against the loudest cell, a level that the fundamentals of nearly all the notes pass.
    Decibels threshold{-36};
};

Overview overviewOf(const Recording &recording);

} // namespace pitchsail
