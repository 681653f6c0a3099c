#include "ui/scene/draw_list.h"

#include <span>

namespace pitchsail {
namespace {

/// Software rendering pays for every face, so only this many runs of a beam, the strongest, get an end face.
constexpr std::size_t mostEnds = 8;

enum Face : int { Top, Side, End };
constexpr std::array faceShades{256U, 216U, 176U};

/// The beams' rows once for each face, each a little darker, so that the beams read as solids.
QImage shadedTexture(const QImage &beams)
{
    QImage texture(beams.width(), beams.height() * countOf(faceShades), QImage::Format_ARGB32_Premultiplied);
    for (int row = 0; row < texture.height(); ++row) {
        const auto *source = reinterpret_cast<const QRgb *>(beams.constScanLine(row % beams.height()));
        std::transform(source, source + beams.width(), reinterpret_cast<QRgb *>(texture.scanLine(row)),
                       [shade = faceShades[row / beams.height()]](QRgb pixel) {
                           return (pixel & 0xFF000000U) | (((pixel & 0xFF00FFU) * shade >> 8U) & 0xFF00FFU)
                                  | (((pixel & 0xFF00U) * shade >> 8U) & 0xFF00U);
                       });
    }
    return texture;
}

/// Columns [first, end) of a beam that have any colour, and the most opaque of them.
struct Run {
    int first, end, strongest;
};

/// The runs from far to near. Weak ones are joined to the next strong one, gaps and all.
std::vector<Run> runsOf(std::span<const QRgb> row, int from, int to, bool viewerAtEnd)
{
    std::vector<Run> runs;
    for (int column = from; column < to; ++column) {
        if (qAlpha(row[column]) == 0)
            continue;
        if (runs.empty() || runs.back().end < column)
            runs.push_back({column, column, column});
        runs.back().end = column + 1;
        if (qAlpha(row[column]) > qAlpha(row[runs.back().strongest]))
            runs.back().strongest = column;
    }
    if (!viewerAtEnd)
        std::ranges::reverse(runs);
    if (runs.size() <= mostEnds)
        return runs;
    std::vector<int> strengths;
    strengths.reserve(runs.size());
    for (const Run &run : runs)
        strengths.push_back(qAlpha(row[run.strongest]) * 4096 + run.first);
    std::vector<int> ranked = strengths;
    std::ranges::nth_element(ranked, ranked.begin() + mostEnds, std::greater());
    std::vector<Run> joined;
    bool open = false;
    for (std::size_t i = 0; i < runs.size(); ++i) {
        if (open)
            joined.back() = {.first = std::min(joined.back().first, runs[i].first),
                             .end = std::max(joined.back().end, runs[i].end),
                             .strongest = runs[i].strongest};
        else
            joined.push_back(runs[i]);
        open = strengths[i] <= ranked[mostEnds];
    }
    return joined;
}

class BeamBuilder {
public:
    BeamBuilder(const Volume &volume, DrawList &list)
        : m_volume(volume), m_list(list), m_eye(list.projection.eye),
          m_cell(0, volume.size.y() / static_cast<float>(volume.up),
                 volume.size.z() / static_cast<float>(volume.across)),
          m_beam(m_cell * point3(0, volume.section.height(), volume.section.width())),
          m_columnsPerUnit(static_cast<float>(volume.lastColumn - volume.firstColumn) / volume.size.x())
    {
    }

    /// Beams do not cross, so taking each axis from far to near orders them exactly.
    void addBeams(float fromX, float toX, float opacity = 1)
    {
        m_opacity = opacity;
        for (int i = 0; i < m_volume.up && toX > fromX; ++i) {
            for (int j = 0; j < m_volume.across; ++j)
                addBeam(m_eye.y() >= 0 ? i : m_volume.up - 1 - i, m_eye.z() >= 0 ? j : m_volume.across - 1 - j, fromX,
                        toX);
        }
    }

