#pragma once

#include "ui/figures/figure.h"

namespace pitchsail {

/// A name for a point of a scene.
struct Callout {
    QVector3D at;
    QString text;
    QColor colour;
};

enum class CalloutSides { Nearer, Right };

/// Sets names beside a scene that stands within a radius of the y axis, each with a line to its point.
/// The scene's extent must be set, and its margins must leave them room. A view that is zoomed in has no such room,
/// and gets the names at their points.
void addCallouts(Scene &scene, const std::vector<Callout> &callouts, double radius, CalloutSides sides,
                 const FigureInput &input);

/// Where a point is seen, in the scene's units, with y up.
QPointF seenAt(QVector3D point, const Viewpoint &viewpoint);

} // namespace pitchsail
