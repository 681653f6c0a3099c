#include "ui/figures/recording/extent.h"

namespace pitchsail {
namespace {

/// A drag that starts in the passage carries it along, and one on its edge stretches it. Any other scrubs.
Interaction movingThePassage(const RecordingInput &input, const Recording &recording, Passage shown)
{
    const Seconds duration = recording.duration;
    const Seconds grip = duration * (0.4 / input.size.width());
    Interaction interaction = scrubbing(input, recording);
    interaction.act = [=, select = interaction.act](State &state, const Pointer &pointer) {
        const Seconds time(pointer.at.x());
        const Seconds pressed(pointer.pressedAt.x());
        const bool hasEdges = shown.length() > grip * 6 && shown.length() < duration;
        if (pointer.alternative) {
            select(state, pointer);
        } else if (hasEdges && abs(pressed - shown.to) < grip) {
            state.view.showPassage(shown.from, shown.length() + time - pressed, duration);
        } else if (hasEdges && abs(pressed - shown.from) < grip) {
            const Seconds start = std::min(shown.from + time - pressed, shown.to);
            state.view.showPassage(start, shown.to - start, duration);
        } else if (pressed >= shown.from - grip && pressed <= shown.to + grip && shown.length() > grip * 3) {
            state.view.cursor = std::clamp(time, Seconds(0), duration);
            state.view.showPassage(shown.from + (time - pressed), shown.length(), duration);
        } else {
            state.view.moveCursor(time, duration);
        }
    };
    interaction.wheel = [wheel = interaction.wheel](State &state, Pointer pointer, double steps) {
        pointer.at.setX(state.view.cursor.value());
        wheel(state, pointer, steps);
    };
    return interaction;
}

Figure buildTimeline(const RecordingInput &input, const Recording &recording)
{
    const Passage passage = input.results.passage(input.state);
    constexpr int mostColumns = 1500;
    const int columns =
        input.overrides.x.hasRange() ? mostColumns : std::clamp(input.pixelWidth * 8 / 10, 50, mostColumns);
    const Passage whole{Seconds(0), std::max(recording.duration, passage.to)};
    const std::vector<Swing> &swings = input.results.waveform(input.state, whole, columns);
    double peak = 0.001;
    for (const Swing &swing : swings)
        peak = std::max<double>({peak, swing.high, -swing.low});
    const double top = roundedUp(peak);
    Plot plot{.x = timeAxis(whole),
              .y = {.title = i18n("Amplitude"),
                    .from = -top,
                    .to = top,
                    .ticks = {{-top, shortNumber(-top)}, {0, "0"}, {top, shortNumber(top)}}}};
    plot.y.showTitle = input.size.height() > 10;
    plot.x.showTitle = input.size.height() > 7;
    Envelope wave{.from = 0, .to = whole.to.value(), .colour = input.theme.tint(input.theme.muted, 0.6)};
    for (const Swing &swing : swings)
        wave.spans.emplace_back(swing.low, swing.high);
    plot.add(std::move(wave));
    if (const Seconds reached = timeOfFrame(recording.frameCount());
        !recording.complete && reached < recording.duration - Seconds(1)) {
        plot.addBox({reached.value(), -top}, {plot.x.to, top}, {.fill = input.theme.tint(input.theme.muted, 0.15)});
        plot.add(
            Label{.at = {(reached.value() + plot.x.to) / 2, 0}, .lettering = {i18n("not analysed"), input.theme.text}});
    }
    if (passage != whole)
        plot.addBox({passage.from.value(), -top}, {passage.to.value(), top},
                    {.fill = withAlpha(input.theme.accent, 0.2),
                     .outline = {input.theme.accent, 2},
                     .tip = i18n("The passage that the other views show. Drag it, or its edges.")});
    if (const std::optional<FoundNote> chosen = input.results.chosenNote(input.state))
        plot.addLine({chosen->onset().value(), 0}, {chosen->offset().value(), 0}, {chosenInk(input.theme).colour, 5});
    addCursor(plot, input);
    Figure figure{.panels = {{.content = plot, .interaction = movingThePassage(input, recording, passage)}}};
    figure.panelHeight = 10;
    figure.summary = passage == whole
                         ? i18n("The waveform of all %1 of the recording.", timeText(recording.duration))
                         : i18n("The waveform of all %1 of the recording, with %2 to %3 marked.",
                                timeText(recording.duration), timeText(passage.from), timeText(passage.to));
    figure.summary += cursorRemark(whole, input);
    noteMissingPassage(figure, input, recording);
    figure.data = [&results = input.results, state = input.state, passage, columns] {
        const std::vector<Swing> &swings = results.waveform(state, passage, columns);
        DataTable table{.header = {i18n("Time (s)"), i18n("Lowest sample (full scale = 1)"),
                                   i18n("Highest sample (full scale = 1)")}};
        for (int column = 0; column < countOf(swings); ++column)
            table.add({}, {(passage.from + passage.length() * ((column + 0.5) / countOf(swings))).value(),
                           swings[column].low, swings[column].high});
        return table;
    };
    figure.remark = "";
    return figure;
}

} // namespace

FigureKind timelineFigure()
{
    return {.title = i18n("Timeline"),
            .about = i18n("The whole recording. Drag to scrub or to move the marked passage, Shift-drag to select, and "
                          "turn the wheel to zoom."),
            .whatIsThis = i18n("This is the whole recording, with its loudness over time. The box is the passage that "
                               "the other views show. Try dragging the box to another place."),
            .workspace = Workspace::Recording,
            .takes = Takes::Recording,
            .build = fromRecording(buildTimeline),
            .onlyMarksCursor = true,
            .printedTitle = i18n("Waveform")};
}

} // namespace pitchsail
