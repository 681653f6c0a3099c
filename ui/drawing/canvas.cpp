#include "ui/drawing/canvas.h"

#include "ui/drawing/clipping.h"
#include "ui/drawing/markup.h"
#include "ui/drawing/text_cache.h"

#include <QPaintEngine>

#include <span>

namespace pitchsail {

namespace {

bool isUprightBox(const QPolygonF &corners)
{
    const auto isUprightOrLevel = [&](int side) {
        return corners[side].x() == corners[side + 1].x() || corners[side].y() == corners[side + 1].y();
    };
    return corners.size() == 5 && corners.isClosed() && std::ranges::all_of(std::array{0, 1, 2, 3}, isUprightOrLevel);
}

/// Each run is a text of its own, which starts where the last ended.
void drawRuns(QPainter &painter, QPointF start, const QString &line, const Style &style)
{
    const QFont plain = painter.font();
    for (const TextRun &run : runsOf(line)) {
        painter.setFont(run.fontFrom(plain));
        painter.drawText(start - QPointF(0, run.raised * (run.raised > 0 ? 0.35 : 0.2) * plain.pixelSize()),
                         printable(run.text));
        start.rx() += QFontMetricsF(run.fontFrom(plain)).horizontalAdvance(run.text);
        if (style.anchors != nullptr)
            style.anchors->push_back({.alignment = Qt::AlignLeft});
    }
    painter.setFont(plain);
}

} // namespace

QString printable(QString text)
{
    for (QChar &c : text) {
        if (c.category() == QChar::Other_Control || c.isNonCharacter())
            c = ' ';
    }
    return text.isValidUtf16() ? text : QString::fromUtf8(text.toUtf8());
}

Canvas::Canvas(QPainter &painter, const Style &style, const QRectF &box)
    : m_painter(painter), m_style(style), m_box(box)
{
    m_painter.setRenderHint(QPainter::Antialiasing);
    // Or a picture's text would snap to whole pixels, and stand elsewhere than in its SVG and PDF.
    m_painter.setRenderHint(QPainter::VerticalSubpixelPositioning, style.exact);
}

bool Canvas::isVector() const
{
    return m_painter.paintEngine()->type() != QPaintEngine::Raster;
}

void Canvas::line(const QPolygonF &points, const Ink &ink) const
{
    if (!ink.colour.isValid() || points.size() < 2)
        return;
    QPen pen(ink.colour, ink.width * m_style.line(), ink.dash, ink.dash == Qt::SolidLine ? Qt::RoundCap : Qt::FlatCap,
             Qt::RoundJoin);
    // Stroking a long, wide path is slow in the raster engine; separate segments take its fast route.
    const bool bySegments = !m_style.exact && points.size() > 8 && ink.dash == Qt::SolidLine
                            && ink.colour.alpha() == 255 && pen.widthF() * m_style.imageScale > 1;
    if (bySegments)
        pen.setCapStyle(Qt::SquareCap);
    m_painter.setPen(pen);
    const double slack = m_style.line() / 2;
    for (const QPolygonF &piece :
         clippedPolyline(m_style.exact ? points : withoutNeedlessPoints(points, 0.1 / m_style.imageScale),
                         m_box.adjusted(-slack, -slack, slack, slack))) {
        if (piece.size() == 2 && piece.isClosed())
            continue; // a line seen end on, for which Qt would write a path that PDF readers complain of
        if (!bySegments) {
            m_painter.drawPolyline(piece);
            continue;
        }
        QList<QLineF> segments;
        for (qsizetype i = 1; i < piece.size(); ++i)
            segments.emplace_back(piece[i - 1], piece[i]);
        m_painter.drawLines(segments);
    }
}

void Canvas::fill(const QPolygonF &corners, const QBrush &brush) const
{
    const QPolygonF inside = clippedPolygon(corners, m_box);
    if (inside.size() < 3 || (brush.style() == Qt::SolidPattern && !brush.color().isValid()))
        return;
    if (!m_style.exact && isUprightBox(corners)) // much faster
        return m_painter.fillRect(inside.boundingRect(), brush);
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(brush);
    m_painter.drawPolygon(inside);
}

void Canvas::pill(const QRectF &rectangle, const QColor &colour) const
{
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(colour);
    m_painter.drawRoundedRect(rectangle, rectangle.height() / 2, rectangle.height() / 2);
}

void Canvas::bars(const QList<QRectF> &rectangles, const QColor &colour) const
{
    if (isVector()) {
        QPolygonF outline;
        for (const QRectF &bar : rectangles) {
            outline.append({bar.center().x(), bar.top()});
            outline.prepend({bar.center().x(), bar.bottom()});
        }
        return fill(outline, colour);
    }
    // The raster engine is very slow to fill one ragged outline.
    m_painter.setRenderHint(QPainter::Antialiasing, false);
    for (const QRectF &bar : rectangles)
        m_painter.fillRect(bar & m_box, colour);
    m_painter.setRenderHint(QPainter::Antialiasing);
}

void Canvas::symbol(QPointF centre, Symbol symbol, const Ink &ink, double size) const
{
    if (symbol == Symbol::None || !m_box.adjusted(-1, -1, 1, 1).contains(centre))
        return;
    const double radius = size * m_style.em() / 2;
    const auto corners = [&](std::initializer_list<QPointF> unit) {
        return QTransform(radius, 0, 0, radius, centre.x(), centre.y()).map(QPolygonF(QList<QPointF>(unit)));
    };
    const bool hollow = symbol == Symbol::Ring || symbol == Symbol::CircledCross;
    m_painter.setPen(hollow || symbol == Symbol::Cross
                         ? QPen(ink.colour, ink.width * m_style.line(), Qt::SolidLine, Qt::RoundCap)
                         : QPen(Qt::NoPen));
    m_painter.setBrush(hollow ? theme().background : ink.colour);
    if (symbol == Symbol::Square)
        m_painter.drawPolygon(corners({{-0.9, -0.9}, {0.9, -0.9}, {0.9, 0.9}, {-0.9, 0.9}}));
    else if (symbol == Symbol::Diamond)
        m_painter.drawPolygon(corners({{0, -1.25}, {1.25, 0}, {0, 1.25}, {-1.25, 0}}));
    else if (const double up = symbol == Symbol::Up ? 1 : -1; symbol == Symbol::Up || symbol == Symbol::Down)
        m_painter.drawPolygon(corners({{0, -1.2 * up}, {1, 0.8 * up}, {-1, 0.8 * up}}));
    else if (symbol != Symbol::Cross)
        m_painter.drawEllipse(centre, radius, radius);
    if (symbol == Symbol::Cross || symbol == Symbol::CircledCross)
        m_painter.drawLines(corners({{-0.7, -0.7}, {0.7, 0.7}, {-0.7, 0.7}, {0.7, -0.7}}));
}

void Canvas::text(const QRectF &rectangle, const Lettering &lettering, Qt::Alignment alignment) const
{
    const QFont font = m_style.fontFor(lettering);
    const QFontMetricsF metrics(font);
    const QStringList rows = lettering.text.split('\n');
    m_painter.setFont(font);
    m_painter.setPen(lettering.colour);
    m_painter.setBrush(lettering.colour); // Qt's SVG writer gives text the opacity of the brush
    double baseline = rectangle.center().y() - metrics.height() * countOf(rows) / 2 + metrics.ascent();
    for (const QString &row : rows) {
        const ShapedText *shaped = m_style.textCache != nullptr ? &m_style.shaped(row, lettering) : nullptr;
        const double width =
            shaped != nullptr ? shaped->size.width()
                              : m_style.sizeOf({.text = row, .scale = lettering.scale, .bold = lettering.bold}).width();
        const double spare = rectangle.width() - width;
        const double indent = alignment.testFlag(Qt::AlignRight) ? spare : spare / 2;
        const QPointF start(rectangle.left() + (alignment.testFlag(Qt::AlignLeft) ? 0 : indent), baseline);
        const bool inRuns = shaped == nullptr && !m_style.textIsLatex && hasMarkup(row);
        if (m_style.anchors != nullptr && !row.isEmpty() && !inRuns)
            m_style.anchors->push_back({.alignment = alignment, .width = width});
        if (inRuns) {
            drawRuns(m_painter, start, row, m_style);
        } else if (shaped == nullptr) {
            m_painter.drawText(start, printable(m_style.textIsLatex ? asLatex(row) : row));
        } else {
            for (const QGlyphRun &run : shaped->runs)
                m_painter.drawGlyphRun(start - QPointF(0, shaped->ascent), run);
        }
        baseline += metrics.height();
    }
}

void Canvas::uprightText(QPointF centre, const Lettering &lettering) const
{
    m_painter.save();
    m_painter.translate(centre);
    m_painter.rotate(-90);
    text({}, lettering);
    m_painter.restore();
}

void Canvas::cells(const QRectF &rectangle, const QImage &image, Qt::TransformationMode edges) const
{
    const QRectF shown = rectangle & m_box;
    if (shown.isEmpty() || image.isNull())
        return;
    // Cells finer than the print's pixels are averaged, or a thin line of them could fall between two and be lost.
    const QSize pixels = (rectangle.size() * m_style.imageScale).toSize().expandedTo({1, 1}).boundedTo(image.size());
    const QImage printed = m_style.exact && pixels != image.size()
                               ? image.scaled(pixels, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                               : image;
    const double across = printed.width() / rectangle.width();
    const double down = printed.height() / rectangle.height();
    const QRectF source((shown.left() - rectangle.left()) * across, (shown.top() - rectangle.top()) * down,
                        shown.width() * across, shown.height() * down);
    const bool smooth = edges == Qt::SmoothTransformation;
    if (!isVector()) {
        m_painter.setRenderHint(QPainter::Antialiasing, false);
        m_painter.setRenderHint(QPainter::SmoothPixmapTransform, smooth);
        m_painter.drawImage(shown, printed, source);
        m_painter.setRenderHint(QPainter::SmoothPixmapTransform, false);
        m_painter.setRenderHint(QPainter::Antialiasing);
        return;
    }
    QImage enlarged((shown.size() * m_style.imageScale).toSize().expandedTo({1, 1}),
                    QImage::Format_ARGB32_Premultiplied);
    enlarged.fill(Qt::transparent);
    QPainter enlarging(&enlarged);
    enlarging.setRenderHint(QPainter::SmoothPixmapTransform, smooth);
    enlarging.drawImage(QRectF(enlarged.rect()), printed, source);
    enlarging.end();
    picture(shown, enlarged);
}

void Canvas::picture(const QRectF &rectangle, const QImage &image) const
{
    if (!isVector())
        return m_painter.drawImage(rectangle, image);

    // PDF readers smooth colour and opacity apart, so black under the clear pixels would show as a dark fringe.
    QImage plain = image.convertToFormat(QImage::Format_ARGB32);
    std::ranges::replace(std::span(reinterpret_cast<QRgb *>(plain.bits()), plain.sizeInBytes() / sizeof(QRgb)), 0U,
                         theme().background.rgb() & RGB_MASK);
    // In a PDF an image takes the opacity of the last brush, which may be a shadow's.
    m_painter.setBrush(Qt::black);
    m_painter.drawImage(rectangle, plain);
}

QPolygonF arrowhead(QPointF direction, double length)
{
    const QPointF back = -direction * length / std::max(std::hypot(direction.x(), direction.y()), 1e-9);
    const QPointF side = QPointF(-back.y(), back.x()) * 0.38;
    return QList<QPointF>{{0, 0}, back + side, back - side};
}

} // namespace pitchsail
