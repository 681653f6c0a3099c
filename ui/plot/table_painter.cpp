#include "ui/plot/table_painter.h"

#include "ui/document/text.h"

#include <numeric>

namespace pitchsail {
namespace {

constexpr double leastScale = 0.62;

void paintRow(const Canvas &canvas, const TextTable &table, const TableFrame &frame, const TextRow &row, double top)
{
    const double padding = 0.3 * frame.scale * canvas.style().em();
    double left = frame.body.left();
    for (int column = 0; column < std::min(countOf(row.cells), countOf(frame.columnWidths)); ++column) {
        const QRectF cell(left + padding, top, frame.columnWidths[column] - 2 * padding, frame.rowHeight);
        const QColor colour = row.colour.isValid() && (column == 0 || row.colour == canvas.theme().muted)
                                  ? row.colour
                                  : canvas.theme().text;
        canvas.text(
            cell,
            canvas.style().fitted(
                {.text = row.cells[column], .colour = colour, .scale = frame.scale, .bold = row.strong && column == 0},
                cell.width() + padding, leastScale),
            column < table.textColumns ? Qt::AlignLeft : Qt::AlignRight);
        left += frame.columnWidths[column];
    }
}

} // namespace

TableFrame frameOf(const TextTable &table, const QRectF &box, const Style &style)
{
    TableFrame frame;
    for (int column = 0; column < table.header.size(); ++column) {
        double widest = style.sizeOf({.text = table.header[column], .scale = 1}).width();
        for (const TextRow &row : table.rows)
            widest = std::max(widest,
                              style.sizeOf({.text = row.cells.value(column), .scale = 1, .bold = column == 0}).width());
        frame.columnWidths.push_back(std::min(widest, 30 * style.em()) + 0.8 * style.em());
    }
    const double natural = std::accumulate(frame.columnWidths.begin(), frame.columnWidths.end(), 0.0);
    const int lines = countOf(table.rows) + 1;
    const double fitting = std::min({1.0, box.width() / natural, box.height() / (1.25 * lines * style.em())});
    frame.scale = std::max(leastScale, std::floor(fitting * style.em()) / style.em());
    frame.rowHeight = std::clamp(box.height() / lines, 1.2 * frame.scale * style.em(), 2 * style.em());
    const int room = floorInt(box.height() / frame.rowHeight + 1e-6);
    frame.shownRows = room >= lines ? lines - 1 : std::max(0, room - 2);
    const double width = std::min(box.width(), 1.5 * natural);
    for (double &column : frame.columnWidths)
        column *= width / natural;
    const double top = box.top() + std::max(0.0, box.height() - lines * frame.rowHeight) / 2 + frame.rowHeight;
    frame.body = {box.center().x() - width / 2, top, width, frame.shownRows * frame.rowHeight};
    return frame;
}

void paintTable(const Canvas &canvas, const TextTable &table, const TableFrame &frame)
{
    const Theme &theme = canvas.theme();
    const QRectF &body = frame.body;
    paintRow(canvas, table, frame, {.cells = table.header, .colour = theme.muted}, body.top() - frame.rowHeight);
    for (int index = 0; index < frame.shownRows; ++index) {
        const QRectF row(body.left(), body.top() + index * frame.rowHeight, body.width(), frame.rowHeight);
        if (table.rows[index].strong)
            canvas.fill(row, withAlpha(theme.accent, 0.12));
        canvas.line(row.bottomLeft(), row.bottomRight(), {theme.grid, 0.7});
        paintRow(canvas, table, frame, table.rows[index], row.top());
    }
    canvas.line(body.topLeft(), body.topRight(), {theme.muted, 1});
    if (const int hidden = countOf(table.rows) - frame.shownRows; hidden > 0)
        canvas.text({body.left(), body.bottom(), body.width(), frame.rowHeight},
                    {.text = i18n("and %1 more rows", hidden), .colour = theme.muted, .scale = frame.scale});
}

} // namespace pitchsail
