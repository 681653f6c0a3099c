#pragma once

#include "ui/figures/grid/grid_marks.h"

namespace pitchsail {

// What the figures of the Recording workspace share.

/// Turns a cell's share of the loudest into a colour, as the controls say.
class HeatScale {
public:
    explicit HeatScale(const RecordingInput &input);

    /// From 0 at the threshold to 1 at the loudest. Negative below the threshold.
    float strengthOf(float share) const
    {
        if (share < m_threshold)
            return -1;
        return m_decibels ? 1 - std::log2(share) * m_inverseRange : (share - m_threshold) / (1 - m_threshold);
    }
    /// Opaque, or fully transparent below the threshold.
    QRgb colourOf(float share, Note note) const;
    /// The same, but never less than the faintest colour: for the cell of a note that was found.
    QRgb colourOfNote(float share, Note note) const { return colourOf(std::max(share, m_threshold), note); }
    float threshold() const { return m_threshold; }
    /// Empty where colour shows the tone and not the level.
    std::optional<ColourBar> bar() const;

private:
    const Theme &m_theme;
    float m_threshold;
    float m_inverseRange;
    bool m_decibels;
    bool m_toneColour;
    std::array<QRgb, 256> m_levels{};
    std::array<QRgb, gridCells> m_tones{};
};

using RecordingBuilder = std::function<Figure(const FigureRequest &, const Recording &)>;
/// Builds a figure from as much of the recording as is analysed, or says why there is none.
FigureBuilder fromRecording(const RecordingBuilder &build);

/// The octaves chosen or else those of the music, up to the harmonics of its highest notes.
GridLayout layoutOf(const RecordingInput &input);
/// The same for a view of the notes alone: up to the highest, and by semitones, so that a rising tune rises.
GridLayout layoutOfNotes(const RecordingInput &input);
/// What the chosen note and its harmonics are lit with.
Ink chosenInk(const Theme &theme);
/// Chooses a note, or none, and plays it.
void chooseNote(ViewState &view, const Recording &recording, const std::optional<FoundNote> &found);
std::function<Score(const State &)> soundingChosenNote(const RecordingInput &input);
QString levelText(float share);
QString cellTip(Note note, Seconds time, float share, const Notation &notation);
/// As in a sentence: “C4, E4 and G4”.
QString listOf(const std::vector<Note> &notes, const Notation &notation);
QString momentSentence(const RecordingInput &input, const Recording &recording);
QColor unavailableColour(const Theme &theme);

QString poolingCaveat(const PooledGrid &pooled);
/// The cells of a pooled passage, or of one frame, as numbers.
DataTable gridData(const PooledGrid &pooled, const GridLayout &layout);
DataTable frameData(const GridFrame &shares, const Recording &recording, int frame);

/// The cursor, if a figure of this passage is to draw it.
std::optional<Seconds> cursorIn(const Passage &passage, const RecordingInput &input);
/// The sentence of a caption that says where it is, after a space, or nothing if it is not drawn.
QString cursorRemark(const Passage &passage, const RecordingInput &input);
/// Lays a veil over what a plot has so far, and over the key to its colours, so that what comes next stands out.
void veil(Plot &plot, std::optional<ColourBar> &bar, const QColor &colour);
/// Shades the selection and draws the cursor on a plot whose x is time.
void addCursor(Plot &plot, const RecordingInput &input);

/// Dragging scrubs, Shift-dragging selects, and the wheel zooms or, with Shift, slides the passage.
Interaction scrubbing(const RecordingInput &input, const Recording &recording);

/// A panel of rows against time. Each row shows the loudest of the notes that `rowOf` puts in it.
Panel heatPanel(const RecordingInput &input, const Recording &recording, const Axis &rows,
                const std::function<int(Note)> &rowOf);

/// Lights the rows of the chosen note and its harmonics there.
void outlineChosenParts(Plot &plot, const RecordingInput &input, const Recording &recording,
                        const std::function<int(Note)> &rowOf);
/// Such a panel as a whole figure, with the cursor.
Figure projectionFigure(const QString &subject, const RecordingInput &input, const Recording &recording,
                        const Axis &rows, const std::function<int(Note)> &rowOf);

} // namespace pitchsail
