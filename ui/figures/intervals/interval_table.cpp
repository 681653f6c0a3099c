#include "ui/figures/intervals/series_marks.h"

namespace pitchsail {
namespace {

Figure buildIntervalTable(const IntervalInput &input)
{
    const std::optional<IntervalReading> reading = input.results.interval(input.state);
    TextTable table{.header = {i18n("Just interval"), i18n("Ratio"), i18n("Cents"), i18n("Equal ratio"),
                               i18n("Just − equal (cents)")}};
    for (const JustInterval &row : justIntervals()) {
        const Cents equal(100.0 * row.semitones);
        const bool current =
            reading
            && (input.state.intervals.stretch() == 2 ? reading->method2.best.interval.name : reading->method1.name)
                       .simple
                   == row.name
            && (row.semitones != 0 || reading->method1.semitones == 0);
        table.rows.push_back({.cells = {translated(IntervalName{row.name}), qStringOf(row.ratio.text()),
                                        fixed(row.ratio.cents().value(), 1), fixed(ratioOf(equal), 5),
                                        fixed((row.ratio.cents() - equal).value(), 1)},
                              .strong = current && input.onScreen});
    }
    const Interaction choosing = choosingInterval([](const Pointer &pointer) {
        const JustInterval &row = justIntervals()[floorInt(pointer.at.y())];
        return pointer.alternative ? ratioOf(Cents(100.0 * row.semitones)) : row.ratio.value();
    });
    return {.panels = {{.content = table, .interaction = choosing}},
            .summary = i18n("The 17 just intervals, each beside the nearest equal-tempered one.")};
}

} // namespace

FigureKind intervalTableFigure()
{
    return {.title = i18n("Table of intervals"),
            .about = i18n("Click a row to hear the just interval, or Shift-click for the equal one."),
            .whatIsThis =
                i18n("Each row is an interval, with its simple ratio and how far the piano's version is from it. "
                     "Fifths are 2 cents out, and thirds and sixths about 15. Try clicking a row to hear it."),
            .paper = i18n("Gerhard, Table 1"),
            .workspace = Workspace::Intervals,
            .takes = Takes::Nothing,
            .build = buildIntervalTable};
}

} // namespace pitchsail
