#include "core/complex/fundamental.h"
#include "ui/figures/complex/tone_marks.h"

namespace pitchsail {
namespace {

double peakOf(const QPolygonF &wave)
{
    const QRectF bounds = wave.boundingRect();
    return std::max(std::abs(bounds.top()), std::abs(bounds.bottom()));
}

Figure buildWaveform(const FigureInput &input)
{
    const Complex tones = input.state.complex.sounding();
    const TimeWindow window = displayWindow(tones);
    const bool crowded = countOf(tones) > 12;
    Plot components = wavePlot(window.duration, std::ranges::max(tones, {}, &Tone::amplitude).amplitude);
    components.x.showTitle = false;
    for (int index = countOf(tones) - 1; index >= 0; --index) {
        if (tones[index].amplitude > 0)
            components.add(
                Curve{.points = waveOf(std::span(tones).subspan(index, 1), window.duration, crowded ? 8 : 24),
                      .ink = inkOf(input.theme, index, crowded ? 0.6 : 1.4),
                      .name = toneLabel(index),
                      .tone = index});
    }

    const QPolygonF wave = waveOf(tones, window.duration, crowded ? 12 : 24);
    const bool pinnedFits = cyclesOf(input.state.complex.pinned, window.duration) <= mostDrawnCycles;
    const QPolygonF pinned = pinnedFits ? waveOf(input.state.complex.pinned, window.duration) : QPolygonF();
    Plot sum = wavePlot(window.duration, std::max(peakOf(wave), peakOf(pinned)));
    Figure figure{.legend = toneLegend(input)};
    const bool unnamed = figure.legend.size() > mostNamedTones;
    if (unnamed)
        figure.legend.clear();
    figure.legend.push_back({.text = i18n("their sum"), .ink = {input.theme.text, 1.8}});
    if (!input.state.complex.pinned.empty() && pinnedFits) {
        const Ink ghost{input.theme.tint(input.theme.muted, 0.45), 2.4};
        sum.add(Curve{.points = pinned, .ink = ghost, .name = i18n("pinned")});
        figure.legend.push_back({.text = i18n("pinned"), .ink = ghost});
    }
    sum.add(Curve{.points = wave, .ink = {input.theme.text, crowded ? 1.2 : 1.8}, .name = i18n("their sum")});
    figure.panels = {{.content = components}, {.content = sum, .weight = 1.2}};
    const QString milliseconds = shortNumber(1000 * window.duration.value());
    figure.summary = window.wholePeriod ? i18n("One period lasts %1 ms, so the sum repeats at %2.", milliseconds,
                                               nameOf(Hertz(1 / window.duration.value()), input.notation()))
                                        : i18n("The sum has no short period; this is its first %1 ms.", milliseconds);
    if (unnamed)
        figure.addCaveat(tooManyToName());
    if (!pinnedFits)
        figure.addCaveat(i18n("The pinned complex is too fast to draw over this time."));
    return figure;
}

} // namespace

FigureKind waveformFigure()
{
    return {.name = "waveform",
            .title = i18n("Tones and their sum"),
            .about = i18n("Each tone, and below them their sum, over one period."),
            .paper = "Arcela 1",
            .workspace = Workspace::Complex,
            .takes = Takes::Complex,
            .build = buildWaveform};
}

} // namespace pitchsail
