#include "ui/figures/hearing/ear_figure.h"

namespace pitchsail {
namespace {

Figure buildAutocorrelation(const EarInput &input)
{
    const PitchGuesses &guesses = input.ear.guesses("autocorrelation");
    Plot plot{.x = lagAxis(guesses),
              .y = {.title = i18n("Likeness"),
                    .from = -1.05,
                    .to = 1.5,
                    .ticks = {{.value = -1, .label = "−1"}, {.value = 0, .label = "0"}, {.value = 1, .label = "1"}}}};
    const LagCurve curve = input.ear.autocorrelation(Seconds(plot.x.to / 1000));
    plot.add(Curve{
        .points = pointsOf(curve, plot.x), .ink = {input.figure.theme.text, 1.1}, .name = i18n("autocorrelation")});
    markGuesses(
        plot, guesses, [&](Hertz pitch) { return QPointF(1000 / pitch.value(), curve.at(Seconds(1 / pitch.value()))); },
        input.figure);
    return {.panels = {{.content = plot}},
            .legend = guessLegend(input.figure.theme),
            .summary = guesses.empty()
                           ? i18n("The sound is like itself at no delay, so this model hears no pitch.")
                           : i18n("The winning peak is at %1 ms, which is a pitch of %2. Peaks before the curve first "
                                  "falls below 0, or too early for a fundamental of the partials, do not count.",
                                  shortNumber(1000 / guesses[0].pitch.value(), 3),
                                  roughNameOf(guesses[0].pitch, input.figure.notation()))};
}

FigureKind autocorrelationWords()
{
    return {.title = i18n("Autocorrelation"),
            .about = i18n("How like itself the sound is after each delay."),
            .whatIsThis =
                i18n("The sound is slid along itself, and the curve is how well the two match: 1 is a perfect repeat. "
                     "This model takes the first peak that is nearly the highest, and one over its delay is the pitch. "
                     "Try changing the sound, and see whether the winning peak moves or another takes over."),
            .comparesSlots = true};
}

} // namespace

FigureKind autocorrelationFigure()
{
    return earFigureOfComplex(autocorrelationWords(), EarPart::Autocorrelation, buildAutocorrelation);
}

FigureKind momentAutocorrelationFigure()
{
    return earFigureOfRecording(autocorrelationWords(), EarPart::Autocorrelation, buildAutocorrelation);
}

} // namespace pitchsail