    void addCut(float x)
    {
        const auto addSquare = [&](QVector3D corner, float height, float depth, const QColor &colour) {
            const QVector3D up(0, height, 0);
            const QVector3D across(0, 0, depth);
            m_list.parts.emplace_back(
                Sheet{.corners = {corner, corner + up, corner + up + across, corner + across}, .colour = colour});
        };
        if (m_volume.cutColour.isValid())
            addSquare({x, 0, 0}, m_volume.size.y(), m_volume.size.z(), m_volume.cutColour);
        for (int beam = 0; beam < countOf(m_volume.cutCells); ++beam) {
            if (m_volume.cutCells[beam].isValid())
                addSquare(cornerOf(beam / m_volume.across, beam % m_volume.across, x), m_beam.y(), m_beam.z(),
                          m_volume.cutCells[beam]);
        }
    }

private:
    QVector3D cornerOf(int up, int across, float x) const
    {
        return point3(x, (up + m_volume.section.y()) * m_cell.y(), (across + m_volume.section.x()) * m_cell.z());
    }
    float columnAt(float x) const { return static_cast<float>(m_volume.firstColumn) + x * m_columnsPerUnit; }

    void addBeam(int up, int across, float fromX, float toX)
    {
        const int beam = up * m_volume.across + across;
        const std::span row(reinterpret_cast<const QRgb *>(m_volume.beams.constScanLine(beam)), m_volume.beams.width());
        const QVector3D height(0, m_beam.y(), 0);
        const QVector3D depth(0, 0, m_beam.z());
        const auto addFace = [&](Face face, float facing, QVector3D corner, QVector3D along, QVector3D side,
                                 float first, float last) {
            if (std::abs(facing) > 0.01F)
                m_list.parts.emplace_back(StripPart{.corner = corner,
                                                    .along = along,
                                                    .across = side,
                                                    .row = face * m_volume.beams.height() + beam,
                                                    .firstColumn = first,
                                                    .lastColumn = last,
                                                    .opacity = m_opacity});
        };
        for (const Run &run : runsOf(row, std::max(0, floorInt(columnAt(fromX))),
                                     std::min(countOf(row), ceilInt(columnAt(toX))), m_eye.x() >= 0)) {
            const float first = std::max(static_cast<float>(run.first), columnAt(fromX));
            const float last = std::min(static_cast<float>(run.end), columnAt(toX));
            const QVector3D corner = cornerOf(up, across, (first - columnAt(0)) / m_columnsPerUnit);
            const QVector3D length((last - first) / m_columnsPerUnit, 0, 0);
            const auto strongest = static_cast<float>(run.strongest);
            addFace(Top, m_eye.y(), corner + (m_eye.y() > 0 ? height : QVector3D()), length, depth, first, last);
            addFace(Side, m_eye.z(), corner + (m_eye.z() > 0 ? depth : QVector3D()), length, height, first, last);
            addFace(End, m_eye.x(), corner + (m_eye.x() > 0 ? length : QVector3D()), depth, height, strongest + 0.05F,
                    strongest + 0.95F);
        }
    }

    const Volume &m_volume;
    DrawList &m_list;
    QVector3D m_eye;
    QVector3D m_cell;
    QVector3D m_beam;
    float m_columnsPerUnit;
    float m_opacity = 1;
};

} // namespace

void appendVolume(const Volume &volume, DrawList &list)
{
    list.texture = shadedTexture(volume.beams);
    BeamBuilder builder(volume, list);
    const float length = volume.size.x();
    if (!volume.cut)
        return builder.addBeams(0, length);
    const float cut = *volume.cut;
    const bool viewerAtEnd = list.projection.eye.x() >= 0;
    builder.addBeams(viewerAtEnd ? 0 : cut, viewerAtEnd ? cut : length);
    builder.addCut(cut);
    builder.addBeams(viewerAtEnd ? cut : 0, viewerAtEnd ? length : cut, volume.opacityInFront);
}

} // namespace pitchsail
