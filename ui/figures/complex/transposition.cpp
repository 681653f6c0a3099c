#include "core/complex/fundamental.h"
#include "ui/figures/complex/tone_marks.h"

namespace pitchsail {
namespace {

Figure buildTransposition(const ComplexInput &input)
{
    const Addition *step = input.results.addition(input.state.complex);
    if (step == nullptr)
        return needsTwoTones();
    const Complex given{step->x.afp, step->y.afp};
    const Complex lowered{step->transposedX.afp, step->transposedY.afp};
    const Seconds duration = displayWindow(lowered).duration;
    const Ink result{input.theme.accent, 1.4, Qt::DashLine};
    const double peak = std::max({given[0].amplitude + given[1].amplitude, lowered[0].amplitude + lowered[1].amplitude,
                                  step->sum.afp.amplitude, step->transposedSum.afp.amplitude});
    const auto plotOf = [&](const Complex &pair, const Tone &sum, const QString &name) {
        Plot plot = wavePlot(duration, peak);
        plot.add(Curve{.points = waveOf(pair, duration), .ink = {input.theme.text, 1.8}, .name = name});
        plot.add(Curve{.points = waveOf(std::array{sum}, duration),
                       .ink = result,
                       .name = i18n("vector addition tone, %1", name)});
        return plot;
    };
    Plot before = plotOf(given, step->sum.afp, i18n("as given"));
    before.x.showTitle = false;
    Figure figure{.panels = {{.content = before, .heading = i18n("As given: x + y, and u")},
                             {.content = plotOf(lowered, step->transposedSum.afp, i18n("transposed")),
                              .weight = 1.15,
                              .heading = i18n("Transposed down: x̄ + ȳ, and ū")}}};
    figure.panelHeight = heightAtWidth(input, 22);
    figure.legend = {{.text = i18n("the pair"), .ink = {input.theme.text, 1.8}},
                     {.text = i18n("its vector addition tone"), .ink = result}};
    figure.summary = i18n("%1: transposing keeps the shape, and makes the period %2 times as long. The amplitude "
                          "rises, as a lower tone needs more for the same loudness.",
                          pairName(input, *step), fixed(step->x.qol.quotient, 3));
    return figure;
}

} // namespace

FigureKind transpositionFigure()
{
    return {.title = i18n("Down and up transposition"),
            .about = i18n("A pair and its vector addition tone, before and after Algorithm D."),
            .whatIsThis = i18n("Arcela's model first lowers both tones together, until the lower is 30, 60, 120 or 240 "
                               "Hz, and so on. It adds them there, and raises the result as far again. Try changing "
                               "the frequency of T1, and see that only the upper tone moves in the lowered pair."),
            .paper = "Arcela 15, 17",
            .workspace = Workspace::Complex,
            .takes = Takes::Complex,
            .build = buildTransposition};
}

} // namespace pitchsail
