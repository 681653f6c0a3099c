#include "ui/figures/recording/extent.h"

namespace pitchsail {
namespace {

/// A pale rim keeps each shape visible on any cell.
void addFoundShapes(Plot &plot, const RecordingInput &input, const GridLayout &layout, const std::vector<Note> &notes,
                    const std::vector<FoundNote> &found)
{
    const Theme &theme = input.theme;
    const std::optional<FoundNote> chosen = input.results.chosenNote(input.state);
    for (int index = 0; index < countOf(notes); ++index) {
        const bool lit = isSameNote(found[index], chosen);
        const Ink ink = lit ? chosenInk(theme) : Ink{theme.text, 1.5};
        const double shift = shapeShift(layout, notes, index);
        const QPointF foot = layout.placeOf(notes[index]) + QPointF(shift, 0);
        for (const Note part : partsOf(notes[index])) {
            if (lit)
                addCell(plot, layout.placeOf(part), {.outline = ink});
        }
        addShape(plot, layout, notes[index], {theme.background, ink.width + 2}, shift);
        addShape(plot, layout, notes[index], ink, shift);
        plot.add(Marker{.at = foot, .symbol = Symbol::Dot, .ink = {theme.background}, .size = 0.8});
        plot.add(Marker{.at = foot,
                        .symbol = Symbol::Dot,
                        .ink = {lit ? ink.colour : theme.topLine},
                        .size = 0.55,
                        .name = fullNameOf(found[index].pitch, input.notation())});
        // A name stays in its note's own cell, or it would be taken for a neighbour's. The caption has them all.
        if (input.state.recording.nameNotes && layout.shows(notes[index]))
            plot.add(Label{.at = foot,
                           .lettering = {.text = nameOf(notes[index], input.notation()),
                                         .colour = lit ? ink.colour : theme.topLine,
                                         .scale = tickScale,
                                         .bold = true},
                           .side = {0, -1},
                           .placement = Placement::EitherSide,
                           .backed = true,
                           .distance = input.onScreen ? 0 : 0.75, // on paper the cells are too small to hold it
                           .optional = true});
    }
}

Interaction choosingByCell(const RecordingInput &input, const Recording &recording, const GridLayout &layout,
                           const std::vector<FoundNote> &found)
{
    return {.act =
                [=](State &state, const Pointer &pointer) {
                    // A note's own cell wins over another's harmonic there.
                    std::optional<FoundNote> choice;
                    for (int part = shapeParts - 1; part >= 0; --part) {
                        for (const FoundNote &each : found)
                            choice = partsOf(recording.keyOf(each))[part] == layout.noteAt(pointer.at) ? each : choice;
                    }
                    chooseNote(state.view, recording, choice);
                },
            .sound = soundingChosenNote(input),
            .keyStep = {1, 1}};
}

Figure buildMomentGrid(const RecordingInput &input, const Recording &recording)
{
    const RecordingState &state = input.state.recording;
    const Theme &theme = input.theme;
    const GridLayout layout = layoutOf(input);
    const HeatScale scale(input);
    const int frame = frameAt(input.state.view.cursor);
    const GridFrame shares = input.results.atCursor.shares(input.state, state.perMoment);
    const std::vector<FoundNote> found =
        state.showNotes ? recording.transcription->notesAt(frame) : std::vector<FoundNote>();
    std::vector<Note> notes;
    NoteSet lacking;
    for (const FoundNote &each : found) {
        notes.push_back(recording.keyOf(each));
        if (standingOf(each, input, recording).lacksFundamental)
            lacking.insert(notes.back());
    }
    Plot plot = layout.emptyPlot(input.notation());
    // Cells are square where they can be this many ems wide. Narrower ones are taller, so that names still fit.
    constexpr double leastSquare = 2;
    const std::optional<ColourBar> bar = input.size.width() > 27 ? scale.bar() : std::nullopt;
    const double cellWidth = (input.size.width() - (bar ? 9 : 4)) / gridColumns;
    plot.equalUnits = true;
    plot.unitHeight =
        cellWidth >= leastSquare ? 1 : std::clamp((input.size.height() - 9) / layout.rows() / cellWidth, 1.0, 2.0);
    for (Note note = layout.noteAt(0, layout.lowestOctave); layout.shows(note); note = note + 1) {
        const bool isNote = std::ranges::count(notes, note) > 0 && !lacking.contains(note);
        const QRgb colour =
            isNote ? scale.colourOfNote(shares[cellIndex(note)], note) : scale.colourOf(shares[cellIndex(note)], note);
        if (recording.isAvailable(note))
            addCell(plot, layout.placeOf(note),
                    {.fill = colour != 0 ? QColor(colour) : theme.surface,
                     .outline = lacking.contains(note) ? Ink{theme.text, 1, Qt::DashLine} : Ink(),
                     .tip = cellTip(note, input.state.view.cursor, shares[cellIndex(note)], input.notation())});
        else
            addCell(plot, layout.placeOf(note),
                    {.fill = unavailableColour(theme), .tip = i18n("above the Nyquist frequency of the file")});
    }
    for (const Note note : state.pinned)
        addCell(plot, layout.placeOf(note), {.outline = {theme.accent, 1.6, Qt::DotLine}});
    addFoundShapes(plot, input, layout, notes, found);

    Figure figure{
        .panels = {{.content = plot, .colourBar = bar, .interaction = choosingByCell(input, recording, layout, found)}},
        .summary = momentSentence(input, recording),
        .data = [shares, recording, frame] { return frameData(shares, recording, frame); }};
    figure.panelHeight = 3.5 + layout.rows() * (cellWidth >= leastSquare ? cellWidth : 1.6 * cellWidth);
    figure.remark = "";
    figure.legend = shapeLegend(input, recording, {theme.text, 1.5});
    noteMissingFundamentals(figure, input, recording, found, input.state.view.cursor);
    noteOtherOctaves(figure, input, recording, found);
    if (figure.summary != momentSentence(input, recording))
        figure.remark.reset();
    if (scale.bar() && !figure.panels[0].colourBar)
        figure.exportWarnings << i18n("The scale of colours has no room.");
    return figure;
}

} // namespace

FigureKind momentGridFigure()
{
    return {.title = i18n("The grid at the cursor"),
            .about = i18n("One slice of the heatmap, with the ⊢ or Γ of each note found. Click one to hear it."),
            .whatIsThis =
                i18n("This is one instant of the sound, with a cell for each semitone: names across, in fifths, and "
                     "octaves up. A note and its next harmonics make the shape ⊢ or Γ, though a weak one may stay "
                     "unlit. Try dragging the Cursor slider, and watch the shapes move with the tune."),
            .paper = "Goodman 21, 23, 24",
            .workspace = Workspace::Recording,
            .takes = Takes::Recording,
            .build = fromMoment(buildMomentGrid),
            .printedTitle = i18n("One moment, by chroma and octave")};
}

} // namespace pitchsail
