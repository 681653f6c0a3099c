#pragma once

#include "core/recording/recording.h"

namespace pitchsail {

/// What a picture needs to know of one note found.
struct NoteStanding {
    /// It is the highest note for most of its length.
    bool inTopLine = false;
    /// Its harmonics sound, and its own cell holds nothing that stands out.
    bool lacksFundamental = false;
};

/// What suits a picture of a whole recording.
struct Overview {
    /// One for each note of the transcription.
    std::vector<NoteStanding> notes;
    /// The octaves of all but a hundredth of the notes' time. With no notes, those that hold the sound.
    int lowestOctave = 2;
    int highestOctave = 6;
    /// Against the loudest cell, a level that the fundamentals of nearly all the notes pass.
    Decibels threshold{-36};
};

Overview overviewOf(const Recording &recording);

} // namespace pitchsail
