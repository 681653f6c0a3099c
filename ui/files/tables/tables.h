#pragma once

#include "core/complex/tone.h"
#include "core/recording/evaluation.h"
#include "core/support/number_text.h"
#include "core/units/notation.h"
#include "ui/document/overlay.h"
#include "ui/document/workspaces/hearing_settings.h"

#include <QStringList>

namespace pitchsail {

// The tables that users bring. Each reader throws InputError naming the row and the value.

/// What to tell the user of a table that was read.
struct TableReport {
    /// One sentence on what was understood.
    QString summary;
    /// Each column and row that was left out, and each choice between two readings. Empty for a plain table.
    QStringList notes;

    QString text() const { return (QStringList{summary} + notes).join(' '); }
};

struct ToneTable {
    Complex tones;
    TableReport report;
};

/// Columns for amplitude (or a level in dB or luts), frequency, and optionally phase.
ToneTable readToneTable(const QString &text, const ModelScale &scale, const Notation &notation = {});
ToneTable readToneFile(const QString &path, const ModelScale &scale, const Notation &notation = {});
/// The same, without the report.
Complex parseToneTable(const QString &text, const ModelScale &scale, const Notation &notation = {});
QString toneTableText(const Complex &tones);

/// "0.9,600,90": amplitude, frequency and optionally phase. Semicolons may part them, to allow decimal commas.
Tone parseTone(const QString &text, const ModelScale &scale, const Notation &notation = {});

/// Degrees, unless it has another unit or a π: "90", "90°", "1.57 rad", "0.25 cycles", "pi/2".
Phase parsePhase(const QString &text);

struct AnswerTable {
    std::vector<ClassAnswer> answers;
    TableReport report;
};

/// A column or a row of pitches, or a table with a column of them and optionally one of how many people gave each.
AnswerTable readAnswers(const QString &text, const Notation &notation = {});

struct PointTable {
    std::vector<OwnPoint> points;
    QStringList notes;
};

/// The first columns of numbers, under any headings or none, are x, y and optionally the error of y.
PointTable readPoints(const QString &text);

/// Columns `path` (from the table's own folder), `midi`, and optionally `instrument`.
std::vector<LabelledNote> loadIndex(const QString &path);
/// What to tell of such a table if its names are in a code page. Empty if there is nothing to tell.
QString codePageWarning(const QString &indexPath);

} // namespace pitchsail
