#pragma once

#include "core/units/units.h"

#include <string>

namespace pitchsail {

enum class NoteLanguage { English, German, FixedDo };
/// Middle C is C4 with numbers, and c′ for Helmholtz.
enum class OctaveNaming { Numbers, Helmholtz };
enum class PitchUnit { InHertz, InNotes, InMidi, InAbsoluteCents };

inline constexpr Hertz lowestA4{300};
inline constexpr Hertz highestA4{600};

/// How the user names and counts pitches.
struct Notation {
    Hertz a4 = concertA;
    NoteLanguage language = NoteLanguage::English;
    PitchUnit unit = PitchUnit::InHertz;
    bool flats = false;
    int middleCOctave = 4;
    OctaveNaming octaves = OctaveNaming::Numbers;

    friend bool operator==(const Notation &, const Notation &) = default;
};

std::string chromaName(int chroma, const Notation &notation);
int octaveNumber(Note note, const Notation &notation);
/// For an axis of octaves: the number, or Helmholtz's name for the C that starts the note's octave.
std::string octaveName(Note note, const Notation &notation);
std::string noteName(Note note, const Notation &notation);
/// A name without an octave, such as "D♭", put in the octave of a note: "D♭4" or "d♭′".
std::string nameInOctave(const std::string &chroma, Note note, const Notation &notation);

/// Scientific pitch in ASCII, such as "C#4", for files and JSON.
std::string asciiName(Note note);

/// "+14 ¢" or "−3.9 ¢".
std::string centsText(Cents interval, int decimals = 0);

/// "C♯5 +14 ¢", or the name alone within half a cent.
std::string noteWithCents(Hertz pitch, const Notation &notation);

/// A pitch with its unit, in a form that parsePitch reads back.
std::string pitchText(Hertz pitch, PitchUnit unit, const Notation &notation);

} // namespace pitchsail
