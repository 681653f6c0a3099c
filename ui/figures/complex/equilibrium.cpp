#include "core/complex/equilibrium.h"
#include "ui/figures/complex/tone_marks.h"

namespace pitchsail {
namespace {

QString stateName(const Equilibrium &balance)
{
    if (balance.state == EquilibriumState::Equilibrium)
        return balance.entire ? i18n("Entire equilibrium") : i18n("Equilibrium");
    return balance.state == EquilibriumState::Low ? i18n("Low state") : i18n("High state");
}

Figure buildEquilibrium(const ComplexInput &input)
{
    const Addition *addition = input.results.addition(input.state.complex);
    if (addition == nullptr)
        return needsTwoTones();
    const Complex pair{addition->x.afp, addition->y.afp};
    const Equilibrium &balance = input.results.equilibrium(*addition);
    Plot plot = wavePlot(balance.duration, 1.15 * (pair[0].amplitude + pair[1].amplitude));
    Figure figure;
    const double share = legibleShare(balance.waveform.upper.cycles);
    const double period = plot.x.to;
    plot.x.to *= share;
    // A curve with no colour keeps the whole period among the exported numbers.
    const auto addWave = [&](std::span<const Tone> tones, int pointsPerCycle, Curve curve) {
        if (share < 1) {
            plot.add(Curve{.points = waveOf(tones, balance.duration * share, pointsPerCycle),
                           .ink = curve.ink,
                           .tone = curve.tone});
            curve.ink = {};
        }
        curve.points = waveOf(tones, balance.duration, pointsPerCycle);
        plot.add(std::move(curve));
    };
    for (const auto &[tone, index] : {std::pair(pair[0], addition->xIndex), std::pair(pair[1], addition->yIndex)}) {
        const Ink ink = index < 0 ? Ink{input.theme.tint(input.theme.muted, 0.35), 4} : inkOf(input.theme, index, 0.8);
        addWave(std::array{tone}, 24, {.ink = ink, .name = input.toneLabel(index), .tone = index});
        figure.legend.push_back({.text = partLabel(index, input), .ink = ink, .tone = index});
    }
    const Ink sum{input.theme.text, input.onScreen ? 1.6 : 1.0};
    addWave(pair, 40, {.ink = sum, .name = i18n("their sum")});
    const auto shownPeaks =
        std::ranges::count_if(balance.peakAngles, [&](double angle) { return angle <= turn * share; });
    const bool numbered = static_cast<double>(shownPeaks) <= input.size.width() / 2;
    for (int number = 0; const double angle : balance.peakAngles) {
        const QPointF peak(period * angle / turn, balance.waveform.at(angle));
        const bool shown = ++number <= shownPeaks;
        plot.add(Marker{.at = peak,
                        .symbol = shown ? Symbol::Dot : Symbol::None,
                        .ink = {input.theme.warning},
                        .size = numbered ? 0.5 : 0.3,
                        .name = i18n("peak %1", number)});
        if (shown && numbered)
            plot.add(Label{.at = peak,
                           .lettering = {.text = QString::number(number), .colour = input.theme.warning, .bold = true},
                           .side = {0, 1}});
    }
    figure.legend.push_back({.text = i18n("their sum"), .ink = sum});
    figure.legend.push_back({.text = i18n("peak"), .ink = {input.theme.warning}, .symbol = Symbol::Dot});
    figure.panels = {
        {.content = plot,
         .heading = i18n("By the theorem: %1. Peaks: %2", stateName(balance).toLower(), balance.peakAngles.size())}};
    figure.summary =
        i18n("%1: the lower tone has %2 times the amplitude of the upper, and equilibrium needs %3, the "
             "square of their frequency ratio.",
             pairName(input, *addition), shortNumber(balance.amplitudeRatio, 5), shortNumber(balance.balancedRatio, 5));
    if (share < 1)
        figure.addCaveat(
            i18n("The first %1 ms of %2 ms are drawn.", shortNumber(share * period, 3), shortNumber(period, 3)));
    return figure;
}

} // namespace

FigureKind equilibriumFigure()
{
    return {.title = i18n("Equilibrium and peaks"),
            .about = i18n(
                "Which tone rules the waveform. The theorem gives the count exactly only where a peak of one meets a "
                "valley of the other."),
            .whatIsThis = i18n("When the upper tone is strong enough, the sum has as many peaks as it has; when it is "
                               "weak, as many as the lower tone. The balance between the two is Arcela's equilibrium. "
                               "Try raising the level of T2 well past it, and count the peaks."),
            .paper = "Arcela 3, 4",
            .workspace = Workspace::Complex,
            .takes = Takes::Complex,
            .build = buildEquilibrium};
}

} // namespace pitchsail
