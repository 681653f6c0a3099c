#pragma once

#include "ui/figures/figure.h"

namespace pitchsail {

/// Arcela's space of tones in one of its shapes, or between two: 0 is the cube, 1 the cylinder and 2 the row of pages.
struct ColourSpace {
    double unrolled = 0;
    const Theme &theme;
    Phase tilt;

    /// From 1 down to 0 as the cube opens.
    double cubeShare() const { return std::max(0.0, 1 - unrolled); }
    QVector3D placeOf(const Hsv &colour) const;
    /// Of the ring of notes, which must show past the cube.
    double ringRadius() const
    {
        return std::lerp(0.92, 0.46, cubeShare() * std::clamp((70 - tilt.value()) / 40, 0.0, 1.0));
    }
    /// A still of the cube hides half of that ring, and leaves the notes to the hexagon beside it.
    bool hasRing(const FigureInput &input) const { return input.onScreen || unrolled > 0 || tilt >= Phase(50); }
    /// On the floor, this far out along the foot of a hue's sail.
    QVector3D onFloor(double hue, double distance) const;
    /// A hue's sail or page, in its true colours.
    Surface sail(double hue, double opacity) const;
    /// The walls, the names of the corners, and the ring of notes.
    Scene scenery(const FigureInput &input) const;
};

/// A note name and its hue.
struct NamedHue {
    QString name;
    double hue = 0;
    bool isNatural = false;
};

std::vector<NamedHue> huesOfNotes(const State &state);

} // namespace pitchsail
