#include "core/grid/cell.h"

#include "core/support/message.h"
#include "core/units/notation.h"

namespace pitchsail {
namespace {

std::string power(const std::string &symbol, int exponent)
{
    constexpr std::array digits{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    if (exponent == 0 || exponent == 1)
        return exponent == 0 ? "" : symbol;
    std::string text = symbol;
    for (const char c : std::to_string(exponent))
        text += c == '-' ? "⁻" : digits[c - '0'];
    return text;
}

} // namespace

void checkOnGrid(Note note)
{
    if (!isOnGrid(note))
        throw InputError("%1 is off the grid, which runs from C0 to B9", {asciiName(note)});
}

std::string GridMove::text() const
{
    return *this == GridMove{} ? "1" : power("ω", omega) + power("δ", delta);
}

GridMove moveBetween(Note from, Note to)
{
    const Cell start = Cell::of(from);
    const Cell end = Cell::of(to);
    return {modulo(end.column - start.column + 6, gridColumns) - 6, end.height - start.height};
}

const char *symbolOf(Shape shape)
{
    return shape == Shape::Turnstile ? "⊢" : "Γ";
}

std::array<Note, shapeParts> partsOf(Note fundamental)
{
    std::array<Note, shapeParts> parts;
    std::ranges::transform(movesOf(shapeOf(fundamental)), parts.begin(),
                           [&](GridMove move) { return moved(fundamental, move); });
    return parts;
}

std::array<Note, shapeParts> sourcesOf(Note harmonic)
{
    // Only f2 changes column, and it is the shape of the column before that says how.
    std::array<Note, shapeParts> sources;
    std::ranges::transform(movesOf(shapeOf(moved(harmonic, {-1, 0}))), sources.begin(),
                           [&](GridMove move) { return moved(harmonic, move.inverse()); });
    return sources;
}

std::string configurationOf(Note note)
{
    return std::string(symbolOf(shapeOf(moved(note, {-1, 0})))) + symbolOf(shapeOf(note));
}

} // namespace pitchsail
