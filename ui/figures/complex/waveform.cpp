#include "ui/figures/complex/waveform.h"
#include "core/complex/fundamental.h"
#include "ui/document/slots.h"
#include "ui/figures/complex/other_sounds.h"
#include "ui/figures/complex/tone_handles.h"
#include "ui/figures/complex/tone_marks.h"

namespace pitchsail {
namespace {

constexpr double mostCyclesOnShow = 2048;
/// More curves than this make a thicket, and a slow one.
constexpr int mostDrawnTones = 16;

double peakOf(const QPolygonF &wave)
{
    const QRectF bounds = wave.boundingRect();
    return std::max(std::abs(bounds.top()), std::abs(bounds.bottom()));
}

/// The fitted height, doubled as often as it takes to hold the curve.
double heightFor(double fitted, double peak)
{
    const double height = roundedUp(fitted > 0 ? fitted : peak);
    return peak > height ? height * std::exp2(std::ceil(std::log2(peak / height))) : height;
}

bool isAmongStrongest(const Complex &tones, int index)
{
    int stronger = 0;
    for (int other = 0; other < countOf(tones); ++other)
        stronger += std::pair(tones[other].amplitude, index) > std::pair(tones[index].amplitude, other) ? 1 : 0;
    return stronger < mostDrawnTones;
}

QString beatSentence(const std::optional<Beat> &beat, const FigureInput &input)
{
    if (!beat)
        return {};
    return i18n("%1 and %2 beat at %3 Hz.", input.toneLabel(beat->first), input.toneLabel(beat->second),
                shortNumber(beat->rate.value()))
           + ' ';
}

QString waveformHeading(const std::optional<Beat> &beat, const std::optional<Hertz> &rate)
{
    if (beat)
        return beat->rate == Hertz(1) ? i18n("1 beat a second")
                                      : i18n("%1 beats a second", shortNumber(beat->rate.value(), 3));
    return rate && *rate >= Hertz(1) ? i18n("Repeats every %1 ms", shortNumber(1000 / rate->value()))
                                     : i18n("No short period");
}

/// A bracket over the first period, and a faint line where each of the next few ends.
void markPeriod(Plot &plot, Hertz rate, const Theme &theme)
{
    const double period = 1000 / rate.value();
    const double periods = plot.x.to / period;
    if (periods < 0.999 || periods > 12)
        return;
    for (int count = 1; count < periods - 0.001; ++count)
        plot.addUpright(count * period, {theme.muted, 1, Qt::DotLine});
    const double foot = 0.88 * plot.y.to;
    plot.add(Curve{.points = QList<QPointF>{{0, foot}, {0, plot.y.to}, {period, plot.y.to}, {period, foot}},
                   .ink = {theme.muted, 1.3}});
    plot.add(Label{.at = {periods < 4 ? period / 2 : 0, plot.y.to},
                   .lettering = {i18n("one period"), theme.muted, tickScale},
                   .side = {periods < 4 ? 0.0 : 1.0, 1},
                   .placement = Placement::Fixed,
                   .distance = -0.3,
                   .optional = true});
}

void addEachTone(Plot &plot, const Complex &tones, Seconds duration, int pointsPerCycle,
                 const std::function<Ink(int)> &inkOfTone, const FigureInput &input)
{
    for (int index = countOf(tones) - 1; index >= 0; --index) {
        if (tones[index].amplitude > 0)
            plot.add(Curve{.points = waveOf(std::span(tones).subspan(index, 1), duration, pointsPerCycle),
                           // A curve with no colour is still among the exported numbers.
                           .ink = isAmongStrongest(tones, index) ? inkOfTone(index) : Ink{},
                           .name = input.toneLabel(index),
                           .tone = index});
    }
}

QString repetitionSentence(const std::optional<Hertz> &rate, const Notation &notation)
{

    if (!rate)
        return i18n("The sum has no short period.");
    return i18n("One period lasts %1 ms, so the sound repeats at %2.", shortNumber(1000 / rate->value()),
                *rate < Hertz(20) ? shortNumber(rate->value()) + " Hz" : nameOf(*rate, notation));
}

} // namespace

Figure waveformOfTones(const ComplexInput &input)
{
    const Framing &framing = input.state.complex.framing;
    const Complex tones = input.state.complex.sounding();
    const Complex framed = framing.onePeriod ? tones : input.state.complex.framed();
    const Seconds fitted = displayWindow(framed).duration;
    Seconds duration = fitted / framing.timeZoom;
    if (const double cycles = cyclesOf(tones, duration); cycles > mostCyclesOnShow)
        duration = duration * (mostCyclesOnShow / cycles);
    const bool crowded = countOf(tones) > 12;
    // On screen, a few wide cycles get a point for every few pixels.
    const int pointsPerCycle =
        input.onScreen ? std::max(24, nearestInt(input.pixelWidth / 3.0 / std::max(cyclesOf(tones, duration), 6.0)))
                       : 24;
    const bool dense = crowded || cyclesOf(tones, duration) > input.size.width() / 2;
    const auto largest = [](const Complex &of) { return std::ranges::max(of, {}, &Tone::amplitude).amplitude; };
    Plot components = wavePlot(duration, heightFor(largest(framed), largest(tones)));
    components.x.showTitle = false;
    // On paper no pointer can pick one out, so many tones are not told apart.
    const bool allAlike = !input.onScreen && tones.size() > input.theme.tones.size();
    const Ink inkOfAnyTone{input.theme.muted, 0.6};
    const double width = dense ? 0.6 : 1.4;
    addEachTone(
        components, tones, duration, crowded ? 8 : pointsPerCycle,
        [&](int index) { return allAlike ? inkOfAnyTone : inkOf(input.theme, index, width); }, input);

    const QPolygonF wave = waveOf(tones, duration, crowded ? 12 : pointsPerCycle);
    const bool pinnedFits = cyclesOf(input.state.complex.pinned, duration) <= mostDrawnCycles;
    const QPolygonF pinned = pinnedFits ? waveOf(input.state.complex.pinned, duration) : QPolygonF();
    const double peak = std::max(peakOf(wave), peakOf(pinned));
    // There is room for the peaks to line up as phases and frequencies move.
    const double room = std::min(GeneratedSound{.partials = framed}.peak(), 1.5 * peakOf(waveOf(framed, fitted, 8)));
    Plot sum = wavePlot(duration, framing.onePeriod ? peak : heightFor(room, peak));
    Figure figure{.legend = toneLegend(input)};
    const bool unnamed = figure.legend.size() > mostNamedTones;
    if (unnamed)
        figure.legend.clear();
    if (allAlike)
        figure.legend = {{.text = i18n("each tone"), .ink = inkOfAnyTone}};
    figure.legend.push_back({.text = i18n("their sum"), .ink = {input.theme.text, 1.8}});
    if (!input.state.complex.pinned.empty() && pinnedFits) {
        const Ink ghost{input.theme.tint(input.theme.muted, 0.45), 2.4};
        sum.add(Curve{.points = pinned, .ink = ghost, .name = i18n("pinned")});
        figure.legend.push_back({.text = i18n("sound %1", pinnedSlotName(input.state.complex)), .ink = ghost});
    }
    const bool isLone = tones.size() == 1 && input.state.complex.pinned.empty();
    const std::optional<Hertz> rate = input.results.fundamental(input.state.complex);
    if (input.onScreen) {
        Plot &periodic = isLone ? components : sum;
        periodic.headroom = 0.8;
        if (rate
            && (isLone || !input.hidesReadings)) // a lone sine's period is plain to see, and only its length is asked
            markPeriod(periodic, *rate, input.theme);
    }
    const Interaction sliding = slidingWaves(tones, zoomingTime());
    if (isLone) { // its sum would be the same curve again
        figure.legend.pop_back();
        components.x.showTitle = true;
        components.add(Curve{.points = wave, .ink = {}, .name = i18n("their sum")});
        figure.panels = {{.content = std::move(components), .interaction = sliding}};
    } else {
        sum.add(Curve{.points = wave,
                      .ink = {input.theme.text, dense ? 1.2 : 1.8},
                      .name = i18n("their sum"),
                      .isCoarseWave = dense});
        figure.panels = {{.content = std::move(components), .interaction = sliding},
                         {.content = std::move(sum), .weight = 1.2, .interaction = zoomingTime()}};
        // Each tone would be a solid band, or would leave the sum no height.
        if (input.onScreen
            && (cyclesOf(framed, duration) > input.pixelWidth / 5.0
                || (input.leastScale > 0 && input.size.height() < 16 && tones.size() > 2))) {
            figure.panels.erase(figure.panels.begin());
            figure.legend.clear();
        }
    }
    figure.panelHeight = heightAtWidth(input, 20);
    const std::optional<Beat> beat = beatAmong(tones);
    figure.summary = beatSentence(beat, input) + repetitionSentence(rate, input.notation());
    figure.heading = waveformHeading(beat, rate);
    figure.remark = "";
    if (unnamed && !allAlike)
        figure.addCaveat(tooManyToName());
    if (std::ranges::count_if(tones, [](const Tone &tone) { return tone.amplitude > 0; }) > mostDrawnTones)
        figure.addCaveat(i18n("Only the %1 strongest are drawn above the sum.", mostDrawnTones));
    if (!pinnedFits)
        figure.addCaveat(i18n("Sound %1 is too fast to draw over this time.", pinnedSlotName(input.state.complex)));
    return figure;
}

FigureKind waveformFigure()
{
    return {.title = i18n("Tones and their sum"),
            .about = i18n("Each tone, and below them their sum. The wheel zooms in time."),
            .whatIsThis =
                i18n("Each coloured curve is one pure tone: the air pressure rising and falling in time. The "
                     "curve below is their sum, which is what reaches your ear. Try sliding a curve sideways: the  "
                     "sum changes its shape, but repeats just as often."),
            .paper = "Arcela 1",
            .workspace = Workspace::Complex,
            .takes = Takes::Complex,
            .build = waveformOfTones,
            .buildOtherSound = waveformOfOtherSound};
}

} // namespace pitchsail
