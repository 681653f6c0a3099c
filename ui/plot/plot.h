#pragma once

#include "ui/drawing/label_placer.h"
#include "ui/drawing/shading.h"
#include "ui/drawing/style.h"

#include <QImage>
#include <QPolygonF>

#include <functional>
#include <variant>
#include <vector>

namespace pitchsail {

// A plot as plain values, in the units of its axes.

struct Tick {
    double value = 0;
    QString label;
    /// How many steps out from the axis its label stands. The painter sets it.
    int tier = 0;
};

/// What an axis's values are, where that decides how a typed one is read.
enum class AxisUnit { Plain, Frequency, MidiNumber, PlaceInEar, Time };

struct Axis {
    /// With its unit.
    QString title;
    double from = 0;
    double to = 1;
    /// Chosen to suit the room if none are given.
    std::vector<Tick> ticks;
    bool logarithmic = false;
    bool grid = true;
    bool showTitle = true;
    bool hidden = false;
    /// Names that cannot be guessed from their neighbours are staggered, and not thinned out, where they crowd.
    bool everyLabel = false;
    /// Heads the column of exported numbers, where their unit is not the one that the ticks show.
    QString dataTitle;
    AxisUnit unit = AxisUnit::Plain;
    /// The same axis between other ends, where its ticks are not simply round numbers.
    std::function<Axis(double, double)> between;
    /// Follows the last label, where there is no room for a title.
    QString unitAfterTicks;
    /// A value in words, where a plain number would not do.
    std::function<QString(double)> describe;
    /// False where a neighbouring panel prints the labels of both.
    bool showLabels = true;

    QString columnTitle() const { return dataTitle.isEmpty() ? title : dataTitle; }

    double shareOf(double value) const
    {
        return logarithmic ? std::log(value / from) / std::log(to / from) : (value - from) / (to - from);
    }
    double valueAt(double share) const
    {
        return logarithmic ? from * std::pow(to / from, share) : from + (to - from) * share;
    }
};

inline Axis hiddenAxis(double from, double to)
{
    return {.from = from, .to = to, .grid = false, .hidden = true};
}

/// A mark with a name is among the numbers that the figure exports.
struct Curve {
    QPolygonF points;
    Ink ink;
    QString name;
    int tone = noTone;
    bool arrow = false;
    /// Ems to leave clear at each end.
    double clearance = 0;
    /// Whether the points are even samples of a wave, so few that its crests lie between them.
    bool isCoarseWave = false;
};

struct Area {
    QPolygonF corners;
    QColor fill;
    Ink outline;
    QString tip;
};

/// A box has no fill, or no outline, unless one is given.
struct BoxLook {
    QColor fill;
    Ink outline;
    QString tip;
};

struct Marker {
    QPointF at;
    Symbol symbol = Symbol::Dot;
    Ink ink;
    double size = 0.6;
    QString name;
    int tone = noTone;
};

/// Text for something at a point. Where it stands is settled after layout, by placeLabels().
struct Label {
    QPointF at;
    Lettering lettering;
    /// Which side of the point it stands on, with y up. (0, 0) centres it.
    QPointF side;
    Placement placement = Placement::Around;
    /// Drawn on a patch of the background, to stay legible over other marks.
    bool backed = false;
    /// If not empty, it is made small enough to fit this size, or left out.
    QSizeF room;
    /// Ems to add to the usual gap between the point and the text.
    double distance = 0;
    /// The size of the box that it names, which is centred on the point.
    QSizeF subject{0, 0};
    /// The higher has the first choice of room, and of equals the earlier.
    double priority = 0;
    /// If given, it keeps off the plot's obstacles, and this many ems above or below those that it does not name.
    std::optional<double> clearance;
    /// An export need not warn that it is left out.
    bool optional = false;
};

struct Picture {
    /// Its top row is the one highest on the y axis.
    QImage image;
    QRectF area;
    Qt::TransformationMode edges = Qt::FastTransformation;
};

/// The lowest and highest value in each of many equal steps along x, as of a dense waveform.
struct Envelope {
    double from = 0;
    double to = 1;
    std::vector<std::pair<double, double>> spans;
    QColor colour;
};

struct Shade {
    std::vector<ShadedTriangle> triangles;
};

using Mark = std::variant<Curve, Area, Marker, Label, Picture, Envelope, Shade>;

struct Plot {
    Axis x;
    Axis y;
    std::vector<Mark> marks;
    /// Keeps a unit as long on one axis as on the other.
    bool equalUnits = false;
    /// With equalUnits, how many times that length a unit of y has instead.
    double unitHeight = 1;
    /// Ems to keep above the axes, for labels.
    double headroom = 0;
    /// Likewise to their left.
    double leftRoom = 0;
    /// The bars and stems that a label with a clearance keeps off.
    std::vector<QRectF> obstacles;

    void add(Mark mark) { marks.push_back(std::move(mark)); }
    void addLine(QPointF from, QPointF to, const Ink &ink) { add(Curve{.points = QList{from, to}, .ink = ink}); }
    void addUpright(double at, const Ink &ink) { addLine({at, y.from}, {at, y.to}, ink); }
    void addLevel(double at, const Ink &ink) { addLine({x.from, at}, {x.to, at}, ink); }
    void addBox(QPointF corner, QPointF opposite, const BoxLook &look)
    {
        add(Area{.corners = QRectF(corner, opposite).normalized(),
                 .fill = look.fill,
                 .outline = look.outline,
                 .tip = look.tip});
    }
};

struct ColourBar {
    Axis axis;
    /// Evenly spaced, from the axis's start to its end.
    std::vector<QColor> colours;
};

struct TextRow {
    QStringList cells;
    QColor colour;
    bool strong = false;
};

struct TextTable {
    QStringList header;
    std::vector<TextRow> rows;
    /// This many columns are aligned left, and the rest right.
    int textColumns = 1;
};

} // namespace pitchsail
