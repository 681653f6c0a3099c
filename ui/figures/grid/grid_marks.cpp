#include "ui/figures/grid/grid_marks.h"

namespace pitchsail {
namespace {

constexpr double cellWidth = 0.45;
constexpr double cellHeight = 0.3;
/// An arm stops this far short of its cell's middle, or it would join the stem of a note a fifth away.
constexpr double armShortfall = 0.27;

} // namespace

Note GridLayout::noteAt(QPointF point) const
{
    return noteAt(std::clamp(nearestInt(point.x()), 0, gridColumns - 1),
                  std::clamp(nearestInt(point.y()), lowestOctave, highestOctave));
}

Axis GridLayout::chromaAxis(const Notation &notation) const
{
    QStringList names;
    for (int column = 0; column < gridColumns; ++column)
        names << qStringOf(chromaName(noteAt(column, 0).chroma(), notation));
    Axis axis = namedAxis(fifths ? i18n("Chroma, by fifths") : i18n("Chroma, by semitones"), names);
    axis.everyLabel = true;
    return axis;
}

Axis GridLayout::heightAxis(const Notation &notation) const
{
    Axis axis{.title = i18n("Height (octave)"), .from = lowestOctave - 0.5, .to = highestOctave + 0.5};
    axis.grid = false;
    for (int octave = lowestOctave; octave <= highestOctave; ++octave)
        axis.ticks.push_back(
            {static_cast<double>(octave), qStringOf(octaveName(noteAt(0, octave), notation)).replace('-', u'−')});
    return axis;
}

void addCell(Plot &plot, QPointF place, const BoxLook &look)
{
    constexpr QPointF half(0.47, 0.47);
    plot.addBox(place - half, place + half, look);
}

double shapeShift(const GridLayout &layout, std::span<const Note> notes, int index)
{
    const auto shares = [&](Note note) { return layout.columnOf(note) == layout.columnOf(notes[index]); };
    const auto sharing = static_cast<double>(std::ranges::count_if(notes, shares));
    const auto before = static_cast<double>(std::ranges::count_if(notes.first(index), shares));
    return (before - (sharing - 1) / 2) * std::min(0.3, 0.8 / sharing);
}

std::array<QLineF, 2> shapeLines(const GridLayout &layout, Note fundamental, double shift)
{
    const QPointF foot = layout.placeOf(fundamental) + QPointF(shift, 0);
    const QPointF fork(foot.x(), partsOf(fundamental)[2].octave() + shift);
    const int reach = modulo(layout.columnOf(partsOf(fundamental)[2]) - layout.columnOf(fundamental), gridColumns);
    return {QLineF(foot, foot + QPointF(0, std::max(2.0, fork.y() - foot.y()))),
            QLineF(fork, fork + QPointF(reach - shift - armShortfall, 0))};
}

void addShape(Plot &plot, const GridLayout &layout, Note fundamental, const Ink &ink, double shift, int tone)
{
    const auto [stem, arm] = shapeLines(layout, fundamental, shift);
    for (const QLineF &line : {stem, arm, arm.translated(-gridColumns, 0)})
        plot.add(Curve{.points = QList{line.p1(), line.p2()}, .ink = ink, .tone = tone});
}

QVector3D rolledPoint(QPointF place, double roll, double lift)
{
    const double along = (place.x() - (gridColumns - 1) / 2.0) * cellWidth;
    const double radius = gridColumns * cellWidth / (turn * std::max(roll, 1e-3));
    return point3((radius + lift) * std::sin(along / radius), place.y() * cellHeight,
                  (radius + lift) * std::cos(along / radius) - radius);
}

double facingOf(QPointF place, double roll, Phase viewersTurn)
{
    return QVector3D::dotProduct(rolledPoint(place, roll, 1) - rolledPoint(place, roll),
                                 towardsViewer({.turn = viewersTurn, .tilt = Phase(0)}));
}

Scene rolledGrid(const GridLayout &layout, double roll, const FigureInput &input,
                 const std::function<QColor(Note)> &colourOf)
{
    Scene scene;
    const Axis chromas = layout.chromaAxis(input.notation());
    const QVector3D eye = towardsViewer(input.viewpoint);
    const double bottom = layout.lowestOctave - 0.5;
    for (int column = 0; column < gridColumns; ++column) {
        for (int octave = layout.lowestOctave; octave <= layout.highestOctave; ++octave) {
            Path corners;
            for (const QPointF offset : {QPointF(-1, -1), QPointF(1, -1), QPointF(1, 1), QPointF(-1, 1)})
                corners << rolledPoint(QPointF(column, octave) + 0.46 * offset, roll);
            scene.sheets.push_back({.corners = corners, .colour = colourOf(layout.noteAt(column, octave))});
        }
        const QPointF foot(column, bottom);
        const bool facing = QVector3D::dotProduct(rolledPoint(foot, roll, 1) - rolledPoint(foot, roll), eye) > 0;
        const Lettering name{.text = chromas.ticks[column].label,
                             .colour = facing ? input.theme.text : input.theme.muted,
                             .scale = facing ? 0.95 : 0.8};
        if (!input.onScreen && std::abs(facingOf(foot, roll, input.viewpoint.turn)) < 0.25) // it is seen edge on
            continue;
        if (facing == (eye.y() >= 0))
            scene.captions.insert(
                scene.captions.begin(),
                {.at = rolledPoint(foot, roll), .lettering = name, .side = {0, -1, 0}, .placement = Placement::Fixed});
        else if (input.onScreen
                 || abs(input.viewpoint.tilt) > Phase(10)) // seen level, it would seem to name the near column
            scene.captions.push_back({.at = rolledPoint({foot.x(), layout.highestOctave + 0.5}, roll),
                                      .lettering = name,
                                      .side = {0, 1, 0},
                                      .placement = Placement::Fixed});
    }
    for (int step = 0; step <= 48; ++step)
        scene.extent << rolledPoint({step / 4.0 - 0.5, bottom}, roll)
                     << rolledPoint({step / 4.0 - 0.5, layout.highestOctave + 0.5}, roll);
    const QVector3D left = around(radians(input.viewpoint.turn) + pi, 1, 0);
    const QVector3D edge =
        std::ranges::max(scene.extent, {}, [&](QVector3D point) { return QVector3D::dotProduct(point, left); });
    for (const Tick &tick : layout.heightAxis(input.notation()).ticks)
        scene.captions.push_back({.at = point3(edge.x(), tick.value * cellHeight, edge.z()),
                                  .lettering = {.text = tick.label, .colour = input.theme.text, .scale = 0.85},
                                  .side = left,
                                  .placement = Placement::Fixed});
    scene.captions.push_back({.at = point3(edge.x(), (layout.highestOctave + 0.5) * cellHeight, edge.z()),
                              .lettering = {i18n("Octave"), input.theme.text},
                              .side = left,
                              .distance = 1.1});
    scene.margins = {.left = 4.6, .top = 1.5, .right = 1.5, .bottom = 1.6};
    return scene;
}

void nameQuietCells(Scene &scene, const GridLayout &layout, double roll, const FigureInput &input,
                    const std::function<bool(Note)> &isQuiet)
{
    for (Note note = layout.noteAt(0, layout.lowestOctave); layout.shows(note) && !input.onScreen; note = note + 1) {
        if (isQuiet(note) && facingOf(layout.placeOf(note), roll, input.viewpoint.turn) > 0.55)
            scene.captions.push_back({.at = rolledPoint(layout.placeOf(note), roll),
                                      .lettering = {nameOf(note, input.notation()), input.theme.muted, 0.7},
                                      .placement = Placement::Fixed,
                                      .priority = -1,
                                      .pill = Qt::transparent});
    }
}

void addRolledShape(Scene &scene, const GridLayout &layout, double roll, Note fundamental, const Ink &ink, double shift)
{
    constexpr double lift = 0.016;
    for (const QLineF &line : shapeLines(layout, fundamental, shift)) {
        const int steps = ceilInt(4 * line.length());
        for (int step = 0; step < steps; ++step) {
            QLineF piece(line.pointAt(static_cast<double>(step) / steps), line.pointAt((step + 1.0) / steps));
            if (piece.center().x() > gridColumns - 0.5)
                piece.translate(-gridColumns, 0);
            if (piece.center().y() < layout.highestOctave + 0.5 && piece.center().y() > layout.lowestOctave - 0.5)
                scene.strokes.push_back(
                    {.points = {rolledPoint(piece.p1(), roll, lift), rolledPoint(piece.p2(), roll, lift)}, .ink = ink});
        }
    }
}

Score chordScore(const std::vector<Note> &notes, const Notation &notation)
{
    Score score;
    for (const Note note : notes)
        score.push_back({.start = Seconds(0),
                         .duration = Seconds(1),
                         .partials = harmonicsOf(Timbre::Sawtooth, note.frequency(notation.a4), shapeParts)});
    return levelled(score);
}

} // namespace pitchsail
