#include "ui/document/tables.h"

#include "core/units/pitch_parser.h"
#include "ui/document/files.h"
#include "ui/document/table_reader.h"
#include "ui/document/text.h"
#include "ui/document/text_decoding.h"

#include <QDir>
#include <QRegularExpression>

namespace pitchsail {
namespace {

bool takeUnit(QString &text, const QStringList &units)
{
    for (const QString &unit : units) {
        if (text.endsWith(unit, Qt::CaseInsensitive)) {
            text = text.chopped(unit.size()).trimmed();
            return true;
        }
    }
    return false;
}

double amplitudeIn(const QString &cell, const QStringList &heading, DecimalMark mark, Hertz frequency,
                   const ModelScale &scale)
{
    QString text = cell;
    const bool decibels = takeUnit(text, {"dbfs", "db"}) || heading.contains("db") || heading.contains("dbfs");
    const bool luts = takeUnit(text, {"luts", "lut"}) || heading.contains("luts") || heading.contains("loudness");
    const bool hundredths = takeUnit(text, {"%"}) || heading.contains("%");
    const std::optional<double> value = parseNumber(text.toStdString(), mark);
    if (!value)
        refuse("the amplitude %1 is not a number from 0 to %2", quoted(cell), largestAmplitude);
    if (decibels)
        return amplitudeRatio(Decibels(*value));
    if (luts)
        return scale.amplitudeFor(Luts(*value), frequency);
    return hundredths ? *value / 100 : *value;
}

Tone toneIn(const QStringList &cells, const QList<QStringList> &headings, DecimalMark mark, const ModelScale &scale,
            const Notation &notation)
{
    Tone tone;
    if (const std::optional<double> number = parseNumber(cells[1].toStdString(), mark)) {
        tone.frequency = headings[1].contains("midi") ? hertzOfMidi(*number)
                                                      : Hertz(*number * (headings[1].contains("khz") ? 1000 : 1));
        checkTone(tone, scale);
    } else {
        tone.frequency = parsePitch(cells[1].toStdString(), notation, mark);
    }
    tone.amplitude = amplitudeIn(cells[0], headings[0], mark, tone.frequency, scale);
    if (!cells[2].isEmpty())
        tone.phase = parsePhase(cells[2], mark, headings[2].contains("rad") || headings[2].contains("radians"));
    checkTone(tone, scale);
    return tone;
}

Note labelIn(const QString &cell, DecimalMark mark)
{
    const std::optional<double> number = parseNumber(cell.toStdString(), mark);
    if (!number)
        return parseNote(cell.toStdString());
    if (*number != std::floor(*number) || *number < 0 || *number > highestGridNote.midi)
        refuse("%1 is not a MIDI note number, a whole number from 0 to 131", quoted(cell));
    return {nearestInt(*number)};
}

/// One answer a line, in its last cell. Lines before the first pitch are a title, as is a column's letter.
std::vector<TableRow> answerRows(const QString &lines)
{
    static const QRegularExpression digit("\\d");
    static const QRegularExpression columnLetter(R"(^[A-H]\n\d)");
    std::vector<TableRow> rows;
    for (int line = 1; const QString &row : lines.split('\n')) {
        QString cell = row.section('\t', -1).section(';', -1).trimmed();
        if (cell.startsWith('"') && cell.endsWith('"'))
            cell = cell.mid(1, cell.size() - 2).replace("\"\"", "\"");
        const bool named = isHelmholtzName(cell.toStdString()); // in which a quotation mark is two primes
        if (!named)
            cell = cell.remove('"').trimmed();
        const bool opens = cell.contains(digit) || (named && (line > 1 || !lines.contains(columnLetter)));
        if (!cell.startsWith("# ") && (!rows.empty() || opens))
            rows.push_back({.line = line, .cells = {cell, {}}});
        ++line;
    }
    return rows;
}

Table readIndexTable(const QByteArray &bytes)
{
    return readTable(decodeText(bytes), {{.names = {"path", "file", "filename"}, .numeric = false},
                                         {.names = {"midi", "note"}},
                                         {.names = {"instrument"}, .required = false, .numeric = false},
                                         {.names = {"technique"}, .required = false, .numeric = false}});
}

bool namesLookWestern(const Table &table)
{
    return std::ranges::all_of(table.rows,
                               [](const TableRow &row) { return looksWestern(row.cells.first(3).join(' ')); });
}

/// Replaces each name that cannot be read, keeping different ones apart.
void nameInstrumentsByRow(Table &table)
{
    std::map<QString, int> firstRows;
    for (TableRow &row : table.rows) {
        if (QString &name = row.cells[2]; name.toUtf8().size() != name.size())
            name = i18n("instrument of row %1", firstRows.try_emplace(name, row.line).first->second);
    }
}

} // namespace

Phase parsePhase(const QString &text, DecimalMark mark, bool inRadians)
{
    QString plain = qStringOf(plainText(text.toStdString()));
    inRadians = takeUnit(plain, {"radians", "rad"}) || (!takeUnit(plain, {"degrees", "deg", "°", "º"}) && inRadians);
    static const QRegularExpression withPi(R"(^(-?)([\d.,]*)\s*\*?\s*(?:π|pi)\s*(?:/\s*([1-9]\d{0,5}))?$)",
                                           QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = withPi.match(plain);
    if (match.hasMatch())
        plain = match.captured(1) + (match.captured(2).isEmpty() ? "1" : match.captured(2));
    const std::optional<double> value = parseNumber(plain.toStdString(), mark);
    if (!value)
        refuse("the phase %1 is not an angle; try one such as 90, 90° or pi/2", quoted(text));
    if (match.hasMatch())
        return Phase(180 * *value / std::max(1, match.captured(3).toInt()));
    return inRadians ? phaseFromRadians(*value) : Phase(*value);
}

Complex parseToneTable(const QString &text, const ModelScale &scale, const Notation &notation)
{
    const Table table = readTable(
        text,
        {{{"amplitude", "amplitudes", "amp", "ampl", "level", "loudness", "magnitude", "gain", "luts", "a"}},
         {{"frequency", "frequencies", "freq", "frequenz", "fréquence", "pitch", "hz", "khz", "note", "midi", "f"}},
         {{"phase", "phases", "angle", "phi", "φ", "degrees", "deg", "p"}, false}});
    checkToneCount(countOf(table.rows));
    Complex tones;
    for (const TableRow &row : table.rows)
        tones.push_back(blaming(i18n("row %1", row.line),
                                [&] { return toneIn(row.cells, table.headings, table.mark, scale, notation); }));
    return tones;
}

Complex loadToneTable(const QString &path, const ModelScale &scale, const Notation &notation)
{
    return blaming(path, [&] { return parseToneTable(decodeText(readFile(path, largestTable)), scale, notation); });
}

std::vector<ClassAnswer> parseAnswers(const QString &text, const Notation &notation)
{
    static const QStringList headings{"answer", "answers", "pitch", "frequency", "match", "hz", "note"};
    static const QRegularExpression lineEnd("\r\n?");
    static const QRegularExpression heading("(^|[\n\t;,\"])[^\\d\n\t;,]*\\b(" + headings.join('|') + ")\\b",
                                            QRegularExpression::CaseInsensitiveOption);
    if (text.size() > largestTable)
        refuse("The answers are larger than the limit of %1 MB", largestTable >> 20);
    // A spreadsheet's total is nobody's answer, nor are its empty cells; but the commas of "Fis," are Helmholtz's.
    static const QRegularExpression notAnswers(R"(^[" ]*(total|sum|mean|average|median)\b.*$|^```.*$|)"
                                               R"(^(?-i)[A-H](is|e?s|[#b♯♭])?,+$(*SKIP)(*FAIL)|,+$)",
                                               QRegularExpression::CaseInsensitiveOption
                                                   | QRegularExpression::MultilineOption);
    static const QRegularExpression delimiter("[\t;,]");
    const QString lines = QString(text).remove(QChar::ByteOrderMark).replace(lineEnd, "\n").remove(notAnswers);
    const QStringList opening = lines.left(2000).split('\n');
    Table table;
    if (std::ranges::any_of(opening, [](const QString &line) {
            return line.contains(heading) && line.contains(delimiter) && !line.endsWith('?');
        })) {
        table = readTable(lines, {{.names = headings}, {.names = {"people", "hands", "count"}, .required = false}});
    } else {
        table.rows = answerRows(lines);
    }
    std::vector<ClassAnswer> answers;
    for (const TableRow &row : table.rows) {
        if (row.cells[0].isEmpty())
            continue;
        answers.push_back(blaming(i18n("Row %1 of the answers", row.line), [&] {
            const Hertz pitch = parsePitch(row.cells[0].toStdString(), notation, table.mark);
            return ClassAnswer{
                .pitch = pitch,
                .people = row.cells[1].isEmpty() ? 1 : wholeNumberFrom(i18n("The number of people"), row.cells[1]),
                .source = AnswerSource::Pasted};
        }));
    }
    if (answers.empty())
        refuse("There are no answers to paste. Copy a column of pitches, such as 200 or G3, one on each line");
    return answers;
}

QString toneTableText(const Complex &tones)
{
    QString text = csvLine({"amplitude", "frequency_hz", "phase_deg"});
    for (const Tone &tone : tones)
        text += csvLine({qStringOf(exactText(tone.amplitude)), qStringOf(exactText(tone.frequency.value())),
                         qStringOf(exactText(tone.phase.value()))});
    return text;
}

Tone parseTone(const QString &text, const ModelScale &scale, const Notation &notation)
{
    return blaming(i18n("the tone %1", quoted(text)), [&] {
        QStringList cells = text.split(text.contains(';') ? ';' : ',');
        if (cells.size() < 2 || cells.size() > 3)
            refuse("write amplitude, frequency and phase, such as 0.9,600,90");
        cells.resize(3);
        for (QString &cell : cells)
            cell = cell.trimmed();
        return toneIn(cells, {{}, {}, {}}, DecimalMark::Unknown, scale, notation);
    });
}

QString codePageWarning(const QString &indexPath)
{
    if (!QFileInfo(indexPath).isFile()) // a pipe cannot be read twice
        return {};
    const QByteArray bytes = blaming(indexPath, [&] { return readFile(indexPath, largestTable); });
    if (!isInCodePage(bytes))
        return {};
    const Table table = blaming(indexPath, [&] { return readIndexTable(bytes); });
    if (!namesLookWestern(table))
        return i18n("%1 is in a code page that it does not name, so its instruments go by their rows, and files with "
                    "such letters in their names will not be found. Save it as UTF-8.",
                    indexPath);
    const auto isAscii = [](const TableRow &row) {
        const QString names = row.cells.join(' ');
        return names.toUtf8().size() == names.size();
    };
    return std::ranges::all_of(table.rows, isAscii)
               ? QString()
               : i18n("%1 is not in UTF-8, and was read as Windows-1252. If a name looks wrong, save it as UTF-8.",
                      indexPath);
}

std::vector<LabelledNote> loadIndex(const QString &path)
{
    const QDir folder = QFileInfo(path).dir();
    return blaming(path, [&] {
        const QByteArray bytes = readFile(path, largestTable);
        Table table = readIndexTable(bytes);
        if (isInCodePage(bytes) && !namesLookWestern(table))
            nameInstrumentsByRow(table);
        std::vector<LabelledNote> notes;
        for (const TableRow &row : table.rows) {
            QString file = folder.filePath(row.cells[0]);
            if (!QFileInfo::exists(file))
                file.replace('\\', '/'); // an index written on Windows
            const Note label = blaming(i18n("row %1", row.line), [&] { return labelIn(row.cells[1], table.mark); });
            notes.push_back(
                {nativePath(file), label, row.cells[2].toStdString(), row.line, row.cells[3].toStdString()});
        }
        return notes;
    });
}

} // namespace pitchsail
