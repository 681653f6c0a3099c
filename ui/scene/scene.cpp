#include "ui/scene/scene.h"

namespace pitchsail {

Path boxCorners(QVector3D corner, QVector3D opposite)
{
    Path corners;
    for (unsigned bits = 0; bits < 8; ++bits)
        corners << QVector3D(((bits & 1U) != 0 ? opposite : corner).x(), ((bits & 2U) != 0 ? opposite : corner).y(),
                             ((bits & 4U) != 0 ? opposite : corner).z());
    return corners;
}

void Scene::addBoxEdges(QVector3D corner, QVector3D opposite, const Ink &ink, Depth depth)
{
    const Path corners = boxCorners(corner, opposite);
    for (unsigned from = 0; from < 8; ++from) {
        for (const unsigned axis : {1U, 2U, 4U}) {
            if ((from & axis) == 0)
                strokes.push_back(
                    {.points = {corners[from], corners[from | axis]}, .ink = ink, .inFront = depth == Depth::InFront});
        }
    }
}

QVector3D around(double angle, double radius, double height)
{
    return point3(radius * std::cos(angle), height, -radius * std::sin(angle));
}

Path circleAt(double height, double radius)
{
    constexpr int steps = 60;
    Path points;
    for (int step = 0; step <= steps; ++step)
        points << around(turn * step / steps, radius, height);
    return points;
}

} // namespace pitchsail
