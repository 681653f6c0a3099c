#include "ui/figures/hearing/ear_figure.h"

namespace pitchsail {
namespace {

Figure buildExcitation(const EarInput &input)
{
    const Theme &theme = input.figure.theme;
    const Excitation &excitation = input.ear.excitation();
    Complex tones = input.ear.sound().partials;
    const double strongest = tones.empty() ? 0 : std::ranges::max(tones, {}, &Tone::amplitude).amplitude;
    for (Tone &tone : tones)
        tone.amplitude = tone.amplitude > strongest * amplitudeRatio(Decibels(-40)) ? tone.amplitude : 0;
    const std::vector<Excitation::Partial> partials = excitation.resolve(tones);
    const bool low = !partials.empty() && partials.front().frequency < Hertz(80);
    const bool high = !partials.empty() && partials.back().frequency > Hertz(7000);
    Plot plot{.x = pitchAxis(input.figure.onScreen ? i18n("Place in the ear") : i18n("Centre frequency of the filter"),
                             Hertz(low ? 20 : 60), Hertz(high ? 20000 : 8000), input.figure.notation()),
              .y = {.title = i18n("Excitation (dB)"),
                    .from = input.settings.level.value() - 45,
                    .to = input.settings.level.value() + 20}};
    QPolygonF points =
        sampled(0, 1, 500, [&](double share) { return excitation.at(Hertz(plot.x.valueAt(share))).value(); });
    for (QPointF &point : points)
        point.setX(plot.x.valueAt(point.x()));
    plot.add(Curve{.points = points, .ink = {theme.text, 1.4}, .name = i18n("excitation")});
    for (const Excitation::Partial &partial : partials) {
        const QPointF place(partial.frequency.value(), partial.level.value());
        const bool resolved = partial.isResolved();
        const QString name = input.complex != nullptr && input.ear.sound().partialsWereGiven
                                 ? input.figure.toneLabel(partial.index)
                                 : roughNameOf(partial.frequency, input.figure.notation());
        plot.add(Marker{.at = place,
                        .symbol = resolved ? Symbol::Dot : Symbol::Ring,
                        .ink = {resolved ? theme.accent : theme.warning, 1.2},
                        .size = partials.size() > 24 ? 0.4 : 0.6,
                        .name = resolved ? i18n("%1, resolved", name) : i18n("%1, unresolved", name)});
        plot.obstacles.emplace_back(QPointF(place.x(), plot.y.from), place);
        const Lettering lettering{.text = name, .colour = theme.accent};
        // A recording has many partials with long names, of which the lower come first.
        if (resolved && input.complex == nullptr)
            plot.add(Label{.at = place,
                           .lettering = lettering,
                           .side = {0.3, 1},
                           .placement = Placement::Fixed,
                           .clearance = 0,
                           .optional = true});
        else if (resolved && input.ear.sound().partialsWereGiven)
            plot.add(Label{.at = place, .lettering = lettering, .side = {0, 1}, .optional = true});
    }
    Figure figure{.panels = {{.content = plot}},
                  .summary = i18n("The loudest part is at %1 dB SPL.", input.settings.level.value())};
    if (partials.empty())
        return figure;
    figure.legend = {{.text = i18n("resolved"), .ink = {theme.accent}, .symbol = Symbol::Dot},
                     {.text = i18n("not resolved"), .ink = {theme.warning, 1.2}, .symbol = Symbol::Ring}};
    if (partials.size() > 1)
        figure.summary += ' '
                          + i18n("The ear resolves %2 of the %3 partials, taking a dip of %1 dB on each side, before "
                                 "the next partial, as the test.",
                                 Excitation::resolvingDip.value(),
                                 std::ranges::count_if(partials, &Excitation::Partial::isResolved), partials.size());
    if (input.complex == nullptr && !input.figure.onScreen)
        figure.summary += ' ' + i18n("A peak with no mark is of noise, or of a very weak partial.");
    return figure;
}

FigureKind excitationWords()
{
    return {.title = i18n("Excitation of the ear"),
            .about = i18n("How strongly each place in the ear responds, and which partials make a peak of their own."),
            .whatIsThis =
                i18n("The inner ear sorts sound by frequency, and the curve is how strongly each place in it responds. "
                     "A partial with a peak of its own is resolved; high harmonics crowd into one filter and are not. "
                     "Try raising “Sound level”, under “The ear”, and watch the peaks blur."),
            .comparesSlots = true};
}

} // namespace

FigureKind excitationFigure()
{
    return earFigureOfComplex(excitationWords(), EarPart::Excitation, buildExcitation);
}

FigureKind momentExcitationFigure()
{
    return earFigureOfRecording(excitationWords(), EarPart::Excitation, buildExcitation);
}

} // namespace pitchsail
