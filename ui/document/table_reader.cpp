#include "ui/document/table_reader.h"

#include "ui/document/text.h"

#include <QRegularExpression>

namespace pitchsail {
namespace {

using Rows = std::vector<TableRow>;
using Columns = std::vector<TableColumn>;

constexpr int rowsSearchedForHeader = 50;
constexpr int mostCells = 1000;

/// Reads a quoted cell, whose opening quote is at `position`, and moves past its end.
QString takeQuoted(const QString &text, qsizetype &position, int &line)
{
    const int opened = line;
    QString cell;
    for (++position; position < text.size(); ++position) {
        if (text[position] == '"') {
            ++position; // a second one stands for itself
            if (position >= text.size() || text[position] != '"')
                return cell;
        }
        line += text[position] == '\n' ? 1 : 0;
        cell += text[position];
    }
    refuse("row %1 opens a quotation mark that is never closed", opened);
}

/// The rows that are neither blank nor comments. A space as the delimiter stands for any run of blanks.
Rows splitRows(const QString &text, QChar delimiter, qsizetype mostRows)
{
    Rows rows;
    int line = 1;
    for (qsizetype position = 0; position < text.size() && std::ssize(rows) < mostRows; ++position, ++line) {
        TableRow row{line, {}};
        // "#DIV/0!" and "#1.wav" are cells. A table copied from a web page may be fenced with backticks.
        const QStringView start = QStringView(text).mid(position, 3);
        const bool comment =
            start == u"```" || (start[0] == '#' && (start.size() == 1 || start[1].isSpace()) && !rows.empty());
        for (QString cell;;) {
            const QChar c = position < text.size() ? text[position] : QChar('\n');
            if (c == '"' && !comment && cell.trimmed().isEmpty()) {
                cell = takeQuoted(text, position, line);
                continue;
            }
            const bool ends = c == '\n' || c == delimiter || (delimiter == ' ' && c == '\t');
            if (!ends)
                cell += c;
            else if ((delimiter != ' ' || !cell.isEmpty()) && row.cells.size() < mostCells)
                row.cells << qStringOf(plainText(std::exchange(cell, {}).toStdString()));
            if (c == '\n')
                break;
            ++position;
        }
        while (!row.cells.isEmpty() && row.cells.last().isEmpty())
            row.cells.removeLast();
        if (delimiter == ' ' && row.cells.size() > 1 && row.cells[0] == "#") {
            row.cells.removeFirst(); // the mark before a gnuplot or NumPy header is not a column
            row.cells[0].prepend('#');
        }
        if (!row.cells.isEmpty() && !comment)
            rows.push_back(std::move(row));
    }
    return rows;
}

QStringList wordsOf(QString heading)
{
    static const QRegularExpression hump("(\\p{Ll}{2})(\\p{Lu})");
    static const QRegularExpression gaps("[^\\p{L}%°]+");
    return heading.replace(hump, "\\1 \\2").toLower().split(gaps, Qt::SkipEmptyParts);
}

/// Where each column is in a header row, or −1. Empty if a required one is missing.
std::vector<int> placesIn(const TableRow &header, const Columns &columns)
{
    std::vector<int> places;
    for (const TableColumn &column : columns) {
        int best = -1;
        qsizetype bestRank = 0;
        for (int place = 0; place < header.cells.size(); ++place) {
            const QStringList words = wordsOf(header.cells[place].left(200));
            const auto named =
                std::ranges::find_if(column.names, [&](const QString &name) { return words.contains(name); });
            if (named == column.names.end() || std::ranges::count(places, place) > 0)
                continue;
            const qsizetype rank = 2 * (named - column.names.begin()) + (words[0] == *named ? 0 : 1);
            if (best < 0 || rank < bestRank)
                std::tie(best, bestRank) = std::pair(place, rank);
        }
        if (best < 0 && column.required)
            return {};
        places.push_back(best);
    }
    return places;
}

struct Layout {
    QChar delimiter;
    int firstDataRow = 0;
    int width = 0;
    std::vector<int> places;
    QStringList header;
};

bool startsWithNumber(const QString &cell)
{
    static const QRegularExpression number("^[-+]?[.,]?\\d");
    return cell.contains(number);
}

std::optional<Layout> layoutWith(const QString &text, QChar delimiter, const Columns &columns, bool withHeader)
{
    const Rows rows = splitRows(text, delimiter, rowsSearchedForHeader);
    const auto required = std::ranges::count(columns, true, &TableColumn::required);
    std::optional<Layout> layout;
    for (int index = 0; index < countOf(rows); ++index) {
        const QStringList &cells = rows[index].cells;
        if (const std::vector<int> places = withHeader ? placesIn(rows[index], columns) : std::vector<int>();
            !places.empty()) {
            layout = Layout{delimiter, index + 1, countOf(cells), places,
                            cells}; // a title may name columns too; the last wins
        } else if (cells.size() >= required && std::ranges::any_of(cells, startsWithNumber) && layout) {
            break;
        } else if (!withHeader && cells.size() >= required && startsWithNumber(cells[columns[0].numeric ? 0 : 1])) {
            if (index > 0 && rows[index - 1].cells.size() >= required && !rows[index - 1].cells[0].startsWith('#'))
                return std::nullopt; // that was a header, of other columns
            layout = Layout{delimiter, index, countOf(columns), std::vector<int>(columns.size()), {}};
            std::iota(layout->places.begin(), layout->places.end(), 0);
            break;
        }
    }
    return layout;
}

Layout findLayout(const QString &text, const Columns &columns)
{
    std::optional<Layout> ofOneColumn;
    for (const char delimiter : {'\t', ';', ',', '|'}) {
        const std::optional<Layout> layout = layoutWith(text, delimiter, columns, true);
        if (layout && layout->width > 1)
            return *layout;
        ofOneColumn = ofOneColumn ? ofOneColumn : layout;
    }
    if (ofOneColumn)
        return *ofOneColumn;
    // With blanks between the cells, a comma can only be a decimal mark.
    static const QRegularExpression blankBetweenNumbers("\\d +[-+]?\\d");
    const bool blanks = text.left(4000).contains(blankBetweenNumbers);
    for (const auto &[delimiter, withHeader] :
         {std::pair('\t', false), std::pair(';', false), std::pair('|', false), std::pair(' ', true),
          std::pair(blanks ? ' ' : ',', false), std::pair(',', false)}) {
        if (const std::optional<Layout> layout = layoutWith(text, delimiter, columns, withHeader))
            return *layout;
    }
    QStringList names;
    for (const TableColumn &column : columns) {
        if (column.required)
            names << column.names[0];
    }
    refuse("it has no header row that names the columns %1", names.join(i18n(" and ")));
}

/// The mark that the numbers which can be read only one way agree on.
DecimalMark markOf(const Table &table, const Columns &columns, QChar delimiter)
{
    static const QRegularExpression lastMark(R"(^[-+]?([\d .,']*)([.,])(\d+)(?![\d.,]))");
    static const QRegularExpression couldBeThousands("^[1-9]\\d{0,2}$");
    bool point = false;
    bool comma = false;
    std::optional<std::pair<int, QString>> doubtful;
    for (const TableRow &row : table.rows) {
        for (int column = 0; column < countOf(columns); ++column) {
            const QRegularExpressionMatch match =
                lastMark.match(columns[column].numeric ? row.cells[column].left(200) : QString());
            if (!match.hasMatch() || match.captured(1).contains(match.captured(2)))
                continue;
            if (match.captured(3).size() != 3 || !match.captured(1).contains(couldBeThousands))
                (match.captured(2) == "." ? point : comma) = true;
            else if (match.captured(2) == ".")
                doubtful = {row.line, row.cells[column]};
        }
    }
    if (point != comma)
        return point ? DecimalMark::Point : DecimalMark::Comma;
    if (delimiter == ';' && doubtful)
        refuse(
            "row %1: the point in %2 could be a decimal point or mark thousands; leave it out, or add a fourth decimal",
            doubtful->first, quoted(doubtful->second));
    return delimiter == ';' && !point ? DecimalMark::Comma : DecimalMark::Unknown;
}

} // namespace

Table readTable(const QString &text, const Columns &columns)
{
    if (text.size() > largestTable)
        refuse("it is larger than the limit of %1 MB", largestTable >> 20);
    if (text.trimmed().isEmpty())
        refuse("the table is empty");
    const Layout layout = findLayout(text, columns);
    Table table;
    for (const int place : layout.places)
        table.headings << wordsOf(layout.header.value(place));
    const Rows rows = splitRows(text, layout.delimiter, text.size());
    for (const TableRow &row : std::span(rows).subspan(layout.firstDataRow)) {
        if (row.cells == layout.header)
            continue; // repeated where tables were joined
        if (row.cells.size() > layout.width)
            refuse("row %1 has %2 values where %3 were expected; if %4 has decimal commas, use points, or semicolons "
                   "between the values",
                   row.line, row.cells.size(), layout.width, quoted(row.cells.join(layout.delimiter)));
        TableRow &picked = table.rows.emplace_back(TableRow{row.line, {}});
        for (const int place : layout.places)
            picked.cells << row.cells.value(place);
    }
    if (table.rows.empty())
        refuse("the table has a header but no rows");
    table.mark = markOf(table, columns, layout.delimiter);
    return table;
}

QString csvLine(const QStringList &cells)
{
    static const QRegularExpression formula("^\\s*[-=+@]|^[\t\r]");
    static const QRegularExpression special("[\",\r\n]");
    QStringList written;
    for (QString cell : cells) {
        bool isNumber = false;
        cell.toDouble(&isNumber);
        if (!isNumber && cell.contains(formula))
            cell.prepend('\'');
        written << (cell.contains(special) ? '"' + cell.replace('"', "\"\"") + '"' : cell);
    }
    return written.join(',') + '\n';
}

} // namespace pitchsail
