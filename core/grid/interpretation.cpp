#include "core/grid/interpretation.h"

namespace pitchsail {
namespace {

bool showsShape(const NoteSet &heard, Note note)
{
    return heard.contains(note) && std::ranges::all_of(partsOf(note), [&](Note part) { return heard.contains(part); });
}

bool hasSourceIn(const NoteSet &notes, Note note)
{
    return std::ranges::any_of(sourcesOf(note), [&](Note source) { return notes.contains(source); });
}

} // namespace

NoteSet::NoteSet(std::span<const Note> notes)
{
    for (const Note note : notes)
        insert(note);
}

std::vector<Note> NoteSet::notes() const
{
    std::vector<Note> list;
    list.reserve(m_bits.count());
    for (int index = 0; index < capacity; ++index) {
        if (m_bits[index])
            list.push_back(noteOfCell(index));
    }
    return list;
}

NoteSet NoteSet::without(const NoteSet &other) const
{
    NoteSet rest = *this;
    rest.m_bits &= ~other.m_bits;
    return rest;
}

NoteSet soundedBy(const NoteSet &fundamentals)
{
    NoteSet heard;
    for (const Note fundamental : fundamentals.notes()) {
        for (const Note part : partsOf(fundamental))
            heard.insert(part);
    }
    return heard;
}

NoteSet naiveFundamentals(const NoteSet &heard)
{
    NoteSet found;
    for (int index = 0; index < gridCells; ++index) {
        if (showsShape(heard, noteOfCell(index)))
            found.insert(noteOfCell(index));
    }
    return found;
}

NoteSet falseFundamentals(const NoteSet &fundamentals)
{
    return naiveFundamentals(soundedBy(fundamentals)).without(fundamentals);
}

NoteSet simpleFundamentals(const NoteSet &candidates)
{
    NoteSet accepted;
    NoteSet supplied;
    for (int index = 0; index < gridCells; ++index) {
        const Note note = Cell{index % gridColumns, index / gridColumns}.note();
        if (!candidates.contains(note))
            continue;
        const std::array<Note, shapeParts> parts = partsOf(note);
        if (std::ranges::count_if(parts, [&](Note part) { return supplied.contains(part); }) >= 2)
            continue;
        accepted.insert(note);
        for (const Note part : parts)
            supplied.insert(part);
    }
    return accepted;
}

NoteSet withoutInharmonics(const NoteSet &heard)
{
    // The paper misprints φ1 as ν(i, j), and tests the shape of the column before for φ2.
    NoteSet kept;
    for (const Note note : heard.notes()) {
        if (hasSourceIn(kept, note) || showsShape(heard, note))
            kept.insert(note);
    }
    return kept;
}

} // namespace pitchsail
