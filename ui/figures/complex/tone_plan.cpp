#include "ui/figures/complex/tone_plan.h"

namespace pitchsail {

void addToPlan(Plot &plot, QPointF place, const MarkedTone &tone, const std::vector<MarkedTone> &all)
{
    const bool isSum = tone.index == Addition::runningSum;
    plot.add(Marker{.at = place, .ink = tone.ink, .size = isSum ? 0.7 : 0.45, .tone = tone.index});
    if (isSum || !areMoreThan(all, mostNamedTones))
        plot.add(Label{.at = place,
                       .lettering = {tone.label, tone.ink.colour, tickScale, isSum},
                       .side = {0, 1},
                       .priority = isSum ? 1.0 : 0.0});
}

void addPlanBelow(Figure &figure, Plot plan, const std::vector<MarkedTone> &tones, const ComplexInput &input)
{
    figure.panels.push_back({.content = std::move(plan), .weight = 0.8});
    figure.panelHeight *= 1.55;
    figure.legend = {{.text = i18n("a tone"), .ink = tones.front().ink, .symbol = Symbol::Dot},
                     {.text = i18n("their sum"), .ink = {input.theme.text}, .symbol = Symbol::Dot}};
    figure.summary += ' ' + i18n("Only the sum's page is drawn. The lower panel gives each tone's place.");
    if (areMoreThan(tones, mostNamedTones))
        figure.addCaveat(tooManyToName());
}

} // namespace pitchsail
