#pragma once

#include "core/units/notation.h"

#include <QString>

namespace pitchsail {

/// Notes of the grid, parted by spaces, commas or semicolons. Each is a name or a MIDI number.
/// Throws InputError naming one that is misspelt or off the grid.
std::vector<Note> parseNoteList(const QString &text, const Notation &notation);

} // namespace pitchsail
