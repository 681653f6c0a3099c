#pragma once

#include "ui/drawing/label_placer.h"
#include "ui/drawing/style.h"

#include <QImage>
#include <QVector3D>

#include <optional>
#include <vector>

namespace pitchsail {

// A 3D scene as plain values, with y up. Qt3D and QPainter both draw it.

using Path = QList<QVector3D>;

inline constexpr QVector3D sceneOrigin(0, 0, 0);

inline QVector3D point3(double x, double y, double z)
{
    return {static_cast<float>(x), static_cast<float>(y), static_cast<float>(z)};
}
inline QVector3D scaled(QVector3D vector, double factor)
{
    return vector * static_cast<float>(factor);
}
inline QVector3D between(QVector3D from, QVector3D to, double share)
{
    return from + scaled(to - from, share);
}

/// A colour that runs from a line, where it is the sheet's own, to a point. One linear gradient draws it exactly.
struct Shading {
    QVector3D lineFrom, lineTo, tip;
    QColor tipColour;

    /// 0 on the line and 1 at the tip.
    double shareAt(QVector3D point) const
    {
        return point.distanceToLine(lineFrom, (lineTo - lineFrom).normalized())
               / tip.distanceToLine(lineFrom, (lineTo - lineFrom).normalized());
    }
};

/// A flat convex polygon. Whatever crosses a large one is cut there, so that the depth order is exact.
/// Small ones, the facets of a surface, are only sorted.
struct Sheet {
    Path corners;
    QColor colour;
    std::optional<Shading> shading;
    bool facet = false;
};

struct ColouredPoint {
    QVector3D at;
    QColor colour;
};

/// A flat surface of smooth colour. Those of a scene may share edges, but must not pass through one another.
struct Surface {
    /// Three to a triangle.
    std::vector<ColouredPoint> corners;
    double opacity = 1;
    Path outline;
    Ink ink;
    /// The nearer this is to the viewer, the later the surface is drawn.
    QVector3D place;
    /// For the wall of a room: which way is in. Seen from outside it is open, and only its outline is drawn, in front.
    std::optional<QVector3D> inwards;
};

struct Stroke {
    Path points;
    Ink ink;
    bool arrow = false;
    int tone = noTone;
    QString tip;
    /// Drawn over everything but labels.
    bool inFront = false;
    /// A rim that parts it from whatever colour it crosses.
    QColor casing;
    /// Ems to leave clear at an arrow's tip.
    double clearance = 0;
};

struct Bead {
    QVector3D at;
    QColor colour;
    double size = 0.6;
    int tone = noTone;
    QString tip;
    bool inFront = false;
};

/// Text that faces the viewer. Where it stands is settled after layout, by placeLabels().
struct Caption {
    QVector3D at;
    Lettering lettering;
    /// It stands on this side of its point, or on the point for a null vector.
    QVector3D side;
    /// Fixed ones, such as ticks, may thin out without a warning.
    Placement placement = Placement::Around;
    /// Ems between the point and the text.
    double distance = 0;
    /// The higher has the first choice of room, and of equals the earlier.
    double priority = 0;
    /// What it stands on. Usually that is a plain patch of the background.
    QColor pill;
    /// Written on the floor, and so hidden by whatever stands before it.
    bool onGround = false;
};

/// A level field of coloured heights, with columns along x and rows along z.
struct Relief {
    /// The place of the first column of the first row, and the steps to the next.
    QVector3D origin;
    float columnStep = 1;
    float rowStep = 1;
    /// What a height of 255 comes to.
    float fullHeight = 1;
    /// The part of x that is drawn.
    float fromX = 0;
    float toX = 1;
    /// A pixel's alpha is its height. Where that is 0 there is nothing.
    QImage field;
};

struct SceneMargins {
    double left = 0, top = 0, right = 0, bottom = 0;

    QMarginsF scaledBy(double em) const { return QMarginsF(left, top, right, bottom) * em; }
};

struct Scene {
    /// Floors and walls, with what is drawn on them. They come first, in the order given, sheets before strokes.
    std::vector<Sheet> groundSheets;
    std::vector<Stroke> groundStrokes;
    /// They come next.
    std::vector<Surface> surfaces;
    std::vector<Sheet> sheets;
    std::vector<Stroke> strokes;
    std::vector<Bead> beads;
    std::vector<Caption> captions;
    /// From the highest down. They stand on the ground, and all else is drawn over them.
    std::vector<Relief> reliefs;
    /// The points that must stay in view, and the ems to leave around them for labels.
    Path extent;
    SceneMargins margins{.left = 1.5, .top = 1.5, .right = 1.5, .bottom = 1.5};

    /// Shears the picture so that x runs level, as in a cabinet drawing, unless it is seen nearly end on.
    bool levelsX = false;
    /// Turns the picture clockwise on the page.
    Phase lean;

    enum class Depth { AsPlaced, InFront };
    void addBoxEdges(QVector3D corner, QVector3D opposite, const Ink &ink, Depth depth = Depth::AsPlaced);
};

Path boxCorners(QVector3D corner, QVector3D opposite);

/// A horizontal circle round the y axis.
Path circleAt(double height, double radius);

/// A point at an angle round the y axis, counted anticlockwise from +x as seen from above.
QVector3D around(double angle, double radius, double height);

} // namespace pitchsail
