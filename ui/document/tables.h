#pragma once

#include "core/complex/tone.h"
#include "core/recording/evaluation.h"
#include "core/support/number_text.h"
#include "core/units/notation.h"
#include "ui/document/workspaces/hearing_settings.h"

#include <QString>

namespace pitchsail {

// The tables that users bring. Each reader throws InputError naming the row and the value.

/// Columns for amplitude (or a level in dB or luts), frequency, and optionally phase.
Complex parseToneTable(const QString &text, const ModelScale &scale, const Notation &notation = {});
Complex loadToneTable(const QString &path, const ModelScale &scale, const Notation &notation = {});
QString toneTableText(const Complex &tones);

/// "0.9,600,90": amplitude, frequency and optionally phase. Semicolons may part them, to allow decimal commas.
Tone parseTone(const QString &text, const ModelScale &scale, const Notation &notation = {});

/// Degrees, unless it says "rad" or has a π: "90", "90°", "1.57 rad", "pi/2".
Phase parsePhase(const QString &text, DecimalMark mark = DecimalMark::Unknown, bool inRadians = false);

/// A column of pitches, or a table with a column `answer` and optionally `people`. Empty answers are passed over.
std::vector<ClassAnswer> parseAnswers(const QString &text, const Notation &notation = {});

/// Columns `path` (from the table's own folder), `midi`, and optionally `instrument`.
std::vector<LabelledNote> loadIndex(const QString &path);
/// What to tell of such a table if its names are in a code page. Empty if there is nothing to tell.
QString codePageWarning(const QString &indexPath);

} // namespace pitchsail
