#pragma once

#include "core/units/units.h"

#include <array>
#include <string>

namespace pitchsail {

/// The grid of Goodman, van Gemst and Tiňo, "A Geometric Framework for Pitch Estimation on Acoustic Musical Signals".
inline constexpr int gridColumns = 12;
inline constexpr int gridOctaves = 10;
inline constexpr int gridCells = gridColumns * gridOctaves;
inline constexpr Note lowestGridNote{12};   // C0
inline constexpr Note highestGridNote{131}; // B9

constexpr bool isOnGrid(Note note)
{
    return note >= lowestGridNote && note <= highestGridNote;
}
/// Cells are stored chromatically from C0.
constexpr int cellIndex(Note note)
{
    return note.midi - lowestGridNote.midi;
}
constexpr Note noteOfCell(int index)
{
    return lowestGridNote + index;
}

/// Throws InputError, naming the note, if it is off the grid.
void checkOnGrid(Note note);

/// δ^delta ω^omega, an element of ℤ12 × ℤ (Equation 3): δ moves one column on by fifths, ω one row up.
struct GridMove {
    int delta = 0;
    int omega = 0;

    constexpr GridMove inverse() const { return {-delta, -omega}; }
    /// Such as "ω⁻¹δ", or "1".
    std::string text() const;
    friend constexpr bool operator==(GridMove, GridMove) = default;
};

/// ν(i, j): a column of the circle of fifths from C, and a pitch height.
struct Cell {
    int column = 0;
    int height = 0;

    static constexpr Cell of(Note note) { return {modulo(7 * note.chroma(), gridColumns), note.octave()}; }
    constexpr Note note() const { return {12 * (height + 1) + modulo(7 * column, 12)}; }
    constexpr Cell moved(GridMove move) const
    {
        return {modulo(column + move.delta, gridColumns), height + move.omega};
    }
    friend constexpr bool operator==(Cell, Cell) = default;
};

constexpr Note moved(Note note, GridMove move)
{
    return Cell::of(note).moved(move).note();
}

/// The move from one note to another, by the shorter way round the cylinder.
GridMove moveBetween(Note from, Note to);

enum class Shape { Turnstile, Gamma };

/// Ψ, Equation 7: ⊢ from C to E, whose fifth stays in the same octave.
constexpr Shape shapeOf(Note note)
{
    return note.chroma() <= 4 ? Shape::Turnstile : Shape::Gamma;
}
const char *symbolOf(Shape shape);

inline constexpr int shapeParts = 4;

/// Equation 4: the moves to f0, f1, f2 and f3.
constexpr std::array<GridMove, shapeParts> movesOf(Shape shape)
{
    return {{{0, 0}, {0, 1}, {1, shape == Shape::Turnstile ? 1 : 2}, {0, 2}}};
}

/// A fundamental and its first three harmonics. They may lie above B9.
std::array<Note, shapeParts> partsOf(Note fundamental);

/// Equation 6: the notes that have this one as their f0, f1, f2 and f3.
std::array<Note, shapeParts> sourcesOf(Note harmonic);

/// Definition 4.0.1: the shapes of the column before this note's, and of its own. "ΓΓ", "Γ⊢" or "⊢Γ".
std::string configurationOf(Note note);

} // namespace pitchsail
