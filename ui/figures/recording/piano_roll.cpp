#include "ui/figures/recording/extent.h"

namespace pitchsail {
namespace {

Figure buildPianoRoll(const FigureInput &input, const Recording &recording)
{
    constexpr int mostBars = 1200;
    const GridLayout layout = layoutOf(input);
    const int lowest = layout.noteAt(0, layout.lowestOctave).midi;
    Panel panel =
        heatPanel(input, recording, noteAxis(lowest - 0.5, lowest + 12 * layout.rows() - 0.5, input.notation()),
                  [](Note note) { return note.midi; });
    Plot &plot = std::get<Plot>(panel.content);
    std::vector<FoundNote> shown = notesShownIn(input.results.passage(input.state), input, recording);
    Figure figure;
    describePassage(figure, input, recording);
    noteOtherOctaves(figure, input, recording, shown);
    const bool named = countOf(shown) <= input.size.width() * input.size.height() / 35;
    if (shown.size() > mostBars) {
        figure.addCaveat(i18n("Its %1 notes are too many to draw as bars; a shorter passage has them.", shown.size()));
        shown.clear();
    } else if (!named) {
        figure.addCaveat(i18n("Its %1 notes are too many to name.", shown.size()));
    }
    const std::optional<FoundNote> chosen = input.results.chosenNote(input.state);
    for (const FoundNote &found : shown) {
        const Note note = recording.noteOf(found.pitch);
        // In grey an outline is lost against the loud cells, so the bar is hollow.
        plot.addBox({found.onset().value(), note.midi - 0.6}, {found.offset().value(), note.midi + 0.6},
                    {.fill = input.theme.grey ? input.theme.background : QColor(),
                     .outline = isSameNote(found, chosen) ? chosenInk(input.theme) : Ink{input.theme.warning, 1}});
        if (named && input.state.recording.nameNotes)
            plot.add(
                Label{.at = {std::max(found.onset().value(), plot.x.from), note.midi + 0.0},
                      .lettering = {.text = nameOf(note, input.notation()), .colour = input.theme.text, .scale = 0.75},
                      .side = {1, -1},
                      .mayMove = false,
                      .backed = true,
                      .distance = -0.2});
    }
    addCursor(plot, input);
    if (!shown.empty())
        figure.legend = {{.text = i18n("notes found by method %1", nameOf(recording.settings.method)),
                          .ink = {input.theme.warning, 1}}};
    figure.panels.push_back(std::move(panel));
    figure.data = [pooled = input.results.pooled(input.state, input.pixelWidth * 7 / 10), layout] {
        return gridData(pooled, layout);
    };
    return figure;
}

} // namespace

FigureKind pianoRollFigure()
{
    return {.name = "piano-roll",
            .title = i18n("Piano roll"),
            .about = i18n("The cells of the grid over time, with a row for each key, and the notes found as bars."),
            .whatIsThis = i18n("Time runs across and the piano's keys run up, darker where there is more sound. Bars "
                               "are the notes that were found, and the fainter lines above them are their harmonics. "
                               "Try clicking a note in the 3D heatmap, to light its harmonics here."),
            .workspace = Workspace::Recording,
            .takes = Takes::Recording,
            .build = fromRecording(buildPianoRoll)};
}

} // namespace pitchsail
