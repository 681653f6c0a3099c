#include "ui/figures/intervals/series_marks.h"

namespace pitchsail {
namespace {

void addMeeting(Plot &plot, const NotePair &pair, int first, int second, const Ink &ink)
{
    const QPointF top = stemTip(pair.series[0], first, 0, Hertz(1));
    const QPointF bottom = stemTip(pair.series[1], second, 1, Hertz(1));
    const Hertz beat(std::abs(top.x() - bottom.x()));
    const bool coincides = abs(centsOfRatio(top.x() / bottom.x())) < coincidenceTolerance;
    plot.addLine({top.x(), 1.22}, {bottom.x(), -1.22}, {withAlpha(ink.colour, 0.16), ink.width});
    const QString ratio = QString("%1:%2").arg(first).arg(second);
    plot.add(Label{.at = {top.x(), plot.y.to},
                   .lettering = {.text = coincides ? ratio : i18n("%1, %2 Hz beat", ratio, fixed(beat.value(), 1)),
                                 .colour = ink.colour,
                                 .scale = ink.width > 5 ? 1 : 0.8,
                                 .bold = ink.width > 5},
                   .side = {0, -1},
                   .placement = Placement::Fixed,
                   .backed = true,
                   .distance = -0.4});
}

Figure buildCoinciding(const IntervalInput &input, const NotePair &pair)
{
    const CoincidenceReading &reading = pair.reading.method2;
    const HarmonicMeeting &best = reading.best;
    const Hertz higher = std::max(pair.series[0].fundamental, pair.series[1].fundamental);
    const Hertz top = std::max(best.first.frequency * (best.first.number <= 8 && best.second.number <= 8 ? 2.15 : 1.15),
                               higher * 4.5);
    Plot plot =
        seriesPlot({.title = i18n("Frequency (Hz)"), .from = 0, .to = top.value(), .unit = AxisUnit::Frequency});
    plot.y.to = 1.7;
    for (int multiple = 1; best.first.frequency * multiple < top && multiple <= 8; ++multiple)
        addMeeting(plot, pair, multiple * best.first.number, multiple * best.second.number,
                   {input.theme.text, multiple == 1 ? 8.0 : 4.0});
    for (const HarmonicMeeting &miss : reading.nearMisses) {
        if (!best.coincides() && miss.first.frequency < top)
            addMeeting(plot, pair, miss.first.number, miss.second.number, {input.theme.muted, 4});
    }
    for (const int which : {0, 1})
        addSeries(plot, pair.series[which], which, Hertz(1), input.theme);
    QString summary =
        best.coincides()
            ? i18n("Harmonic %1 of the first note meets harmonic %2 of the second: %3.", best.first.number,
                   best.second.number, translated(best.interval.name))
            : i18n("None coincide. Harmonics %1 and %2 come nearest, beating %3 times a second: %4.", best.first.number,
                   best.second.number, fixed(best.beatRate().value(), 1), translated(best.interval.name));
    if (!best.measured())
        summary += ' ' + i18n("One or both were filled in.");
    std::vector<LegendEntry> legend = seriesLegend(input.theme);
    legend.push_back({.text = best.coincides() ? i18n("harmonics that meet") : i18n("harmonics that nearly meet"),
                      .ink = {input.theme.tint(input.theme.text, 0.16), 6}});
    return {.panels = {{.content = plot}}, .legend = legend, .summary = summary, .data = [pair] {
                return seriesData(pair.series);
            }};
}

} // namespace

FigureKind coincidingHarmonicsFigure()
{
    return {.title = i18n("Method 2: harmonics that meet"),
            .about = i18n("Where harmonic i of one note meets harmonic j of the other, the just ratio is i:j."),
            .whatIsThis =
                i18n("Each note is a ladder of harmonics, and in a simple interval some rungs meet. The first pair "
                     "that meets gives the ratio. Try detuning one note while they play, and listen for beats."),
            .paper = "Gerhard 3",
            .workspace = Workspace::Intervals,
            .takes = Takes::Pair,
            .build = fromPair(buildCoinciding),
            .printedTitle = i18n("An interval by harmonics that meet")};
}

} // namespace pitchsail
