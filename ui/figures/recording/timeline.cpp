#include "ui/figures/recording/extent.h"

namespace pitchsail {
namespace {

Figure buildTimeline(const FigureInput &input, const Recording &recording)
{
    const Passage passage = input.results.passage(input.state);
    const int columns = std::clamp(input.pixelWidth * 8 / 10, 50, 1500);
    const std::vector<Swing> swings = input.results.waveform(input.state, passage, columns);
    double peak = 1e-6;
    for (const Swing &swing : swings)
        peak = std::max<double>({peak, swing.high, -swing.low});
    const double top = roundedUp(peak);
    Plot plot{.x = timeAxis(passage),
              .y = {.title = i18n("Amplitude"),
                    .from = -top,
                    .to = top,
                    .ticks = {{-top, shortNumber(-top)}, {0, "0"}, {top, shortNumber(top)}}}};
    plot.y.showTitle = input.size.height() > 10;
    Envelope wave{
        .from = passage.from.value(), .to = passage.to.value(), .colour = input.theme.tint(input.theme.accent, 0.75)};
    for (const Swing &swing : swings)
        wave.spans.emplace_back(swing.low, swing.high);
    plot.add(std::move(wave));
    if (const Seconds reached = timeOfFrame(recording.frameCount());
        !recording.complete && reached < recording.duration - Seconds(1)) {
        plot.addBox({reached.value(), -top}, {plot.x.to, top}, {.fill = input.theme.tint(input.theme.muted, 0.15)});
        plot.add(
            Label{.at = {(reached.value() + plot.x.to) / 2, 0}, .lettering = {i18n("not analysed"), input.theme.text}});
    }
    addCursor(plot, input);
    Figure figure{.panels = {{.content = plot, .interaction = scrubbing(input, recording)}}};
    describePassage(figure, input, recording);
    figure.data = [swings, passage] {
        DataTable table{.header = {i18n("Time (s)"), i18n("Lowest sample (full scale = 1)"),
                                   i18n("Highest sample (full scale = 1)")}};
        for (int column = 0; column < countOf(swings); ++column)
            table.add({}, {(passage.from + passage.length() * ((column + 0.5) / countOf(swings))).value(),
                           swings[column].low, swings[column].high});
        return table;
    };
    return figure;
}

} // namespace

FigureKind timelineFigure()
{
    return {.name = "timeline",
            .title = i18n("Timeline"),
            .about = i18n("Drag to scrub, Shift-drag to select, and turn the wheel to zoom."),
            .workspace = Workspace::Recording,
            .takes = Takes::Recording,
            .build = fromRecording(buildTimeline)};
}

} // namespace pitchsail
