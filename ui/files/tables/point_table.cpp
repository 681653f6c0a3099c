#include "ui/files/tables/table_reader.h"
#include "ui/files/tables/tables.h"
#include "ui/text/i18n.h"

#include <QRegularExpression>

namespace pitchsail {

namespace {

/// The numbers are taken in the units of the axes.
QString withoutUnit(QString cell)
{
    static const QRegularExpression unit(R"((?<=\d)\s*(?:Hz|dB|m?s|cents?|[%¢°])\s*$)");
    return cell.remove(unit);
}

bool looksNumeric(const QString &cell)
{
    static const QRegularExpression number(R"(^\s*[-+−±]?\s*[.,]?\d[\d.,'’\s\xA0\x{202F}]*(?:[eE][-+]?\d+)?\s*$)");
    return withoutUnit(cell).contains(number);
}

bool holdsAPoint(const TableRow &row)
{
    return std::ranges::count_if(row.cells, looksNumeric) >= 2;
}

bool isMissing(const QString &cell)
{
    static const QStringList marks{"", "na", "n/a", "#n/a", "nan", "-", "–", "?", "null", "--undefined--"};
    return marks.contains(cell.trimmed().toLower());
}

/// By the delimiter that parts the most rows into numbers. A comma comes late, as it may be a decimal mark.
std::pair<std::vector<TableRow>, QChar> rowsOfPoints(const QString &text)
{
    std::pair<std::vector<TableRow>, QChar> best;
    for (const QChar delimiter : QString("\t;| ,")) {
        const bool commasEndCells = delimiter == ' ' && text.contains(QRegularExpression(R"(\d ?, )"));
        try {
            std::vector<TableRow> rows =
                commasEndCells ? std::vector<TableRow>() : splitRows(text, delimiter, Overlay::mostEntries + 100);
            if (std::ranges::count_if(rows, holdsAPoint) > std::ranges::count_if(best.first, holdsAPoint))
                best = {std::move(rows), delimiter};
        } catch (const InputError &) {
            if (best.first.empty() && delimiter == ',')
                throw;
        }
    }
    if (best.first.empty())
        refuse("it has no row with two numbers, for x and y");
    return best;
}

DecimalMark markAmong(const Table &table, QChar delimiter)
{
    static const QRegularExpression decimalComma(R"(,(\d{1,2}|\d{4,})([eE].*)?\s*$|^\s*[-−]?0,|\.\d{3},)");
    bool hasComma = false;
    bool hasPoint = false;
    for (const TableRow &row : table.rows) {
        for (const QString &cell : row.cells) {
            if (looksNumeric(cell) && cell.contains(decimalComma))
                return DecimalMark::Comma;
            hasComma = hasComma || (looksNumeric(cell) && cell.contains(','));
            hasPoint = hasPoint || (looksNumeric(cell) && cell.contains('.'));
        }
    }
    return hasComma && !hasPoint && delimiter != ',' ? DecimalMark::Unknown : DecimalMark::Point;
}

/// Names, and the row numbers that R and pandas write under no heading, are passed over.
std::vector<int> placesOfNumbers(const Table &table)
{
    std::vector<int> places;
    for (int place = 0; place < table.width() && places.size() < 3; ++place) {
        const bool countsRows = place == 0 && table.width() > 2 && !table.header.isEmpty() && table.header[0].isEmpty();
        if (!countsRows && std::ranges::any_of(table.filledCells(place), looksNumeric))
            places.push_back(place);
    }
    places.resize(3, -1);
    return places;
}

} // namespace

PointTable readPoints(const QString &text)
{
    if (text.size() > largestTable)
        refuse("it is larger than the limit of %1 MB", largestTable >> 20);
    auto [rows, delimiter] = rowsOfPoints(text);
    const auto first = std::ranges::find_if(rows, holdsAPoint);
    Table table{.rows = {first, rows.end()}};
    if (first != rows.begin()) {
        table.header = std::prev(first)->cells;
        table.noteTitles({rows.begin(), std::prev(first)});
    }
    std::erase_if(table.rows, [&](const TableRow &row) { return row.cells == table.header; });
    if (countOf(table.rows) > Overlay::mostEntries)
        refuse("it has more than the limit of %1 points", Overlay::mostEntries);
    table.mark = markAmong(table, delimiter);
    table.places = placesOfNumbers(table);
    table.noteUnusedColumns();
    PointTable read;
    std::vector<TableRow> unfilled;
    for (const TableRow &row : table.rows) {
        const auto number = [&](int column) {
            const QString cell = withoutUnit(table.cell(row, column)).remove(u'±');
            const std::optional<double> value =
                blaming(rowInWords(row), [&] { return parseNumber(cell.toStdString(), table.mark); });
            if (!value || std::abs(*value) > 1e15)
                refuse("%1 has %2 where a number was expected", rowInWords(row), quoted(cell));
            return *value;
        };
        if (!table.header.isEmpty() && row.cells.size() > table.header.size() && delimiter == ',')
            refuse("%1 has more values than there are headings. With decimal commas, put semicolons between them",
                   rowInWords(row));
        if (isMissing(table.cell(row, 0)) || isMissing(table.cell(row, 1))) {
            unfilled.push_back(row);
            continue;
        }
        read.points.push_back({.x = number(0), .y = number(1), .error = isMissing(table.cell(row, 2)) ? 0 : number(2)});
        if (read.points.back().error < 0)
            refuse("%1 has an error of %2, and an error cannot be negative", rowInWords(row), read.points.back().error);
    }
    if (read.points.empty())
        refuse("it has no row with two numbers, for x and y");
    read.notes = table.notes;
    if (!unfilled.empty())
        read.notes << i18n("Left out for want of a value: %1.", rowsInWords(unfilled));
    return read;
}

} // namespace pitchsail
