#include "core/units/tunings.h"
#include "ui/figures/intervals/series_marks.h"

namespace pitchsail {
namespace {

TuningSystem systemOfRow(double row)
{
    return tuningSystems[std::clamp(3 - nearestInt(row), 0, 3)];
}

Figure buildTuningRuler(const FigureInput &input)
{
    const Theme &theme = input.theme;
    const IntervalState &state = input.state.intervals;
    const QStringList names{i18n("Equal"), i18n("Meantone"), i18n("Pythagorean"), i18n("Just")};
    const QString tonic = qStringOf(chromaName(state.tonic, input.notation()));
    Plot plot{
        .x = {.title = i18n("Above %1 (cents); figures give the distance from equal", tonic), .from = -35, .to = 1260},
        .y = namedAxis({}, names)};
    DataTable data{.header = {i18n("Tuning"), i18n("Note"), i18n("Above the tonic (cents)")}};
    for (int degree = 0; degree <= 12; ++degree) {
        const QString note = qStringOf(chromaName(state.tonic + degree, input.notation()));
        plot.x.ticks.push_back({100.0 * degree, QString::number(100 * degree)});
        for (int row = 0; row < names.size(); ++row) {
            const Cents size = degreeSize(systemOfRow(row), degree);
            const double offset = size.value() - 100 * degree;
            plot.add(Marker{.at = {size.value(), 1.0 * row},
                            .symbol = Symbol::Diamond,
                            .ink = {theme.tone(row)},
                            .size = 0.55,
                            .name = i18n("%1, %2: %3 cents", names[row], note, fixed(size.value(), 1))});
            const QString difference = (offset >= 0.5 ? "+" : "") + fixed(offset, 0);
            plot.add(Label{.at = {size.value(), 1.0 * row},
                           .lettering = {.text = row == 0 ? note : difference, .colour = theme.text, .scale = 0.8},
                           .side = input.size.width() > 60 ? QPointF(1, 0) : QPointF(0, 1)});
            data.add({names[row], note}, {size.value()});
        }
    }
    const auto withinOctave = [](Cents size) {
        return size == Cents(0) ? 0 : std::fmod(abs(size).value() - 0.01, 1200) + 0.01;
    };
    if (state.pinned)
        plot.addUpright(withinOctave(*state.pinned), {theme.muted, 1.4, Qt::DashLine});
    Figure figure{.summary = i18n("Four tunings from %1; the meantone is quarter-comma.", tonic)};
    if (const std::optional<IntervalReading> reading = input.results.interval(input.state)) {
        plot.addUpright(withinOctave(reading->method1.size), {theme.warning, 1.4});
        figure.summary += ' '
                          + i18n("The line is the two notes' interval, %1 cents within the octave.",
                                 fixed(withinOctave(reading->method1.size), 1));
    }
    Interaction choosing = choosingInterval([](const Pointer &pointer) {
        return ratioOf(degreeSize(systemOfRow(pointer.at.y()), std::clamp(nearestInt(pointer.at.x() / 100), 0, 12)));
    });
    choosing.keyStep = {100, 1};
    figure.panels = {{.content = plot, .interaction = choosing}};
    figure.data = [data] { return data; };
    return figure;
}

} // namespace

FigureKind tuningRulerFigure()
{
    return {.name = "tuning-ruler",
            .title = i18n("Tuning ruler"),
            .about = i18n("Just, Pythagorean, meantone and equal tuning in cents. Click an interval to hear it."),
            .whatIsThis = i18n("One octave is laid out in cents, a hundred to a piano's semitone. Each tuning puts its "
                               "notes in slightly different places. Try clicking the major third of each, and listen."),
            .paper = i18n("Gerhard, Table 1"),
            .workspace = Workspace::Intervals,
            .takes = Takes::Nothing,
            .build = buildTuningRuler};
}

} // namespace pitchsail
