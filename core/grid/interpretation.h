#pragma once

#include "core/grid/cell.h"

#include <bitset>
#include <span>
#include <vector>

namespace pitchsail {

/// A set of notes from C0 up to two octaves above the grid, where the harmonics of its top rows lie.
/// As the set of notes heard, it is an interpretation (Equation 1).
class NoteSet {
public:
    NoteSet() = default;
    explicit NoteSet(std::span<const Note> notes);

    bool contains(Note note) const { return fits(note) && m_bits[cellIndex(note)]; }
    void insert(Note note)
    {
        if (fits(note))
            m_bits[cellIndex(note)] = true;
    }
    void erase(Note note)
    {
        if (fits(note))
            m_bits[cellIndex(note)] = false;
    }
    int size() const { return static_cast<int>(m_bits.count()); }
    /// In rising order.
    std::vector<Note> notes() const;
    NoteSet without(const NoteSet &other) const;
    friend bool operator==(const NoteSet &, const NoteSet &) = default;

private:
    static constexpr int capacity = gridCells + 24;
    static bool fits(Note note) { return cellIndex(note) >= 0 && cellIndex(note) < capacity; }
    std::bitset<capacity> m_bits;
};

/// What these fundamentals sound: each with its first three harmonics.
NoteSet soundedBy(const NoteSet &fundamentals);

/// The naive algorithm: every cell of the grid that shows a whole ⊢ or Γ.
NoteSet naiveFundamentals(const NoteSet &heard);

/// Definition 5.0.1: cells that show a whole shape although nobody plays them.
NoteSet falseFundamentals(const NoteSet &fundamentals);

/// Section 9's simple algorithm. It goes through the candidates left to right and bottom to top (Equation 8),
/// and drops one if fundamentals already accepted supply two or more of its four parts.
NoteSet simpleFundamentals(const NoteSet &candidates);

/// Algorithm 1: drops each note that is neither a harmonic of a note kept nor shows a whole shape itself.
NoteSet withoutInharmonics(const NoteSet &heard);

} // namespace pitchsail
