#pragma once

#include "ui/figures/recording/heat.h"
#include "ui/scene/projection.h"

namespace pitchsail {

/// Where the heatmap's things stand. Time runs along x, each octave has a shelf up y, and each chroma a lane along z,
/// from the front. Its unit is about an em. The shelves are as deep and as far apart as suits the viewpoint.
struct Shelves {
    explicit Shelves(const RecordingInput &input);

    GridLayout layout;
    Passage passage;
    /// If it is drawn.
    std::optional<Seconds> cursor;
    /// From 0 for the order of a keyboard to 1 for fifths.
    double byFifths = 0;
    QVector3D eye;
    double length = 1;
    double depth = 1;
    /// From one shelf to the next. From straight above it is 0, and they are one.
    double spacing = 1;
    /// Of the loudest ridge.
    double relief = 1;
    /// How wide a lane looks, in ems.
    double laneOnPage = 1;

    /// Twelve, and half a one at each edge for what is out of tune.
    static constexpr int lanes = gridColumns + 1;
    static constexpr Viewpoint usualViewpoint{.turn = Phase(14), .tilt = Phase(48)};
    /// From here they abut, and the relief lies nearly flat.
    static constexpr Viewpoint viewOfRoll{.turn = Phase(0), .tilt = Phase(56)};

    bool areMerged() const { return spacing == 0; }
    int count() const { return areMerged() ? 1 : layout.rows(); }
    int shelfOf(Note note) const { return areMerged() ? 0 : note.octave() - layout.lowestOctave; }
    double xOf(Seconds time) const { return length * ((time - passage.from) / passage.length()); }
    Seconds timeAt(double x) const { return passage.from + passage.length() * std::clamp(x / length, 0.0, 1.0); }
    /// Counted from the front edge. Only in the order of a keyboard does a pitch between notes lie between lanes.
    double laneOf(Note note, double semitonesAbove = 0) const
    {
        return 1 + std::lerp(note.chroma() + semitonesAbove, Cell::of(note).column, byFifths);
    }
    double zOfLane(double lane) const { return depth * (1 - lane / lanes); }
    QVector3D pointOn(int shelf, double x, double lane) const { return point3(x, spacing * shelf, zOfLane(lane)); }
    /// On the floor of a note's lane, and within the passage.
    QVector3D pointOf(Note note, Seconds time) const
    {
        return pointOn(shelfOf(note), std::clamp(xOf(time), 0.0, length), laneOf(note));
    }
    double top() const { return spacing * (count() - 1) + relief; }
    /// The lane of the edge that is nearer to the viewer.
    double nearEdge() const { return eye.z() >= 0 ? 0 : lanes; }
};

/// The floors with their lanes, the grid of time, and the names of the three axes.
Scene sceneOfShelves(const Shelves &shelves, const RecordingInput &input);
void addCursorPlane(Scene &scene, const Shelves &shelves, const RecordingInput &input);
/// The plane, the time axis or a shelf's edge, if one is under a pixel.
std::optional<Handle> cursorHandleAt(const Shelves &shelves, const Projection &projection, QPointF pixel);

} // namespace pitchsail
