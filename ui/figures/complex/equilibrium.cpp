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

Figure buildEquilibrium(const FigureInput &input)
{
    const Addition *addition = input.results.addition(input.state.complex);
    if (addition == nullptr)
        return needsTwoTones();
    const Complex pair{addition->x.afp, addition->y.afp};
    const Equilibrium &balance = input.results.equilibrium(*addition);
    Plot plot = wavePlot(balance.duration, 1.15 * (pair[0].amplitude + pair[1].amplitude));
    Figure figure;
    for (const auto &[tone, index] : {std::pair(pair[0], addition->xIndex), std::pair(pair[1], addition->yIndex)}) {
        const Ink ink = index < 0 ? Ink{input.theme.muted, 0.8} : inkOf(input.theme, index, 0.8);
        plot.add(Curve{
            .points = waveOf(std::array{tone}, balance.duration), .ink = ink, .name = toneLabel(index), .tone = index});
        figure.legend.push_back({.text = toneLabel(index), .ink = ink, .tone = index});
    }
    plot.add(
        Curve{.points = waveOf(pair, balance.duration, 40), .ink = {input.theme.text, 2}, .name = i18n("their sum")});
    for (int number = 1; const double angle : balance.peakAngles) {
        const QPointF peak(plot.x.to * angle / turn, balance.waveform.at(angle));
        plot.add(Marker{.at = peak,
                        .symbol = Symbol::Dot,
                        .ink = {input.theme.warning},
                        .size = balance.peakAngles.size() > 40 ? 0.25 : 0.55,
                        .name = i18n("peak %1", number)});
        plot.add(Label{.at = peak,
                       .lettering = {.text = QString::number(number++),
                                     .colour = input.theme.warning,
                                     .scale = 0.95,
                                     .bold = true},
                       .side = {0, 1},
                       .mayMove = false});
    }
    figure.legend.push_back({.text = i18n("their sum"), .ink = {input.theme.text, 2}});
    figure.panels = {
        {.content = plot,
         .heading = i18n("By the theorem: %1. Peaks counted: %2", stateName(balance), balance.peakAngles.size())}};
    figure.summary =
        i18n("%1: the amplitude ratio is %2, and equilibrium needs (n/m)² = %3.", pairName(input, *addition),
             shortNumber(balance.amplitudeRatio, 5), shortNumber(balance.balancedRatio, 5));
    return figure;
}

} // namespace

FigureKind equilibriumFigure()
{
    return {.name = "equilibrium",
            .title = i18n("Equilibrium and peaks"),
            .about = i18n(
                "Which tone rules the waveform. The theorem gives the count exactly only where a peak of one meets a "
                "valley of the other."),
            .whatIsThis = i18n("When the upper tone is strong enough, the sum has as many peaks as it has; when it is "
                               "weak, as many as the lower tone. The balance between the two is Arcela's equilibrium. "
                               "Try raising the level of T2 well past it, and count the peaks."),
            .paper = "Arcela 3, 4",
            .workspace = Workspace::Complex,
            .takes = Takes::Complex,
            .build = buildEquilibrium,
            .startsGroup = i18n("Arcela's model in detail")};
}

} // namespace pitchsail
