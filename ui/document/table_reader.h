#pragma once

#include "core/support/number_text.h"

#include <QStringList>

#include <vector>

namespace pitchsail {

inline constexpr qsizetype largestTable = 4 << 20;

struct TableColumn {
    /// Lower-case words, any of which names this column. The first is the one to use in messages.
    QStringList names;
    bool required = true;
    bool numeric = true;
};

struct TableRow {
    int line = 0;
    /// One for each column asked for; empty where the table has none.
    QStringList cells;
};

struct Table {
    /// Each column's heading as lower-case words, so that a unit can be looked for.
    QList<QStringList> headings;
    std::vector<TableRow> rows;
    DecimalMark mark = DecimalMark::Unknown;
};

/// Reads a table as people save it: any usual delimiter, quotes, a title above the header, blank rows, and headings in
/// any case and order. With no header, the columns are taken in the order asked for. Throws InputError naming the row.
Table readTable(const QString &text, const std::vector<TableColumn> &columns);

/// One line of CSV. Text that a spreadsheet would run as a formula is marked as plain text.
QString csvLine(const QStringList &cells);

} // namespace pitchsail
