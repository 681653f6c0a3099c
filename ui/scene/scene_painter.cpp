#include "ui/scene/scene_painter.h"

#include "ui/drawing/shading.h"
#include "ui/scene/relief_painter.h"

#include <span>

namespace pitchsail {
namespace {

/// Under a parallel projection, lines of equal colour stay parallel to the shading's own line.
QBrush brushOf(const Sheet &sheet, const Projection &projection)
{
    if (!sheet.shading)
        return sheet.colour;
    const QPointF tip = projection.toPixel(sheet.shading->tip);
    const QPointF start = projection.toPixel(sheet.shading->lineFrom);
    const QPointF along = projection.toPixel(sheet.shading->lineTo) - start;
    const QPointF foot =
        start + along * QPointF::dotProduct(tip - start, along) / std::max(QPointF::dotProduct(along, along), 1e-9);
    QLinearGradient gradient(foot, tip);
    gradient.setStops({{0, sheet.colour}, {1, sheet.shading->tipColour}});
    return gradient;
}

void paintSurface(const Canvas &canvas, const ShadedPart &surface, const Projection &projection)
{
    std::vector<ShadedTriangle> triangles(surface.corners.size() / 3);
    for (std::size_t i = 0; i < surface.corners.size(); ++i)
        triangles[i / 3][i % 3] = {.at = projection.toPixel(surface.corners[i].at),
                                   .colour = surface.corners[i].colour};
    paintShaded(canvas, triangles, surface.opacity);
}

void paintSheet(const Canvas &canvas, const Sheet &sheet, const Projection &projection)
{
    const QPolygonF corners = projection.toPixels(sheet.corners);
    if (!sheet.facet || !canvas.box().contains(corners.boundingRect()))
        return canvas.fill(corners, brushOf(sheet, projection));
    // Smoothed edges would let the background show between facets: a hairline, or no smoothing, closes the seam.
    QPainter &painter = canvas.painter();
    painter.setRenderHint(QPainter::Antialiasing, canvas.isVector());
    painter.setPen(canvas.isVector() ? QPen(sheet.colour, canvas.style().line() * 0.7) : QPen(Qt::NoPen));
    painter.setBrush(sheet.colour);
    painter.drawConvexPolygon(corners);
    painter.setRenderHint(QPainter::Antialiasing);
}

} // namespace

void paintText(const Canvas &canvas, const QRectF &place, const TextPart &text)
{
    const double rim = canvas.style().line();
    if (text.pill.isValid())
        canvas.pill(place, text.pill);
    else if (text.backed)
        canvas.fill(place.adjusted(-rim, rim, rim, -rim), withAlpha(canvas.theme().background, 0.85));
    canvas.text(place, text.lettering);
}

void paintScene(const Canvas &canvas, const DrawList &list)
{
    const Projection &projection = list.projection;
    for (const Part &part : list.parts) {
        if (const auto *sheet = std::get_if<Sheet>(&part))
            paintSheet(canvas, *sheet, projection);
        else if (const auto *surface = std::get_if<ShadedPart>(&part))
            paintSurface(canvas, *surface, projection);
        else if (const auto *line = std::get_if<LinePart>(&part))
            canvas.line(projection.toPixel(line->from), projection.toPixel(line->to), line->ink);
        else if (const auto *badge = std::get_if<BadgePart>(&part))
            canvas.fill(badge->outline.translated(projection.toPixel(badge->at)), badge->colour);
        else if (const auto *text = std::get_if<TextPart>(&part))
            paintText(canvas, text->place.translated(projection.toPixel(text->at)), *text);
        else
            paintReliefs(canvas, std::get<ReliefPart>(part).reliefs, projection);
    }
}

} // namespace pitchsail
