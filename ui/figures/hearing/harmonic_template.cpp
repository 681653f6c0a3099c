#include "core/hearing/rival_guesses.h"
#include "ui/figures/hearing/ear_figure.h"

namespace pitchsail {
namespace {

Plot sievePlot(const EarInput &input, Hertz fundamental)
{
    const Theme &theme = input.figure.theme;
    const Complex &tones = input.ear.sound().partials;
    const double strongest = std::ranges::max(tones, {}, &Tone::amplitude).amplitude;
    double top = 0;
    for (const Tone &tone : tones)
        top = tone.amplitude > 0.04 * strongest ? std::max(top, tone.frequency.value()) : top;
    Plot plot{.x = {.title = i18n("Frequency (Hz)"),
                    .from = 0,
                    .to = roundedUp(1.1 * top),
                    .grid = false,
                    .unit = AxisUnit::Frequency},
              .y = {.title = i18n("Relative amplitude"),
                    .from = 0,
                    .to = 1.1,
                    .ticks = {{.value = 0, .label = "0"}, {.value = 1, .label = "1"}},
                    .grid = false}};
    for (int harmonic = 1; harmonic <= 200 && (fundamental * harmonic).value() < plot.x.to; ++harmonic) {
        const double reach = 1.5 * sieveMesh(harmonic);
        plot.addBox({fundamental.value() * (harmonic - reach), 0},
                    {fundamental.value() * (harmonic + reach), plot.y.to},
                    {.fill = theme.tint(theme.accent, 0.3), .tip = i18n("The slot of harmonic %1", harmonic)});
    }
    for (const Tone &tone : tones)
        plot.addLine({tone.frequency.value(), 0}, {tone.frequency.value(), tone.amplitude / strongest},
                     {theme.text, 1.4});
    return plot;
}

Figure buildTemplate(const EarInput &input)
{
    const PitchGuesses &guesses = input.ear.guesses("template");
    if (guesses.empty())
        return Figure::saying(i18n("This model needs steady partials, and the sound has none."));
    const Theme &theme = input.figure.theme;
    const Hertz sieve = input.settings.sieve.value_or(guesses[0].pitch);
    const Hertz top(guesses[0].pitch < Hertz(1500) ? 2000 : 30000);
    Plot fit{.x = pitchAxis(i18n("Pitch"), std::min(top / 60, guesses[0].pitch / 1.2), top, input.figure.notation()),
             .y = {.title = i18n("Fit to the partials"),
                   .from = 0,
                   .to = input.figure.onScreen ? 1.5 : 1.2,
                   .ticks = {{.value = 0, .label = "0"}, {.value = 1, .label = "1"}}}};
    QPolygonF points =
        sampled(0, 1, 1200, [&](double share) { return input.ear.templateMatch(Hertz(fit.x.valueAt(share))); });
    for (QPointF &point : points)
        point.setX(fit.x.valueAt(point.x()));
    if (input.figure.onScreen || input.settings.sieve) {
        fit.addLine({sieve.value(), 0}, {sieve.value(), input.ear.templateMatch(sieve)},
                    {theme.tint(theme.accent, 0.4), 4});
        fit.add(Marker{.at = {sieve.value(), 0.04}, .symbol = Symbol::Up, .ink = {theme.accent}});
    }
    fit.add(Curve{.points = points, .ink = {theme.text, 1}, .name = i18n("fit")});
    markGuesses(
        fit, guesses, [&](Hertz pitch) { return QPointF(pitch.value(), input.ear.templateMatch(pitch)); },
        input.figure);
    const Interaction moving{.undoLabel = i18n("Move the sieve"),
                             .act =
                                 [settingsIn = input.settingsIn](State &state, const Pointer &pointer) {
                                     settingsIn(state).sieve = Hertz(pointer.at.x());
                                 },
                             .followsDrag = true};
    const Interaction resetting{
        .undoLabel = i18n("Move the sieve"),
        .act = [settingsIn = input.settingsIn](State &state, const Pointer &) { settingsIn(state).sieve.reset(); }};
    Figure figure{.panels = {{.content = fit, .weight = 1.2, .interaction = moving},
                             {.content = sievePlot(input, sieve), .interaction = resetting}},
                  .summary =
                      i18n("The harmonics of %1 fit best.", roughNameOf(guesses[0].pitch, input.figure.notation()))};
    figure.legend = guessLegend(theme);
    figure.panelHeight = 24;
    figure.summary += ' '
                      + (input.settings.sieve ? i18n("The shaded sieve has been moved to %1.",
                                                     roughNameOf(sieve, input.figure.notation()))
                                              : i18n("They are the shaded slots of the sieve."));
    return figure;
}

FigureKind harmonicTemplateWords()
{
    return {.title = i18n("Harmonic template and sieve"),
            .about = i18n("How well each harmonic series fits the partials, and that series laid over the spectrum."),
            .whatIsThis =
                i18n("The bands below are a sieve, with a slot at each harmonic of one pitch. The curve above is how "
                     "well the partials fall through the sieve of every pitch, and the best fit wins. Try dragging "
                     "along the curve to move the sieve; a click on the spectrum puts it back."),
            .comparesSlots = true};
}

} // namespace

FigureKind harmonicTemplateFigure()
{
    return earFigureOfComplex(harmonicTemplateWords(), EarPart::Template, buildTemplate);
}

FigureKind momentHarmonicTemplateFigure()
{
    return earFigureOfRecording(harmonicTemplateWords(), EarPart::Template, buildTemplate);
}

} // namespace pitchsail
