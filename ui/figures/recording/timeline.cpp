#include "ui/figures/recording/heat.h"

namespace pitchsail {
namespace {

Figure buildTimeline(const FigureInput &input, const Recording &recording)
{
    const Passage passage = input.results.passage(input.state);
    const int columns = std::clamp(input.pixelWidth * 8 / 10, 50, 1500);
    const std::vector<Swing> swings = pooledWaveform(recording, passage.from, passage.to, columns);
    double peak = 1e-6;
    for (const Swing &swing : swings)
        peak = std::max<double>({peak, swing.high, -swing.low});
    const double top = roundedUp(peak);
    Plot plot{timeAxis(passage), {i18n("Amplitude"), -top, top, {{-top, brief(-top)}, {0, "0"}, {top, brief(top)}}}};
    plot.y.showTitle = input.size.height() > 10;
    Envelope wave{passage.from.value(), passage.to.value(), {}, input.theme.tint(input.theme.accent, 0.75)};
    for (const Swing &swing : swings)
        wave.spans.emplace_back(swing.low, swing.high);
    plot.add(std::move(wave));
    addCursor(plot, input);
    Figure figure{{{plot, 1, {}, {}, scrubbing(input, recording)}}, 1, {}, passageSentence(input, recording)};
    figure.data = [swings, passage] {
        DataTable table{
            {i18n("Time (s)"), i18n("Lowest sample (full scale = 1)"), i18n("Highest sample (full scale = 1)")}, {}};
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
    return {"timeline",
            i18n("Timeline"),
            i18n("Drag to scrub, Shift-drag to select, and turn the wheel to zoom."),
            "",
            Workspace::Recording,
            Takes::Recording,
            fromRecording(buildTimeline)};
}

} // namespace pitchsail
