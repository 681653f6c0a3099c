#include "ui/figures/hearing/ear_figure.h"

#include "ui/figures/complex/tone_marks.h"
#include "ui/figures/recording/extent.h"
#include "ui/plot/ticks.h"

namespace pitchsail {

std::vector<Hertz> filterCentres(const FigureInput &input, const EarSettings &settings)
{
    const int count = std::clamp(nearestInt(input.size.height() * 0.6), 7, 24);
    std::vector<Hertz> centres = evenPlaces(lowestFilter, highestFilter, count);
    centres.push_back(settings.filter);
    return centres;
}

namespace {

EarRequest earRequestFor(EarPart part, const FigureInput &input, const EarSettings &settings)
{
    return {.part = part, .filters = part == EarPart::Filters ? filterCentres(input, settings) : std::vector<Hertz>()};
}

/// What stands in for a figure whose ear is not ready, or has nothing new.
std::optional<Figure> standInFor(const Outcome<Ear> &ear, const FigureInput &input)
{
    if (ear.trailing && input.hasEarlierFigure)
        return Figure::saying({}, Blank::AsBefore);
    return ear.value ? std::nullopt : std::optional(waitingFor(ear));
}

} // namespace

FigureKind earFigureOfComplex(FigureKind kind, EarPart part, EarBuilder build)
{
    kind.workspace = Workspace::Complex;
    kind.takes = Takes::Complex;
    kind.hearsNoise = true;
    kind.build = [part, build](const ComplexInput &input) {
        const ComplexState &complex = input.state.complex;
        if (complex.matching)
            return answerHidden();
        const Outcome<Ear> &ear = input.results.hearing.preparedEar(complex, earRequestFor(part, input, complex.ear));
        if (const std::optional<Figure> standIn = standInFor(ear, input))
            return *standIn;
        if (ear.value->isSilent())
            return Figure::saying(i18n("There is nothing to hear: every tone is silent, or above 20 kHz."));
        return build(
            {.figure = input,
             .ear = *ear.value,
             .settings = complex.ear,
             .settingsIn = [](State &state) -> EarSettings & { return state.complex.ear; },
             .pickedFilterSound = [](const State &state) { return HearingResults::pickedFilterSound(state.complex); },
             .complex = &input.results});
    };
    kind.buildOtherSound = kind.build;
    return kind;
}

FigureKind earFigureOfRecording(FigureKind kind, EarPart part, EarBuilder build)
{
    kind.workspace = Workspace::Recording;
    kind.takes = Takes::Recording;
    kind.build = fromMoment([part, build](const RecordingInput &input, const Recording &) {
        const EarSettings &settings = input.state.recording.ear;
        CursorResults &atCursor = input.results.atCursor;
        const Outcome<Ear> &ear = atCursor.preparedEar(input.state, earRequestFor(part, input, settings));
        if (const std::optional<Figure> standIn = standInFor(ear, input))
            return *standIn;
        const QString time = timeText(input.state.view.cursor);
        if (ear.value->isSilent())
            return Figure::saying(i18n("The recording is silent at %1.", time));
        Figure figure =
            build({.figure = input,
                   .ear = *ear.value,
                   .settings = settings,
                   .settingsIn = [](State &state) -> EarSettings & { return state.recording.ear; },
                   .pickedFilterSound = [&atCursor](const State &state) { return atCursor.pickedFilterSound(state); }});
        figure.summary = i18n("%2 The moment is %1.", time, figure.summary);
        return figure;
    });
    return kind;
}

Axis cochleaAxis(Hertz lowest, Hertz highest)
{
    Axis axis{.title = i18n("Filter (Hz)"),
              .from = erbNumberOf(lowest).value(),
              .to = erbNumberOf(highest).value(),
              .grid = false,
              .dataTitle = i18n("Filter (ERB number)"),
              .unit = AxisUnit::PlaceInEar};
    axis.between = [](double from, double to) {
        Axis hertz{.from = std::max(1.0, frequencyAt(ErbNumber(from)).value()),
                   .to = frequencyAt(ErbNumber(to)).value(),
                   .logarithmic = true};
        hertz.ticks = ticksOf(hertz, 5);
        for (Tick &tick : hertz.ticks)
            tick.value = erbNumberOf(Hertz(tick.value)).value();
        return hertz;
    };
    for (const int hertz : {100, 250, 500, 1000, 2000, 4000, 8000})
        axis.ticks.push_back({.value = erbNumberOf(Hertz(hertz)).value(), .label = QString::number(hertz)});
    return axis;
}

Axis lagAxis(const PitchGuesses &guesses)
{
    const Hertz pitch = pitchOf(guesses).value_or(Hertz(200));
    const double usual = pitch < Hertz(900) ? 16 : 4;
    return {.title = i18n("Delay (ms)"), .from = 0, .to = pitch < Hertz(80) ? 33 : usual};
}

QPolygonF pointsOf(const LagCurve &curve, const Axis &lags)
{
    QPolygonF points;
    const double step = 1000 * curve.step.value();
    for (int lag = 0; lag < countOf(curve.values) && (lag - 1) * step <= lags.to; ++lag)
        points << QPointF(lag * step, curve.values[lag]);
    return points;
}

void markGuesses(Plot &plot, const PitchGuesses &guesses, const std::function<QPointF(Hertz)> &placeOf,
                 const FigureInput &input)
{
    for (const PitchGuess &guess : guesses) {
        const bool best = &guess == &guesses.front();
        const QPointF place = placeOf(guess.pitch);
        const QString name = roughNameOf(guess.pitch, input.notation());
        // Timing carries no pitch this high, so such a runner-up is only a ripple beside the peak at no delay.
        if (place.x() < plot.x.from || place.x() > plot.x.to || (!best && guess.pitch > Hertz(8000)))
            continue;
        plot.add(Marker{.at = place,
                        .symbol = best ? Symbol::Dot : Symbol::Ring,
                        .ink = {input.theme.warning, 1.4},
                        .size = 0.7,
                        .name = name});
        if (!best && !input.onScreen) // they lie too close for a name to be plainly one's own
            continue;
        plot.add(
            Label{.at = place,
                  .lettering = {.text = name, .colour = best ? input.theme.warning : input.theme.muted, .bold = best},
                  .side = {0, 1},
                  .placement = best ? Placement::Around : Placement::Fixed,
                  .distance = 0.1,
                  .optional = !best});
    }
}

std::vector<LegendEntry> guessLegend(const Theme &theme)
{
    return {{.text = i18n("the model's pitch"), .ink = {theme.warning}, .symbol = Symbol::Dot},
            {.text = i18n("runners-up"), .ink = {theme.warning, 1.4}, .symbol = Symbol::Ring}};
}

Symbol symbolOf(const PitchModel &model)
{
    if (model.key == "vector")
        return Symbol::Diamond;
    return model.key == "listener" ? Symbol::Up : Symbol::Square;
}

} // namespace pitchsail
