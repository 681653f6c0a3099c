#pragma once

#include "ui/document/overlay.h"

namespace pitchsail {

// Each throws InputError naming the file.

/// The author's own points. `notes` gains what was left out of the table.
Overlay pointsFromFile(const QString &path, QStringList &notes);

/// Words from a TextGrid or from Audacity's labels, or the curve of a PitchTier. Empty for any other file.
/// A tier is given by its name or its number. With none, it is the first that has a text.
std::optional<Overlay> marksFromFile(const QString &path, const QString &tier, QStringList &notes);

} // namespace pitchsail
