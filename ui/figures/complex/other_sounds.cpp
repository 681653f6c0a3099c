#include "ui/figures/complex/other_sounds.h"

#include "core/sound/pattern_player.h"
#include "ui/figures/complex/tone_marks.h"

namespace pitchsail {

namespace {

/// In the window, the partials of an endless scale as they are sounding now.
std::optional<Complex> movingPartials(const ComplexInput &input)
{
    const Stimulus &stimulus = input.state.complex.stimulus;
    if (!input.onScreen || !stimulus.isEndless())
        return std::nullopt;
    return endlessPartials(stimulus.kind == SoundKind::ShepardSteps ? PatternKind::ShepardSteps
                                                                    : PatternKind::RissetGlide,
                           input.state.view.risen);
}

Figure endlessSpectrum(const Complex &partials, const ComplexInput &input)
{
    Plot plot{.x = pitchAxis(i18n("Frequency"), Hertz(30), Hertz(18000), input.notation()),
              .y = {.title = i18n("Level"), .from = 0, .to = 1.15, .grid = false}};
    plot.x.grid = false;
    constexpr int stepsInOctave = 5;
    QPolygonF bell;
    for (int step = 0; step < stepsInOctave; ++step) {
        for (const Tone &tone :
             endlessPartials(PatternKind::RissetGlide, Cents(1.0 * octaveCents * step / stepsInOctave)))
            bell << QPointF(tone.frequency.value(), tone.amplitude);
    }
    std::ranges::sort(bell, {}, &QPointF::x);
    plot.add(Curve{
        .points = bell, .ink = {input.theme.muted, 1, Qt::DashLine}, .name = i18n("This bell stays where it is")});
    for (int index = 0; index < countOf(partials); ++index) {
        const QPointF top(partials[index].frequency.value(), partials[index].amplitude);
        plot.addLine({top.x(), 0}, top, {input.theme.tone(index), 4});
        plot.add(Marker{.at = top, .ink = {input.theme.tone(index)}, .size = 0.9, .name = i18n("A partial")});
    }
    return {.panels = {{.content = plot}},
            .summary =
                i18n("%1. Its partials move under a bell that stays put.", descriptionOf(input.state.complex.stimulus)),
            .remark = ""};
}

} // namespace

Interaction zoomingTime()
{
    return {.wheel = [](State &state, const Pointer &, double steps) {
        double &zoom = state.complex.framing.timeZoom;
        zoom = std::clamp(zoom * std::pow(1.25, steps), 0.001, 1000.0);
    }};
}

Figure waveformOfOtherSound(const ComplexInput &input)
{
    const ComplexState &complex = input.state.complex;
    const Samples &samples = input.results.portrait(complex).samples;
    const Seconds usual(complex.stimulus.kind == SoundKind::Pips ? 0.2 : 0.04);
    const Seconds from(complex.stimulus.kind == SoundKind::ShepardSteps ? 0.1 : 0);
    const Seconds duration = std::clamp(usual / complex.framing.timeZoom, Seconds(0.001), Seconds(0.5));
    QPolygonF points;
    for (std::int64_t i = 0; i <= sampleAt(duration); ++i)
        points << QPointF(1000 * timeOfSample(i).value(), samples[sampleAt(from) + i] / headroom);
    if (const std::optional<Complex> partials = movingPartials(input))
        points = waveOf(GeneratedSound{.partials = *partials}.scaled(2.0 / endlessOctaves).partials,
                        std::min(duration, Seconds(0.4)), 8);
    Plot plot = wavePlot(duration, 1);
    plot.add(Curve{.points = points, .ink = {input.theme.text, 1}, .name = i18n("the sound")});
    return {.panels = {{.content = plot, .interaction = zoomingTime()}},
            .summary = descriptionOf(complex.stimulus) + '.',
            .heading = descriptionOf(complex.stimulus),
            .remark = ""};
}

Figure spectrumOfOtherSound(const ComplexInput &input)
{
    if (const std::optional<Complex> partials = movingPartials(input))
        return endlessSpectrum(*partials, input);
    constexpr double floor = -60;
    const Stimulus &stimulus = input.state.complex.stimulus;
    const bool endless = stimulus.isEndless();
    const std::vector<Decibels> &levels = input.results.portrait(input.state.complex).levels;
    Plot plot{.x = endless ? pitchAxis(i18n("Frequency"), Hertz(30), Hertz(16000), input.notation())
                           : Axis{.title = i18n("Frequency (Hz)"), .from = 0, .to = 4000, .unit = AxisUnit::Frequency},
              .y = {.title = i18n("Level (dB)"), .from = floor, .to = 3}};
    QPolygonF points;
    for (int bin = 0; bin < countOf(levels); ++bin) {
        if (const double hertz = SoundPortrait::frequencyOf(bin).value(); hertz >= plot.x.from && hertz <= plot.x.to)
            points << QPointF(hertz, std::max(levels[bin].value(), floor));
    }
    plot.add(Curve{.points = points, .ink = {input.theme.accent, 1.2}, .name = i18n("mean level")});
    return {.panels = {{.content = plot}},
            .summary = endless ? i18n("%1. The spectrum at its start.", descriptionOf(stimulus))
                               : i18n("%1. The mean spectrum of its first second.", descriptionOf(stimulus)),
            .remark = ""};
}

} // namespace pitchsail
