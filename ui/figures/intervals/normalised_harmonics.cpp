#include "ui/figures/intervals/series_marks.h"

namespace pitchsail {
namespace {

Figure buildNormalised(const FigureInput &input, const NotePair &pair)
{
    const NormalisedReading &reading = pair.reading.method1;
    const Hertz unit = pair.series[0].fundamental;
    Plot plot =
        seriesPlot({i18n("Frequency (first note's fundamental = 1)"), 0, std::max(4.5, 2.2 * reading.position)});
    plot.addUpright(reading.position, {input.theme.text, 1, Qt::DashLine});
    plot.add(
        Label{{reading.position, 0.45}, {fixed(reading.position, 4), input.theme.text, 1, true}, {1, 0}, true, true});
    for (const int which : {0, 1})
        addSeries(plot, pair.series[which], which, unit, input.theme);
    return {{{plot}},
            1,
            seriesLegend(input.theme),
            i18n("The second fundamental lies at %1, nearest to 2^(%2/12) = %3: %4.", fixed(reading.position, 4),
                 brief(reading.semitones), fixed(ratioOf(Cents(100.0 * reading.semitones)), 4),
                 translated(reading.name)),
            [pair] { return seriesData(pair.series); }};
}

} // namespace

FigureKind normalisedHarmonicsFigure()
{
    return {"normalised-harmonics",
            i18n("Method 1: a normalised axis"),
            i18n("On an axis where the first note's harmonics are 1, 2, 3…, the second's fundamental is the ratio."),
            "Gerhard 2",
            Workspace::Intervals,
            Takes::Pair,
            fromPair(buildNormalised)};
}

} // namespace pitchsail
