#include "core/units/notation.h"

#include "core/support/number_text.h"

#include <array>

namespace pitchsail {
namespace {

using ChromaNames = std::array<const char *, 12>;

/// For each language, with sharps and then with flats.
constexpr std::array<ChromaNames, 6> chromaNames{{
    {"C", "C♯", "D", "D♯", "E", "F", "F♯", "G", "G♯", "A", "A♯", "B"},
    {"C", "D♭", "D", "E♭", "E", "F", "G♭", "G", "A♭", "A", "B♭", "B"},
    {"C", "Cis", "D", "Dis", "E", "F", "Fis", "G", "Gis", "A", "Ais", "H"},
    {"C", "Des", "D", "Es", "E", "F", "Ges", "G", "As", "A", "B", "H"},
    {"Do", "Do♯", "Re", "Re♯", "Mi", "Fa", "Fa♯", "Sol", "Sol♯", "La", "La♯", "Si"},
    {"Do", "Re♭", "Re", "Mi♭", "Mi", "Fa", "Sol♭", "Sol", "La♭", "La", "Si♭", "Si"},
}};

/// The mark below is not a plain comma, which would read as a separator in lists and tables.
std::string helmholtzName(std::string chroma, int octave)
{
    if (octave <= 2) {
        for (; octave < 2; ++octave)
            chroma += "͵";
        return chroma;
    }
    constexpr std::array fewPrimes{"", "′", "″", "‴"};
    constexpr std::array raised{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    chroma = lowerCase(chroma);
    if (octave <= 6)
        return chroma + fewPrimes[octave - 3];
    for (const char digit : std::to_string(octave - 3))
        chroma += raised[digit - '0'];
    return chroma;
}

} // namespace

std::string chromaName(int chroma, const Notation &notation)
{
    return chromaNames[2 * static_cast<int>(notation.language) + (notation.flats ? 1 : 0)][modulo(chroma, 12)];
}

int octaveNumber(Note note, const Notation &notation)
{
    return note.octave() + notation.middleCOctave - 4;
}

std::string octaveName(Note note, const Notation &notation)
{
    return nameInOctave(notation.octaves == OctaveNaming::Helmholtz ? chromaName(0, notation) : "", note, notation);
}

std::string noteName(Note note, const Notation &notation)
{
    return nameInOctave(chromaName(note.chroma(), notation), note, notation);
}

std::string nameInOctave(const std::string &chroma, Note note, const Notation &notation)
{
    return notation.octaves == OctaveNaming::Helmholtz ? helmholtzName(chroma, note.octave())
                                                       : chroma + std::to_string(octaveNumber(note, notation));
}

std::string asciiName(Note note)
{
    constexpr ChromaNames names{"C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B"};
    return names[note.chroma()] + std::to_string(note.octave());
}

std::string centsText(Cents interval, int decimals)
{
    const std::string size = fixedText(abs(interval).value(), decimals);
    if (size.find_first_not_of("0.") == std::string::npos)
        return size + " ¢";
    return (interval < Cents(0) ? "−" : "+") + size + " ¢";
}

std::string noteWithCents(Hertz pitch, const Notation &notation)
{
    const Note note = nearestNote(pitch, notation.a4);
    const Cents offset = centsBetween(note.frequency(notation.a4), pitch);
    return noteName(note, notation) + (abs(offset) < Cents(0.5) ? "" : " " + centsText(offset));
}

std::string pitchText(Hertz pitch, PitchUnit unit, const Notation &notation)
{
    switch (unit) {
    case PitchUnit::InNotes:
        return noteWithCents(pitch, notation);
    case PitchUnit::InMidi:
        return fixedText(midiOf(pitch), 2) + " midi";
    case PitchUnit::InAbsoluteCents:
        return fixedText(absoluteCents(pitch).value(), 0) + " abs";
    case PitchUnit::InHertz:
        break;
    }
    return shortText(pitch.value()) + " Hz";
}

} // namespace pitchsail
