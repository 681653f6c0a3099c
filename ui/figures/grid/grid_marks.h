#pragma once

#include "ui/figures/axes.h"
#include "ui/figures/catalogue.h"

namespace pitchsail {

/// Where notes go in a picture of the grid: a column from 0 to 11, and a row for each octave.
struct GridLayout {
    bool fifths = true;
    int lowestOctave = 0;
    int highestOctave = gridOctaves - 1;

    int columnOf(Note note) const { return fifths ? Cell::of(note).column : note.chroma(); }
    Note noteAt(int column, int octave) const
    {
        return fifths ? Cell{column, octave}.note() : Note{12 * (octave + 1) + column};
    }
    QPointF placeOf(Note note) const
    {
        return {static_cast<double>(columnOf(note)), static_cast<double>(note.octave())};
    }
    /// The note nearest to a point of the plot.
    Note noteAt(QPointF point) const;
    int rows() const { return highestOctave - lowestOctave + 1; }
    bool shows(Note note) const { return note.octave() >= lowestOctave && note.octave() <= highestOctave; }

    Axis chromaAxis(const Notation &notation) const;
    Axis heightAxis(const Notation &notation) const;
    Plot emptyPlot(const Notation &notation) const { return {.x = chromaAxis(notation), .y = heightAxis(notation)}; }
};

void addCell(Plot &plot, QPointF place, const BoxLook &look);

/// How far to move the shape of one of some notes, in cells, so that those which share a column stay apart.
double shapeShift(const GridLayout &layout, std::span<const Note> notes, int index);
/// The two lines of a fundamental's ⊢ or Γ, in columns and rows. The arm may run past the last column, and so wraps.
std::array<QLineF, 2> shapeLines(const GridLayout &layout, Note fundamental, double shift);
void addShape(Plot &plot, const GridLayout &layout, Note fundamental, const Ink &ink, double shift, int tone = noTone);

/// A point of the grid rolled, from flat (0) to a whole cylinder (1), round the y axis.
QVector3D rolledPoint(QPointF place, double roll, double lift = 0);
/// 1 for a place on it that faces a viewer at this turn, and −1 for one at the back.
double facingOf(QPointF place, double roll, Phase viewersTurn);

/// The grid's cells, rolled, with chroma names below and octave numbers beside.
Scene rolledGrid(const GridLayout &layout, double roll, const FigureInput &input,
                 const std::function<QColor(Note)> &colourOf);
/// On paper, where no pointer can ask and the rows curve away from their numbers.
void nameQuietCells(Scene &scene, const GridLayout &layout, double roll, const FigureInput &input,
                    const std::function<bool(Note)> &isQuiet);
void addRolledShape(Scene &scene, const GridLayout &layout, double roll, Note fundamental, const Ink &ink,
                    double shift);

/// The fundamentals played as a chord, each with its first three harmonics.
Score chordScore(const std::vector<Note> &notes, const Notation &notation);

inline bool isBlackKey(Note note)
{
    return std::ranges::count(std::array{1, 3, 6, 8, 10}, note.chroma()) > 0;
}

} // namespace pitchsail
