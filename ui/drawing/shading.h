#pragma once

#include "ui/drawing/canvas.h"

#include <array>
#include <span>

namespace pitchsail {

struct ShadedCorner {
    QPointF at;
    QColor colour;
};

/// Its colour runs evenly between those of its corners.
using ShadedTriangle = std::array<ShadedCorner, 3>;

/// Triangles that make one surface. SVG has no such shading, so in a vector file they are one image. Their outer edge
/// is not smoothed, and wants a line over it.
void paintShaded(const Canvas &canvas, std::span<const ShadedTriangle> triangles, double opacity = 1);

} // namespace pitchsail
