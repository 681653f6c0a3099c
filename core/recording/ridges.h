#pragma once

#include "core/recording/pooled_grid.h"

namespace pitchsail {

/// A partial at one moment, and whose it is.
struct Ridge {
    /// The index of its cell, and how many semitones above that cell it lies.
    int cell = 0;
    float offset = 0;
    /// Of the loudest.
    float share = 0;
    /// Its place among the transcription's notes, and which harmonic of that note it is. That is 0 if it is nobody's.
    int note = -1;
    int harmonic = 0;
};

/// Higher harmonics lie too close together for the grid to part them.
inline constexpr int mostOwnedHarmonics = 16;

struct RidgeRange {
    int firstCell = 0;
    int endCell = gridCells;
    float faintest = 0;
    friend bool operator==(const RidgeRange &, const RidgeRange &) = default;
};

/// For each column, by rising cell. A ridge that several notes share goes to the one of which it is the lowest
/// harmonic.
std::vector<std::vector<Ridge>> ridgesOf(const PooledGrid &pooled, const Recording &recording, const RidgeRange &range);

/// Which harmonic lies so many semitones above a fundamental, to about a quarter tone. 0 if none does.
int harmonicAt(float semitones);

/// The pitch of a note in one of its frames, with its vibrato or its glide.
Hertz pitchOfNoteAt(const Transcription &transcription, const FoundNote &note, int frame);

} // namespace pitchsail
