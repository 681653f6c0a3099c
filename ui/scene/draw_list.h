#pragma once

#include "ui/scene/projection.h"

#include <QPolygonF>

#include <variant>

namespace pitchsail {

// A scene broken into simple parts, from the farthest to the nearest. Both back ends draw this list as it stands,
// which is what keeps the screen and the exported figure alike. Positions are still the scene's own.

struct LinePart {
    QVector3D from, to;
    Ink ink;
};

/// A flat shape, in pixels around a point of the scene: an arrowhead or a bead.
struct BadgePart {
    QVector3D at;
    QPolygonF outline;
    QColor colour;
    /// Of a bead, whose outline is a circle.
    double radius = 0;
};

struct TextPart {
    QVector3D at;
    /// In pixels from that point.
    QRectF place;
    Lettering lettering;
    /// On a patch of the background.
    bool backed = true;
    /// In place of that patch.
    QColor pill;
};

struct ShadedPart {
    /// Three to a triangle.
    std::vector<ColouredPoint> corners;
    double opacity = 1;
};

struct ReliefPart {
    std::vector<Relief> reliefs;
};

using Part = std::variant<Sheet, LinePart, BadgePart, TextPart, ShadedPart, ReliefPart>;

struct DrawList {
    Projection projection;
    std::vector<Part> parts;
};

DrawList drawListOf(const Scene &scene, const Projection &projection, const Style &style);

/// Orders sheets, lines and badges from far to near, cutting those that cross a large sheet.
void appendInDepthOrder(std::vector<Part> parts, const Projection &projection, std::vector<Part> &ordered);

} // namespace pitchsail
