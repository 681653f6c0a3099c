#include "ui/figures/intervals/series_marks.h"

namespace pitchsail {
namespace {

Figure buildNormalised(const IntervalInput &input, const NotePair &pair)
{
    const NormalisedReading &reading = pair.reading.method1;
    const Hertz unit = pair.series[0].fundamental;
    Plot plot = seriesPlot({.title = i18n("Frequency (first note's fundamental = 1)"),
                            .from = 0,
                            .to = std::max(4.5, 2.2 * reading.position)});
    plot.addLine({reading.position, 0}, {reading.position, plot.y.to}, {input.theme.text, 1, Qt::DashLine});
    plot.add(
        Label{.at = {reading.position, 0.94 * plot.y.to},
              .lettering = {.text = fixed(reading.position, 4), .colour = input.theme.text, .scale = 1, .bold = true},
              .side = {1, 0},
              .backed = true});
    for (const int which : {0, 1})
        addSeries(plot, pair.series[which], which, unit, input.theme);
    return {.panels = {{.content = plot}},
            .legend = seriesLegend(input.theme),
            .summary = i18n("The second fundamental lies at %1, nearest to %2 semitones, which is %3: %4.",
                            fixed(reading.position, 4), shortNumber(reading.semitones),
                            fixed(ratioOf(Cents(100.0 * reading.semitones)), 4), translated(reading.name)),
            .data = [pair] { return seriesData(pair.series); }};
}

} // namespace

FigureKind normalisedHarmonicsFigure()
{
    return {.title = i18n("Method 1: a normalised axis"),
            .about = i18n(
                "On an axis where the first note's harmonics are 1, 2, 3…, the second's fundamental is the ratio."),
            .whatIsThis =
                i18n("The axis is scaled so that the first note's harmonics fall on 1, 2, 3 and so on. The second "
                     "note's lowest harmonic then lands on the ratio of the interval. Try a fifth, and look at 1.5."),
            .paper = "Gerhard 2",
            .workspace = Workspace::Intervals,
            .takes = Takes::Pair,
            .build = fromPair(buildNormalised),
            .printedTitle = i18n("An interval on a normalised axis")};
}

} // namespace pitchsail
