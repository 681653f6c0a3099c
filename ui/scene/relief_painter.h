#pragma once

#include "ui/drawing/canvas.h"
#include "ui/scene/projection.h"

namespace pitchsail {

/// For a viewer who is not below them. A relief is drawn as upright slices from near to far, and each column of pixels
/// remembers how high it is already covered, so that every pixel is painted about once. Software OpenGL would take
/// several times as long over the triangles.
void paintReliefs(const Canvas &canvas, std::span<const Relief> reliefs, const Projection &projection);

} // namespace pitchsail
