#pragma once

#include "ui/drawing/canvas.h"
#include "ui/plot/plot.h"

namespace pitchsail {

/// Where a table's rows and columns fall in a box. The type shrinks to fit; rows that still do not are counted.
struct TableFrame {
    QRectF body;
    std::vector<double> columnWidths;
    double scale = 1;
    double rowHeight = 1;
    int shownRows = 0;
    /// With line breaks where the table would otherwise be too wide.
    QStringList header;
    double headerHeight = 1;
};

TableFrame frameOf(const TextTable &table, const QRectF &box, const Style &style);
void paintTable(const Canvas &canvas, const TextTable &table, const TableFrame &frame);

} // namespace pitchsail
