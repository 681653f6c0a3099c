#include "core/complex/fundamental.h"
#include "ui/figures/complex/tone_marks.h"

#include <ranges>

namespace pitchsail {
namespace {

Figure buildFundamental(const ComplexInput &input)
{
    const ComplexState &complex = input.state.complex;
    if (complex.matching)
        return answerHidden();
    const ComputedPitch &pitch = input.results.pitch(complex);
    const std::optional<FundamentalComparison> found = input.results.pitchAgainstFundamental(complex);
    if (!found)
        return Figure::saying(
            pitch.definite()
                ? i18n("These tones have no common fundamental: their frequencies are not in whole-number ratios.")
                : pitchSentence(pitch, input.notation()));
    const Theme &theme = input.theme;
    const std::vector<MarkedTone> tones = markedTones(input);
    const QPointF target(found->fundamentalPlace.quotient, std::floor(found->fundamentalPlace.octaves));
    double top = target.y();
    double bottom = target.y();
    for (const MarkedTone &tone : tones)
        std::tie(bottom, top) =
            std::pair(std::min(bottom, tone.forms.qol.octaves), std::max(top, tone.forms.qol.octaves));
    Plot plot{
        .x = {.title = i18n("Quotient q"), .from = 0.97, .to = 2.03, .grid = false},
        .y = {.title = i18n("Distance o (octaves)"), .from = std::floor(bottom) - 0.3, .to = std::floor(top) + 1.3}};
    plot.addBox({plot.x.from, target.y()}, {plot.x.to, target.y() + 1},
                {.fill = withAlpha(theme.accent, 0.12), .tip = i18n("The fundamental's octave")});
    plot.addUpright(target.x(), {theme.accent, 1.2, Qt::DashLine});
    plot.add(Curve{.points = QList{target, target + QPointF(0, 1)}, .ink = {theme.accent, 4}, .name = "F0"});
    plot.add(Label{.at = target + QPointF(0, 0.5),
                   .lettering = {.text = "F0", .colour = theme.accent, .scale = 1, .bold = true},
                   .side = {-1, 0}});
    const bool crowded = areMoreThan(tones, mostNamedTones);
    for (const auto &tone : std::views::reverse(tones)) {
        const bool named =
            tone.index < 0 ? input.onScreen || tones.size() <= mostPagedTones : !crowded; // the legend has the sum
        const double dotSize = crowded ? 0.4 : 0.6;
        const QPointF place(tone.forms.qol.quotient, tone.forms.qol.octaves);
        plot.add(Marker{.at = place,
                        .symbol = tone.index < 0 ? Symbol::Diamond : Symbol::Dot,
                        .ink = tone.ink,
                        .size = tone.index < 0 ? 0.95 : dotSize,
                        .name = tone.label,
                        .tone = tone.index});
        if (named)
            plot.add(Label{.at = place,
                           .lettering = {.text = tone.label, .colour = tone.ink.colour, .scale = 0.9, .bold = true},
                           .side = tone.index < 0 || tones.size() <= mostPagedTones
                                           || std::abs(place.x() - target.x()) < 0.03
                                       ? QPointF(1, 0)
                                       : QPointF(0, 1),
                           .distance = tone.index < 0 ? 0.25 : 0});
    }
    const auto verdict = [](bool holds) { return holds ? i18n("holds") : i18n("fails"); };
    const TextTable conditions{
        .header = {i18n("Condition"), i18n("Pitch"), "F0", ""},
        .rows = {{.cells = {i18n("Same sail (quotient q)"), fixed(found->pitchPlace.quotient, 4), fixed(target.x(), 4),
                            verdict(found->sameQuotient)},
                  .strong = found->sameQuotient},
                 {.cells = {i18n("Same whole part of o"), shortNumber(std::floor(found->pitchPlace.octaves)),
                            shortNumber(target.y()), verdict(found->sameOctave)},
                  .strong = found->sameOctave}}};
    Figure figure{.panels = {{.content = plot, .weight = 3.4}, {.content = conditions}}};
    figure.panelHeight = heightAtWidth(input, 23);
    figure.legend = {{.text = i18n("sail of F0"), .ink = {theme.accent, 1.2, Qt::DashLine}},
                     {.text = i18n("its octave"), .ink = {theme.tint(theme.accent, 0.25)}, .symbol = Symbol::Square},
                     {.text = i18n("computed pitch"), .ink = {theme.text}, .symbol = Symbol::Diamond}};
    const QString fundamental = nameOf(found->fundamental, input.notation());
    const QString cents = fixed(abs(found->distance).value(), abs(found->distance) < Cents(10) ? 2 : 0);
    figure.summary = found->distance > Cents(0)
                         ? i18n("The computed pitch is %1 cents above the fundamental F0, %2.", cents, fundamental)
                         : i18n("The computed pitch is %1 cents below the fundamental F0, %2.", cents, fundamental);
    if (found->sameQuotient && found->sameOctave)
        figure.summary = i18n("The computed pitch is the fundamental F0, %1.", fundamental);
    if (crowded)
        figure.addCaveat(i18n("The tones are too many to name."));
    return figure;
}

} // namespace

FigureKind fundamentalFigure()
{
    return {.title = i18n("Pitch and the fundamental"),
            .about = i18n("The computed pitch equals the fundamental only on its sail and in its octave."),
            .whatIsThis =
                i18n("The fundamental is how often the whole sound repeats, and it is usually the pitch that people "
                     "hear. This shows whether the model's pitch has the same place in the octave, and the same "
                     "octave. Try the demonstration “A missing fundamental, found”, where they meet."),
            .paper = i18n("Arcela, Section 6.5"),
            .workspace = Workspace::Complex,
            .takes = Takes::Complex,
            .build = buildFundamental};
}

} // namespace pitchsail
