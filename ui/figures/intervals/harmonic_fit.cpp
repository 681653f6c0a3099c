#include "ui/figures/intervals/series_marks.h"

namespace pitchsail {
namespace {

Figure buildHarmonicFit(const FigureInput &input, const NotePair &pair)
{
    const int count =
        std::clamp(std::max(countOf(pair.series[0].harmonics), countOf(pair.series[1].harmonics)) + 3, 8, 24);
    const Hertz higher = std::max(pair.series[0].fundamental, pair.series[1].fundamental);
    Plot plot{{i18n("Harmonic number"), 0, count + 0.5}, {i18n("Frequency (Hz)"), 0, higher.value() * (count + 0.5)}};
    Figure figure;
    for (const int which : {0, 1}) {
        const HarmonicSeries &series = pair.series[which];
        const Ink ink = toneInk(input.theme, which, 1);
        plot.add(Curve{QList{QPointF(), QPointF(plot.x.to, plot.x.to * series.fundamental.value())}, ink, {}, which});
        for (int number = 1; number <= count; ++number) {
            const Harmonic harmonic = series.at(number);
            const std::array symbols{Symbol::Dot, Symbol::Cross, Symbol::Ring};
            plot.add(Marker{{1.0 * number, harmonic.frequency.value()},
                            symbols[static_cast<int>(harmonic.status)],
                            {ink.colour, 1.3},
                            0.6,
                            noteLabel(which),
                            which});
        }
        figure.legend.push_back({i18n("%1: %2 Hz a step", noteLabel(which), fixed(series.fundamental.value(), 2)), ink,
                                 Symbol::None, which});
    }
    const Ink plain{input.theme.muted, 1.3};
    figure.legend.insert(figure.legend.end(), {{i18n("measured"), plain, Symbol::Dot},
                                               {i18n("dropped"), plain, Symbol::Cross},
                                               {i18n("undetected"), plain, Symbol::Ring}});
    figure.panels = {{plot}};
    figure.summary =
        i18n("The lines fit %1 and %2 measured harmonics, to within %3 and %4 cents.", pair.series[0].measuredCount(),
             pair.series[1].measuredCount(), fixed(pair.series[0].inharmonicity().value(), 1),
             fixed(pair.series[1].inharmonicity().value(), 1));
    figure.data = [pair] { return seriesData(pair.series); };
    return figure;
}

} // namespace

FigureKind harmonicFitFigure()
{
    return {"harmonic-fit",
            i18n("Best fit through the harmonics"),
            i18n("Harmonics lie on a straight line, which fills in those that are dropped or too faint."),
            i18n("Gerhard 1, Section 4"),
            Workspace::Intervals,
            Takes::Pair,
            fromPair(buildHarmonicFit)};
}

} // namespace pitchsail
