#include "ui/figures/complex/tone_marks.h"

#include "core/complex/bend.h"

#include <utility>

namespace pitchsail {

Ink inkOf(const Theme &theme, int index, double width)
{
    return index == Addition::runningSum ? Ink{theme.text, width} : toneInk(theme, index, width);
}

QString toneTip(int index, const Tone &tone, const ComplexInput &input)
{
    return i18n("%1: amplitude %2, %3, phase %4°, %5 luts", input.toneLabel(index), shortNumber(tone.amplitude),
                nameOf(tone.frequency, input.notation()), shortNumber(tone.phase.value()),
                shortNumber(input.state.complex.scale.loudness(tone).value(), 3));
}

std::vector<LegendEntry> toneLegend(const ComplexInput &input, Symbol symbol)
{
    std::vector<LegendEntry> legend;
    const Complex tones = input.state.complex.sounding();
    for (int index = 0; index < countOf(tones); ++index) {
        if (tones[index].amplitude > 0)
            legend.push_back(
                {.text = input.toneLabel(index), .ink = inkOf(input.theme, index), .symbol = symbol, .tone = index});
    }
    return legend;
}

QString tooManyToName()
{
    return i18n("Of so many tones, only the sum is named.");
}

double heightAtWidth(const ComplexInput &input, double inOneColumn)
{
    constexpr double columnWidth = 29;
    return inOneColumn * std::clamp(std::sqrt(input.size.width() / columnWidth), 0.8, 1.3);
}

QString partLabel(int index, const FigureInput &input)
{
    return index == Addition::runningSum ? i18n("running sum") : input.toneLabel(index);
}

QString fullToneName(int index, const FigureInput &input)
{
    if (index == Addition::runningSum)
        return i18n("Sum so far");
    return input.toneLabel(index) == toneLabel(index) ? i18n("Tone %1", index + 1) : input.toneLabel(index);
}

void addToneHandle(Plot &plot, QPointF at, int index, const FigureInput &input)
{
    const QColor colour = input.theme.tone(index);
    const int number = input.state.complex.harmonicOf(index).value_or(index + 1);
    plot.add(Marker{.at = at, .ink = {input.theme.background}, .size = 1.75});
    plot.add(Marker{.at = at, .ink = {colour}, .size = 1.5});
    plot.add(Label{.at = at,
                   .lettering = {QString::number(number), Theme::textOn(colour), tickScale, true},
                   .placement = Placement::Fixed,
                   .priority = 10,
                   .optional = true});
}

double legibleShare(double cycles)
{
    return cycles > 48 ? 12 / cycles : 1;
}

QString pairName(const ComplexInput &input, const Addition &addition)
{
    const std::vector<Addition> &steps = input.results.pitch(input.state.complex).steps;
    const QString ratio =
        addition.ratio ? QString("%1:%2").arg(addition.ratio->m).arg(addition.ratio->n) : i18n("no simple ratio");
    const auto named = [&](int index) {
        return index == Addition::runningSum ? i18n("the running sum") : input.toneLabel(index);
    };
    const QString pair = i18n("%1 and %2 (%3)", named(addition.xIndex), named(addition.yIndex), ratio);
    return steps.size() == 1 ? pair
                             : i18n("Addition %1 of %2 joins %3", &addition - steps.data() + 1, steps.size(), pair);
}

Figure needsTwoTones()
{
    return Figure::saying(i18n("This view is about a pair of tones. Add a second tone, or let one sound again."));
}

Figure answerHidden()
{
    return Figure::saying(i18n("Hidden while you match the pitch by ear. Press Reveal when you are ready."),
                          Blank::HiddenOnPurpose);
}

QString pitchSentence(const ComputedPitch &pitch, const Notation &notation)
{
    if (!pitch.definite())
        return i18n("No definite pitch: %1.", whyIndefinite(pitch.status));
    return i18n("The computed pitch is %1.", nameOf(pitch.result.afp.frequency, notation));
}

double cyclesOf(std::span<const Tone> tones, Seconds duration)
{
    double cycles = 0;
    for (const Tone &tone : tones)
        cycles = std::max(cycles, tone.amplitude > 0 ? tone.frequency.value() * duration.value() : 0);
    return cycles;
}

int stepsFor(double cycles, int pointsPerCycle, int usualMost)
{
    constexpr int leastPerCycle = 8;
    return nearestInt(std::max(std::min<double>(cycles * pointsPerCycle, usualMost), cycles * leastPerCycle));
}

QPolygonF waveOf(std::span<const Tone> tones, Seconds duration, int pointsPerCycle)
{
    const int steps = stepsFor(std::max(cyclesOf(tones, duration), 6.0), pointsPerCycle, 2400);
    QPolygonF points;
    points.reserve(steps + 1);
    for (const double sum : sumAtSteps(tones, Seconds(0), duration / steps, steps + 1))
        points << QPointF(1000 * duration.value() * countOf(points) / steps, sum);
    return points;
}

Plot wavePlot(Seconds duration, double peak)
{
    const double top = 1.05 * roundedUp(peak);
    return {.x = {.title = i18n("Time (ms)"), .from = 0, .to = 1000 * duration.value()},
            .y = {.title = i18n("Amplitude"), .from = -top, .to = top}};
}

std::vector<MarkedTone> markedTones(const ComplexInput &input)
{
    const ComplexState &complex = input.state.complex;
    const Complex tones = complex.sounding();
    std::vector<MarkedTone> marked;
    // On paper, colours that repeat would seem to group the tones.
    const bool hasOneColour = !input.onScreen && tones.size() > mostPagedTones;
    for (int index = 0; index < countOf(tones); ++index) {
        if (tones[index].amplitude > 0)
            marked.push_back({.forms = formsOf(tones[index], complex.scale),
                              .index = index,
                              .label = input.toneLabel(index),
                              .ink = {hasOneColour ? input.theme.accent : input.theme.tone(index), 2},
                              .tip = toneTip(index, tones[index], input)});
    }
    const ComputedPitch &pitch = input.results.pitch(complex);
    if (!pitch.steps.empty() && pitch.status != PitchStatus::Cancelled && !complex.matching) {
        const int sum = Addition::runningSum;
        marked.push_back({.forms = pitch.result,
                          .index = sum,
                          .label = input.toneLabel(sum),
                          .ink = inkOf(input.theme, sum, 3),
                          .tip = toneTip(sum, pitch.result.afp, input)});
        if (pitch.status == PitchStatus::Grey)
            marked.back().forms = pitch.steps.back().transposedSum; // off the diagonal, it would only show its phase
    }
    return marked;
}

DataTable coordinatesOf(const std::vector<MarkedTone> &tones)
{
    DataTable table{.header = {i18n("Tone"), i18n("Amplitude"), i18n("Frequency (Hz)"), i18n("Phase (°)"),
                               i18n("Quotient"), i18n("Distance (octaves)"), i18n("Loudness (luts)"), i18n("Hue (°)"),
                               i18n("Saturation"), i18n("Value"), i18n("Red"), i18n("Green"), i18n("Blue")}};
    for (const MarkedTone &tone : tones) {
        const auto &[afp, qol, hsv, rgb] = tone.forms;
        table.add({tone.label},
                  {afp.amplitude, afp.frequency.value(), afp.phase.value(), qol.quotient, qol.octaves,
                   qol.loudness.value(), hsv.hue, hsv.saturation, hsv.value, rgb.red, rgb.green, rgb.blue});
    }
    return table;
}

bool areMoreThan(const std::vector<MarkedTone> &tones, std::size_t most)
{
    return std::cmp_greater(std::ranges::count_if(tones, [](const MarkedTone &tone) { return tone.index >= 0; }), most);
}

QString sumSentence(const std::vector<MarkedTone> &tones)
{
    if (tones.empty() || tones.back().index != Addition::runningSum)
        return {};
    return ' ' + i18n("The sum is the vector addition tone.");
}

double drawingScale(const std::vector<MarkedTone> &tones)
{
    double longest = 0;
    for (const MarkedTone &tone : tones)
        longest = std::max(longest, tone.forms.hsv.value);
    // Continuous in the longest vector, so that nothing jumps under a slider.
    return longest > 0 ? std::max(longest, std::min(1.0, longest / 0.4)) : 1;
}

QString scaleSentence(double scale)
{
    if (std::abs(scale - 1) < 0.01)
        return scale > 1 + 1e-9 ? ' ' + i18n("The loudest is just over 100 luts.") : QString();
    if (scale > 1)
        return ' ' + i18n("The loudest is over 100 luts, so all are drawn %1 times smaller.", shortNumber(scale, 3));
    return ' ' + i18n("All are drawn %1 times larger.", shortNumber(1 / scale, 3));
}

double crowdEnlargement(const std::vector<MarkedTone> &tones, double scale)
{
    double longest = 0;
    for (const MarkedTone &tone : tones)
        longest = std::max(longest, tone.index == Addition::runningSum ? 0 : tone.forms.hsv.value);
    return tones.size() > mostPagedTones && longest > 0 ? std::max(1.0, 0.6 * scale / longest) : 1;
}

QString enlargementSentence(double enlargement)
{
    return enlargement > 1.05
               ? ' ' + i18n("Beside the sum, the tones are enlarged %1 times.", shortNumber(enlargement, 2))
               : QString();
}

} // namespace pitchsail
