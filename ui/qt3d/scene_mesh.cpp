#include "ui/qt3d/scene_mesh.h"

#include "ui/scene/scene_painter.h"

#include <QVarLengthArray>

namespace pitchsail {
namespace {

constexpr QPointF whiteTexel(1, 1);
constexpr int labelsTop = 4;
constexpr int labelPadding = 3;

std::array<float, 2> pairOf(QPointF point)
{
    return {static_cast<float>(point.x()), static_cast<float>(point.y())};
}

MeshVertex vertexAt(QVector3D position, QPointF offset, const QColor &colour, QPointF texel = whiteTexel,
                    QVector3D edge = {0, 0, 1})
{
    const float alpha = colour.alphaF();
    return {.position = position,
            .offset = pairOf(offset),
            .colour = {colour.redF() * alpha, colour.greenF() * alpha, colour.blueF() * alpha, alpha},
            .texel = pairOf(texel / SceneMesh::atlasSide),
            .edge = edge};
}

} // namespace

void SceneMesh::build(const DrawList &list, const Style &style, double pixelRatio)
{
    m_patches.clear();
    m_projection = list.projection;
    m_style = style;
    m_pixelRatio = pixelRatio;
    if (!m_started) {
        m_started = true;
        QImage white(3, 3, QImage::Format_ARGB32_Premultiplied);
        white.fill(Qt::white);
        m_patches.push_back({{0, 0}, white});
        clearLabels();
    }
    for (int attempt = 0; attempt < 2; ++attempt) {
        m_vertices.clear();
        for (const Part &part : list.parts)
            std::visit([this](const auto &kind) { add(kind); }, part);
        if (!m_labelsOverflowed)
            break;
        clearLabels(); // of earlier frames, which filled the texture
    }
}

void SceneMesh::clearLabels()
{
    m_labels.clear();
    m_nextLabel = {0, labelsTop};
    m_shelfHeight = 0;
    m_labelsOverflowed = false;
}

void SceneMesh::addFan(std::span<const MeshVertex> corners)
{
    for (std::size_t i = 2; i < corners.size(); ++i)
        m_vertices.insert(m_vertices.end(), {corners[0], corners[i - 1], corners[i]});
}

void SceneMesh::add(const Sheet &sheet)
{
    QVarLengthArray<MeshVertex, 8> corners;
    for (const QVector3D corner : sheet.corners)
        corners.append(vertexAt(
            corner, {},
            sheet.shading ? mixed(sheet.colour, sheet.shading->tipColour, std::min(1.0, sheet.shading->shareAt(corner)))
                          : sheet.colour));
    addFan({corners.data(), static_cast<std::size_t>(corners.size())});
}

/// A quad that faces the viewer. The shader fades its edges, since multisampling is too slow in software.
void SceneMesh::addLine(QVector3D from, QVector3D to, QPointF startShift, QPointF endShift, const QColor &colour,
                        double width)
{
    QPointF along = m_projection.direction(to - from) * m_pixelRatio + endShift - startShift;
    along /= std::max(std::hypot(along.x(), along.y()), 1e-9);
    const double half = width / 2;
    const double reach = half + 0.5;
    const QPointF side = QPointF(-along.y(), along.x()) * reach;
    const QPointF cap = along * half * 0.6;
    addFan(std::array{vertexAt(from, startShift - cap + side, colour, whiteTexel, point3(reach, 0, half)),
                      vertexAt(to, endShift + cap + side, colour, whiteTexel, point3(reach, 0, half)),
                      vertexAt(to, endShift + cap - side, colour, whiteTexel, point3(-reach, 0, half)),
                      vertexAt(from, startShift - cap - side, colour, whiteTexel, point3(-reach, 0, half))});
}

void SceneMesh::add(const LinePart &line)
{
    addLine(line.from, line.to, {}, {}, line.ink.colour, line.ink.width * m_style.line() * m_pixelRatio);
}

void SceneMesh::add(const BadgePart &badge)
{
    if (const double radius = badge.radius * m_pixelRatio; radius > 0) {
        const auto corner = [&](double x, double y) {
            const QPointF offset = QPointF(x, y) * (radius + 0.5);
            return vertexAt(badge.at, offset, badge.colour, whiteTexel, point3(offset.x(), offset.y(), radius));
        };
        return addFan(std::array{corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)});
    }
    std::vector<MeshVertex> corners;
    for (qsizetype i = 0; i < badge.outline.size(); ++i) {
        corners.push_back(vertexAt(badge.at, badge.outline[i] * m_pixelRatio, badge.colour));
        addLine(badge.at, badge.at, badge.outline[i] * m_pixelRatio,
                badge.outline[(i + 1) % badge.outline.size()] * m_pixelRatio, badge.colour, 0.5);
    }
    addFan(corners);
}

void SceneMesh::add(const ShadedPart &surface)
{
    for (const ColouredPoint &corner : surface.corners)
        m_vertices.push_back(vertexAt(corner.at, {}, withAlpha(corner.colour, surface.opacity)));
}

QRect SceneMesh::labelPlace(const TextPart &text)
{
    const Lettering &lettering = text.lettering;
    const QString key = m_style.fontFor(lettering).key() + lettering.colour.name() + m_style.theme->background.name()
                        + QString::number(m_pixelRatio) + (text.backed ? '+' : '-') + text.pill.name(QColor::HexArgb)
                        + lettering.text;
    if (const auto known = m_labels.constFind(key); known != m_labels.constEnd())
        return *known;
    const QSize size = (text.place.size() * m_pixelRatio).toSize() + 2 * QSize(labelPadding, labelPadding);
    if (m_nextLabel.x() + size.width() > atlasSide)
        m_nextLabel = {0, m_nextLabel.y() + std::exchange(m_shelfHeight, 0)};
    if (m_nextLabel.y() + size.height() > atlasSide || size.width() > atlasSide) {
        m_labelsOverflowed = true;
        return {};
    }
    QImage image(size, QImage::Format_ARGB32_Premultiplied);
    image.setDevicePixelRatio(m_pixelRatio);
    image.fill(Qt::transparent);
    {
        QPainter painter(&image);
        paintText(Canvas(painter, m_style, image.rect()),
                  {QPointF(labelPadding, labelPadding) / m_pixelRatio, text.place.size()}, text);
    }
    const QRect place(m_nextLabel, size);
    m_patches.push_back({m_nextLabel, image});
    m_nextLabel.rx() += size.width();
    m_shelfHeight = std::max(m_shelfHeight, size.height());
    return m_labels[key] = place;
}

void SceneMesh::add(const TextPart &text)
{
    const QRectF texels = labelPlace(text);
    // On whole pixels, so that the text stays sharp.
    const QPointF anchor = (m_projection.toPixel(text.at) - m_projection.box.topLeft()) * m_pixelRatio;
    const QPointF topLeft =
        QPointF((anchor + text.place.topLeft() * m_pixelRatio).toPoint() - QPoint(labelPadding, labelPadding)) - anchor;
    const auto corner = [&](QPointF texel) {
        return vertexAt(text.at, topLeft + texel - texels.topLeft(), Qt::white, texel);
    };
    addFan(std::array{corner(texels.topLeft()), corner(texels.topRight()), corner(texels.bottomRight()),
                      corner(texels.bottomLeft())});
}

} // namespace pitchsail
