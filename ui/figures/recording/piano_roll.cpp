#include "ui/figures/recording/heat.h"

namespace pitchsail {
namespace {

Figure buildPianoRoll(const FigureInput &input, const Recording &recording)
{
    constexpr int mostBars = 1200;
    const GridLayout layout = layoutOf(input.state.recording);
    const int lowest = layout.noteAt(0, layout.lowestOctave).midi;
    Panel panel =
        heatPanel(input, recording, noteAxis(lowest - 0.5, lowest + 12 * layout.rows() - 0.5, input.notation()),
                  [](Note note) { return note.midi; });
    Plot &plot = std::get<Plot>(panel.content);
    std::vector<FoundNote> shown;
    std::ranges::copy_if(recording.transcription->notes, std::back_inserter(shown), [&](const FoundNote &found) {
        return input.state.recording.showNotes && found.offset().value() > plot.x.from
               && found.onset().value() < plot.x.to;
    });
    Figure figure{.summary = passageSentence(input, recording)};
    if (shown.size() > mostBars) {
        figure.summary += ' ' + i18n("Zoom in to see the notes as bars.");
        shown.clear();
    }
    for (const FoundNote &found : shown) {
        const Note note = recording.noteOf(found.pitch);
        // In grey an outline is lost against the loud cells, so the bar is hollow.
        plot.addBox(
            {found.onset().value(), note.midi - 0.6}, {found.offset().value(), note.midi + 0.6},
            {.fill = input.theme.grey ? input.theme.background : QColor(), .outline = {input.theme.warning, 1}});
        if (countOf(shown) <= input.size.width() * input.size.height() / 35)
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
            .about = i18n("An ordinary spectrogram with a row for each key, and the notes found as bars."),
            .workspace = Workspace::Recording,
            .takes = Takes::Recording,
            .build = fromRecording(buildPianoRoll)};
}

} // namespace pitchsail
