#include "ui/figures/recording/extent.h"

namespace pitchsail {
namespace {

/// The harmonics get one octave above the notes, and two while a note's own are lit.
GridLayout octavesOfRoll(const RecordingInput &input, bool withBars)
{
    GridLayout layout = layoutOf(input);
    if (withBars && !input.results.chosenNote(input.state))
        layout.highestOctave = std::min(layout.highestOctave, layoutOfNotes(input).highestOctave + 1);
    return layout;
}

QRectF barOf(const FoundNote &found, const Recording &recording)
{
    const int key = recording.keyOf(found).midi;
    return {QPointF(found.onset().value(), key - 0.55), QPointF(found.offset().value(), key + 0.55)};
}

void nameBars(Plot &plot, const std::vector<FoundNote> &notes, bool crowded, const RecordingInput &input,
              const Recording &recording)
{
    const QRectF shown(QPointF(plot.x.from, plot.y.from), QPointF(plot.x.to, plot.y.to));
    for (const FoundNote &found : notes) {
        const QRectF bar = barOf(found, recording) & shown;
        if (bar.isEmpty())
            continue;
        plot.obstacles.push_back(bar);
        plot.add(Label{.at = bar.center(),
                       .lettering = {nameOf(recording.keyOf(found), input.notation()), input.theme.text, tickScale},
                       .side = {0, -1},
                       .placement = Placement::EitherSide,
                       .distance = -0.2,
                       .subject = bar.size(),
                       .clearance = 0.5, // or it could be read as the name of the next bar
                       .optional = crowded});
    }
}

Figure buildPianoRoll(const RecordingInput &input, const Recording &recording)
{
    constexpr int mostBars = 1200;
    const Theme &theme = input.theme;
    std::vector<FoundNote> shown = notesShownIn(input.results.passage(input.state), input, recording);
    const bool withBars =
        input.state.recording.showNotes && !recording.transcription->notes.empty() && shown.size() <= mostBars;
    const auto keysOf = [&](const GridLayout &octaves) {
        const int lowest = octaves.noteAt(0, octaves.lowestOctave).midi;
        return noteAxis(lowest - 0.5, lowest + 12 * octaves.rows() - 0.5, input.notation());
    };
    const GridLayout layout = layoutOf(input);
    const GridLayout octaves = octavesOfRoll(input, withBars);
    Panel panel = heatPanel(input, recording, keysOf(layout), [](Note note) { return note.midi; });
    Plot &plot = std::get<Plot>(panel.content);
    plot.y = keysOf(octaves);
    Figure figure{.leastWidth = shown.size() > 40 ? 40.0 : 0};
    figure.panelHeight = std::clamp(3 + 4.5 * octaves.rows(), 18.0, 32.0);
    describePassage(figure,
                    withBars ? i18n("The notes found, over the level at each key") : i18n("The level at each key"),
                    input, recording);
    noteOtherOctaves(figure, input, recording, shown, octaves);
    if (shown.size() > mostBars) {
        figure.addCaveat(i18n("Its %1 notes are too many to draw as bars; a shorter passage has them.", shown.size()));
        shown.clear();
    }
    if (withBars) {
        veil(plot, panel.colourBar, theme.background);
        figure.legend = {
            {.text = i18n("notes found by method %1", nameOf(recording.settings.method)), .ink = {theme.text, 3}}};
    }
    outlineChosenParts(plot, input, recording, [](Note note) { return note.midi; });
    const std::optional<FoundNote> chosen = input.results.chosenNote(input.state);
    for (const FoundNote &found : shown) {
        const QRectF bar = barOf(found, recording);
        // The pale edge parts a note from its repeat.
        plot.addBox(bar.topLeft(), bar.bottomRight(),
                    {.fill = isSameNote(found, chosen) ? chosenInk(theme).colour : theme.text,
                     .outline = {theme.background, 0.4}});
    }
    const double squareEmsEach = input.size.width() * input.size.height() / std::max(1, countOf(shown));
    if (squareEmsEach < 30) {
        figure.addCaveat(i18n("Its %1 notes are too many to name.", shown.size()));
    } else if (input.state.recording.nameNotes) {
        const bool crowded = shown.size() > 12;
        nameBars(plot, shown, crowded, input, recording);
        if (crowded)
            figure.addCaveat(i18n("Notes are named where there is room."));
    }
    addCursor(plot, input);
    figure.panels.push_back(std::move(panel));
    figure.data = [pooled = input.results.pooled(input.state, input.pixelWidth * 7 / 10), layout] {
        return gridData(pooled, layout);
    };
    return figure;
}

} // namespace

FigureKind pianoRollFigure()
{
    return {.title = i18n("Piano roll"),
            .about = i18n("The cells of the grid over time, with a row for each key, and the notes found as bars."),
            .whatIsThis = i18n("Time runs across and the piano's keys run up, darker where there is more sound. Bars "
                               "are the notes that were found, and the fainter lines above them are their harmonics. "
                               "Try clicking a note in the 3D heatmap, to light its harmonics here."),
            .workspace = Workspace::Recording,
            .takes = Takes::Recording,
            .build = fromRecording(buildPianoRoll),
            .onlyMarksCursor = true,
            .plotsPassage = true};
}

} // namespace pitchsail
