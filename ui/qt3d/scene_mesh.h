#pragma once

#include "ui/scene/draw_list.h"

#include <QHash>

namespace pitchsail {

/// One corner of a triangle, as the shaders in assets/shaders take it.
struct MeshVertex {
    QVector3D position;
    std::array<float, 2> offset; ///< in device pixels from the projected position, with y down
    std::array<float, 4> colour; ///< premultiplied
    std::array<float, 2> texel;
    QVector3D edge; ///< pixels from the middle of a line or a disc, each way, and its half width
};

/// Turns a draw list into triangles for one draw call, and keeps the one texture that they share:
/// a white patch for plain colours, and the labels.
class SceneMesh {
public:
    static constexpr int atlasSide = 2048;

    struct Patch {
        QPoint place;
        QImage image;
    };

    void build(const DrawList &list, const Style &style, double pixelRatio);
    const std::vector<MeshVertex> &vertices() const { return m_vertices; }
    /// The parts of the texture that the last build changed.
    const std::vector<Patch> &patches() const { return m_patches; }

private:
    void add(const Sheet &sheet);
    void add(const LinePart &line);
    void add(const BadgePart &badge);
    /// A scene with reliefs is left to QPainter.
    void add(const ReliefPart & /*reliefs*/) {}
    void add(const TextPart &text);
    void add(const ShadedPart &surface);
    void addFan(std::span<const MeshVertex> corners);
    void addLine(QVector3D from, QVector3D to, QPointF startShift, QPointF endShift, const QColor &colour,
                 double width);
    QRect labelPlace(const TextPart &text);
    void clearLabels();

    std::vector<MeshVertex> m_vertices;
    std::vector<Patch> m_patches;

    QHash<QString, QRect> m_labels;
    QPoint m_nextLabel;
    int m_shelfHeight = 0;
    bool m_labelsOverflowed = false;
    bool m_started = false;
    Projection m_projection;
    Style m_style;
    double m_pixelRatio = 1;
};

} // namespace pitchsail
