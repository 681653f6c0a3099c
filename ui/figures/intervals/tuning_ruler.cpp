#include "core/tuning/temperaments.h"
#include "ui/figures/intervals/series_marks.h"

namespace pitchsail {
namespace {

/// In ems: what a label of three figures needs along the ruler, and the most letters of a row's name.
constexpr double degreeLabelWidth = 2.1;
constexpr int longestRowName = 16;

struct RulerRow {
    Tuning tuning;
    Scale scale;
    double height = 0;
};

/// A narrow figure has its ruler upright, where every mark has room for a label beside it.
bool isUpright(const IntervalInput &input)
{
    return input.size.width() < 40 && input.size.height() > 24;
}

void standUpright(Panel &panel)
{
    auto &plot = std::get<Plot>(panel.content);
    std::swap(plot.x, plot.y);
    plot.x.everyLabel = true;
    for (Mark &mark : plot.marks) {
        if (auto *marker = std::get_if<Marker>(&mark)) {
            marker->at = marker->at.transposed();
        } else if (auto *label = std::get_if<Label>(&mark)) {
            label->at = label->at.transposed();
            label->side = label->side.transposed();
        } else if (auto *curve = std::get_if<Curve>(&mark)) {
            std::ranges::transform(curve->points, curve->points.begin(), &QPointF::transposed);
        }
    }
    panel.interaction.keyStep.transpose();
    panel.interaction.act = [act = panel.interaction.act](State &state, const Pointer &pointer) {
        act(state, {.at = pointer.at.transposed()});
    };
}

QString degreeName(const RulerRow &row, int degree, const State &state)
{
    if (!row.scale.fitsThePiano())
        return i18n("degree %1", degree);
    const int tonic = state.intervals.tonic;
    return qStringOf(row.tuning.isSpelt() ? speltName(tonic, degree, state.notation)
                                          : chromaName(tonic + degree, state.notation));
}

/// Every degree that falls on the ruler, the tonic and its repeats included.
std::vector<int> degreesWithin(const Scale &scale, const Axis &axis)
{
    std::vector<int> degrees;
    const int last =
        scale.period() < Cents(100) ? scale.count() : scale.count() * ceilInt(axis.to / scale.period().value());
    for (int degree = 0; degree <= last; ++degree) {
        if (degree <= scale.count()
            || (scale.sizeOf(degree).value() >= axis.from && scale.sizeOf(degree).value() <= axis.to))
            degrees.push_back(degree);
    }
    return degrees;
}

Axis rulerAxis(const std::vector<RulerRow> &rows, const QString &tonic)
{
    double lowest = 0;
    double highest = 1200;
    for (const RulerRow &row : rows) {
        for (const ScaleDegree &degree : row.scale.degrees) {
            lowest = std::min(lowest, degree.size.value());
            highest = std::max(highest, degree.size.value());
        }
    }
    const double margin = 0.04 * (highest - lowest);
    Axis axis{.title = i18n("Above %1 (cents)", tonic), .from = lowest - margin, .to = highest + margin};
    for (int semitones = ceilInt(lowest / 100); semitones <= floorInt(highest / 100) && highest - lowest <= 2400;
         ++semitones)
        axis.ticks.push_back({100.0 * semitones, shortNumber(100 * semitones)});
    return axis;
}

/// Figures stand straight above or below their marks, so none is left to wander towards another's. Returns whether it
/// has any.
bool addRulerRow(Plot &plot, const RulerRow &row, int index, const IntervalInput &input, DataTable &data)
{
    const Theme &theme = input.theme;
    const double centsPerEm = (plot.x.to - plot.x.from) / std::max(1.0, input.size.width() - 7);
    const std::vector<int> degrees = degreesWithin(row.scale, plot.x);
    const bool asOffsets = row.scale.fitsThePiano();
    // Where the rows are too low for a figure above each mark, it stands close beside it.
    const bool beside = !isUpright(input) && input.size.height() - 6 < 1.7 * (plot.y.to - plot.y.from);
    const double width = degreeLabelWidth * (asOffsets ? 0.75 : 1.2) + (beside ? 1.8 : 0);
    const bool sparse = isUpright(input) ? 1.2 * countOf(degrees) < input.size.height() - 12
                                         : countOf(degrees) * width * centsPerEm < plot.x.to - plot.x.from;
    bool labelled = false;
    for (const int degree : degrees) {
        const double size = row.scale.sizeOf(degree).value();
        const QString note = degreeName(row, degree, input.state);
        plot.add(Marker{.at = {size, row.height},
                        .symbol = Symbol::Diamond,
                        .ink = {theme.tone(index)},
                        .size = sparse ? 0.55 : 0.35,
                        .name = i18n("%1, %2: %3 cents", row.tuning.name(), note, fixed(size, 1))});
        if (degree <= row.scale.count())
            data.add({row.tuning.name(), note}, {size});
        const double figure = asOffsets ? size - 100 * degree : size;
        if (!sparse || std::abs(figure) < 0.5)
            continue;
        labelled = true;
        plot.add(
            Label{.at = {size, row.height},
                  .lettering = {.text = (asOffsets && figure > 0 ? "+" : "") + fixed(figure, 0), .colour = theme.text},
                  .side = beside ? QPointF(1, 0) : QPointF(0, 1),
                  .placement = beside || isUpright(input) ? Placement::Fixed : Placement::EitherSide,
                  .backed = true});
    }
    return labelled;
}

/// Along the top, spelt as the tunings that tell a sharp from a flat have them.
void addNoteNames(Plot &plot, const std::vector<RulerRow> &rows, const IntervalInput &input)
{
    auto named = std::ranges::find_if(rows, [](const RulerRow &row) { return row.tuning.isSpelt(); });
    if (named == rows.end())
        named = std::ranges::find_if(rows, [](const RulerRow &row) { return row.scale.fitsThePiano(); });
    if (named == rows.end() || plot.x.ticks.empty())
        return;
    plot.y.to += isUpright(input) ? 0.25 : 0.6;
    for (const int degree : degreesWithin(named->scale, plot.x))
        plot.add(Label{
            .at = {100.0 * degree, plot.y.to},
            .lettering = {.text = degreeName(*named, degree, input.state), .colour = input.theme.text, .bold = true},
            .side = {0, -0.01},
            .placement = Placement::Fixed,
            .backed = true});
}

Interaction choosingDegree(const std::vector<RulerRow> &rows, const Axis &axis)
{
    const auto indexAt = [count = countOf(rows)](const Pointer &pointer) {
        return std::clamp(count - 1 - nearestInt(pointer.at.y()), 0, count - 1);
    };
    Interaction choosing = choosingInterval([=](const Pointer &pointer) {
        const Scale &scale = rows[indexAt(pointer)].scale;
        return ratioOf(scale.sizeOf(std::ranges::min(degreesWithin(scale, axis), {}, [&](int degree) {
            return std::abs(scale.sizeOf(degree).value() - pointer.at.x());
        })));
    });
    choosing.act = [indexAt, choose = choosing.act](State &state, const Pointer &pointer) {
        choose(state, pointer);
        state.intervals.tuning.playing = indexAt(pointer) + 1;
    };
    int finest = 12;
    for (const RulerRow &row : rows)
        finest = std::max(finest, row.scale.count());
    choosing.keyStep = {1200.0 / finest, 1};
    return choosing;
}

Figure buildTuningRuler(const IntervalInput &input)
{
    const IntervalState &state = input.state.intervals;
    std::vector<RulerRow> rows;
    QStringList names;
    QStringList descriptions;
    for (const Tuning &tuning : state.tuning.compared) {
        rows.push_back({.tuning = tuning,
                        .scale = tuning.scale(),
                        .height = countOf(state.tuning.compared) - 1.0 - countOf(rows)});
        names.prepend(tuning.name(longestRowName));
        descriptions << (rows.back().scale.description.empty() ? tuning.name()
                                                               : qStringOf(rows.back().scale.description));
    }
    const QString tonic = qStringOf(chromaName(state.tonic, input.notation()));
    Plot plot{.x = rulerAxis(rows, tonic), .y = namedAxis({}, names)};
    plot.y.to = countOf(rows) - 0.2;
    addNoteNames(plot, rows, input);

    Figure figure{.summary = i18n("The tunings, all from %1, are: %2.", tonic, descriptions.join("; "))};
    const auto onRuler = [&](Cents size) {
        const double cents = abs(size).value();
        return cents <= plot.x.to ? cents : std::fmod(cents - 0.01, 1200) + 0.01;
    };
    if (state.pinned)
        plot.addUpright(onRuler(*state.pinned), {input.theme.muted, 1.4, Qt::DashLine});
    const std::optional<IntervalReading> reading = input.onScreen ? input.results.interval(input.state) : std::nullopt;
    if (reading)
        plot.addUpright(onRuler(reading->method1.size), {input.theme.warning, 1.4});

    DataTable data{.header = {i18n("Tuning"), i18n("Note"), i18n("Above the tonic (cents)")}};
    bool hasOffsets = false;
    for (int index = 0; index < countOf(rows); ++index)
        hasOffsets =
            (addRulerRow(plot, rows[index], index, input, data) && rows[index].scale.fitsThePiano()) || hasOffsets;
    if (hasOffsets) {
        if (input.onScreen)
            plot.x.title = i18n("Above %1 (cents); ± is from equal", tonic);
        figure.summary += ' ' + i18n("Signed figures give the distance from equal temperament, in cents.");
    }
    if (reading)
        figure.summary +=
            ' ' + i18n("The line is the two notes' interval, at %1 cents.", fixed(onRuler(reading->method1.size), 1));
    figure.panels = {{.content = plot, .interaction = choosingDegree(rows, plot.x)}};
    figure.panelHeight = input.size.width() < 40 ? 27 : 2.6 * countOf(rows) + 5;
    if (isUpright(input))
        standUpright(figure.panels[0]);
    figure.data = [data] { return data; };
    figure.remark = i18n("The figures are cents from equal temperament.");
    return figure;
}

} // namespace

FigureKind tuningRulerFigure()
{
    return {.title = i18n("Tuning ruler"),
            .about = i18n("Any tunings side by side, in cents. Click an interval to hear it."),
            .whatIsThis = i18n("One octave is laid out in cents, a hundred to a piano's semitone. Each tuning puts its "
                               "notes in slightly different places. Try clicking the major third of each, and listen."),
            .paper = i18n("Gerhard, Table 1"),
            .workspace = Workspace::Intervals,
            .takes = Takes::Nothing,
            .build = buildTuningRuler};
}

} // namespace pitchsail
