#pragma once

#include "ui/drawing/canvas.h"
#include "ui/scene/draw_list.h"

namespace pitchsail {

/// The QPainter back end: for export, and for the window where there is no OpenGL.
/// In a vector file everything stays a vector but reliefs and surfaces of smooth colour, which become images.
void paintScene(const Canvas &canvas, const DrawList &list);

/// Text with a rim of the background's colour, so that it can be read over anything.
void paintText(const Canvas &canvas, const QRectF &place, const TextPart &text);

} // namespace pitchsail
