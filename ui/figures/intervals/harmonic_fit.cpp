#include "ui/figures/intervals/series_marks.h"

namespace pitchsail {
namespace {

Symbol statusSymbol(HarmonicStatus status)
{
    switch (status) {
    case HarmonicStatus::Measured:
        return Symbol::Dot;
    case HarmonicStatus::Dropped:
        return Symbol::Cross;
    case HarmonicStatus::Undetected:
        break;
    }
    return Symbol::Ring;
}

Figure buildHarmonicFit(const IntervalInput &input, const NotePair &pair)
{
    const int known = std::max(countOf(pair.series[0].harmonics), countOf(pair.series[1].harmonics));
    const int count = std::clamp(known + 3, 8, 24);
    const Hertz higher = std::max(pair.series[0].fundamental, pair.series[1].fundamental);
    Plot plot{.x = {.title = i18n("Harmonic number"), .from = 0, .to = count + 0.5},
              .y = {.title = i18n("Frequency (Hz)"),
                    .from = 0,
                    .to = higher.value() * (count + 0.5),
                    .unit = AxisUnit::Frequency}};
    Figure figure;
    for (const int which : {0, 1}) {
        const HarmonicSeries &series = pair.series[which];
        const Ink ink = toneInk(input.theme, which, 1);
        plot.add(Curve{.points = QList{QPointF(), QPointF(plot.x.to, plot.x.to * series.fundamental.value())},
                       .ink = ink,
                       .tone = which});
        for (int number = 1; number <= count; ++number) {
            const Harmonic harmonic = series.at(number);
            plot.add(Marker{.at = {1.0 * number, harmonic.frequency.value()},
                            .symbol = statusSymbol(harmonic.status),
                            .ink = {ink.colour, 1.3},
                            .size = 0.6,
                            .name = noteLabel(which),
                            .tone = which});
        }
        figure.legend.push_back(
            {.text = i18n("%1: %2 Hz a step", noteLabel(which), fixed(series.fundamental.value(), 2)),
             .ink = ink,
             .tone = which});
    }
    const Ink plain{input.theme.muted, 1.3};
    figure.legend.insert(figure.legend.end(), {{.text = i18n("measured"), .ink = plain, .symbol = Symbol::Dot},
                                               {.text = i18n("dropped"), .ink = plain, .symbol = Symbol::Cross},
                                               {.text = i18n("undetected"), .ink = plain, .symbol = Symbol::Ring}});
    figure.panels = {{.content = plot}};
    figure.summary =
        i18n("The lines are fitted to %1 measured harmonics of the first note and %2 of the second. They lie within %3 "
             "cents of them.",
             pair.series[0].measuredCount(), pair.series[1].measuredCount(),
             fixed(std::max({pair.series[0].inharmonicity().value(), pair.series[1].inharmonicity().value(), 0.1}), 1));
    if (known > count)
        figure.addCaveat(i18n("The first %1 of %2 are drawn.", count, known));
    figure.data = [pair] { return seriesData(pair.series); };
    return figure;
}

} // namespace

FigureKind harmonicFitFigure()
{
    return {
        .title = i18n("Best fit through the harmonics"),
        .about = i18n("Harmonics lie on a straight line, which fills in those that are dropped or too faint."),
        .whatIsThis = i18n(
            "Harmonic 2 has twice the frequency of harmonic 1, and so on, so they lie on a straight line. The line "
            "gives the pitch even when some are missing. Try switching off harmonic 1, with its button under Timbre."),
        .paper = i18n("Gerhard 1, Section 4"),
        .workspace = Workspace::Intervals,
        .takes = Takes::Pair,
        .build = fromPair(buildHarmonicFit)};
}

} // namespace pitchsail
