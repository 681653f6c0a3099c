#include "ui/figures/complex/tone_marks.h"
#include "ui/figures/overlays.h"

namespace pitchsail {

namespace {

/// Points further apart than this are on different branches, and are not joined.
constexpr Cents widestJoin{80};

void addModel(Plot &plot, const SweptPitches &swept, int model, const LegendEntry &look)
{
    std::vector<QPolygonF> branches;
    std::optional<Hertz> last;
    for (int point = 0; point < countOf(swept.values); ++point) {
        const std::optional<Hertz> pitch = swept.pitches[model][point];
        if (pitch && (!last || abs(centsBetween(*last, *pitch)) > widestJoin))
            branches.emplace_back();
        if (pitch)
            branches.back() << QPointF(swept.values[point], pitch->value());
        last = pitch;
    }
    for (const QPolygonF &branch : branches) {
        plot.add(Curve{.points = branch, .ink = look.ink, .name = look.text});
        if (branch.size() == 1)
            plot.add(Marker{.at = branch[0], .ink = look.ink, .size = 0.3});
    }
}

DataTable sweptData(const SweptPitches &swept, const Axis &across)
{
    DataTable table{.header = {i18n("Series"), across.columnTitle(), i18n("Pitch (Hz)")}};
    for (int model = 0; model < countOf(swept.models); ++model) {
        for (int point = 0; point < countOf(swept.values); ++point)
            table.add({swept.models[model]},
                      {swept.values[point], swept.pitches[model][point].value_or(Hertz(std::nan(""))).value()});
    }
    return table;
}

QString faultAtAnEnd(const ComplexState &complex)
{
    const SweepAxis axis = complex.sweptAxis();
    try {
        for (const double value : {axis.from, axis.to}) {
            ComplexState varied = complex;
            varied.set(axis.parameter, value);
            checkComplex(varied.sounding(), varied.scale);
        }
    } catch (const InputError &error) {
        return QString::fromUtf8(error.what());
    }
    return {};
}

/// Over a wide range, the axis starts on a value that has a tick.
Hertz roundedDown(Hertz pitch)
{
    const double decade = std::pow(10, std::floor(std::log10(pitch.value())));
    double best = 1;
    for (const double step : {2, 3, 5, 7})
        best = step * decade <= pitch.value() ? step : best;
    return Hertz(best * decade);
}

Figure buildModelSweep(const ComplexInput &input)
{
    const ComplexState &complex = input.state.complex;
    if (complex.matching)
        return answerHidden();
    if (const SweepAxis axis = complex.sweptAxis(); complex.sweep.models.isEmpty() || axis.from == axis.to)
        return Figure::saying(i18n("Choose a model to sweep, and a range with two different ends."));
    if (const QString fault = faultAtAnEnd(complex); !fault.isEmpty())
        return Figure::saying(i18n("The range goes too far. %1.", fault));
    const Outcome<SweptPitches> &outcome = input.results.hearing.sweptPitches(complex);
    if (!outcome.value)
        return waitingFor(outcome);
    const SweptPitches &swept = *outcome.value;
    std::vector<Hertz> all;
    for (const std::vector<std::optional<Hertz>> &pitches : swept.pitches) {
        for (const std::optional<Hertz> pitch : pitches) {
            if (pitch)
                all.push_back(*pitch);
        }
    }
    if (all.empty())
        return Figure::saying(i18n("None of these models has a pitch anywhere in this range."));
    const auto [lowest, highest] = std::ranges::minmax(all);
    const Cents margin = centsBetween(lowest, highest) * 0.12 + Cents(10);
    Plot plot{.x = sweptAxis(swept.axis, input),
              .y = pitchAxis(i18n("Pitch"),
                             highest > lowest * 3 ? roundedDown(lowest / 1.03) : transposed(lowest, -margin),
                             transposed(highest, margin), input.notation())};
    Figure figure{.summary = i18n("Each line is the pitch that a model predicts. A break is a jump to another pitch, "
                                  "and a dot is a pitch that holds for one step only.")};
    for (int model = 0; model < countOf(swept.models); ++model) {
        Ink ink = seriesLook(input.theme, model).ink;
        // Models often agree, so the first is a broad band on which the others can be seen.
        if (model == 0 && swept.models.size() > 1)
            ink = {input.theme.tint(ink.colour, 0.35), 4.5};
        if (model == 1 || model == 2) // long gaps would pass for jumps, and dots for single steps
            ink.dash = model == 1 ? Qt::SolidLine : Qt::DashLine;
        figure.legend.push_back(
            {.text = translated(pitchModelNamed(swept.models[model].toStdString()).title), .ink = ink});
        addModel(plot, swept, model, figure.legend.back());
    }
    const Parameter parameter = swept.axis.parameter;
    if (parameter.kind == ParameterKind::Shift)
        plot.x.dataTitle = std::exchange(plot.x.title, i18n("Shift of every tone (Hz)"));
    if (input.onScreen)
        plot.addUpright(complex.unmuted().valueOf(parameter, complex.scale), {input.theme.muted, 1});
    figure.hint = i18n("Drag along it to hear that sound.");
    figure.data = [swept, across = plot.x] { return sweptData(swept, across); };
    const auto drag = [parameter, step = std::abs(swept.axis.to - swept.axis.from) / 200](State &state,
                                                                                          const Pointer &pointer) {
        state.complex.set(parameter, roundedFor(pointer.at.x(), step));
    };
    figure.panels.push_back(
        {.content = std::move(plot),
         .interaction = {.undoLabel = i18n("Move along the sweep"), .act = drag, .followsDrag = true}});
    return figure;
}

} // namespace

FigureKind modelSweepFigure()
{
    return {
        .title = i18n("The models against a parameter"),
        .about = i18n("The pitch that each chosen model predicts as one parameter of the sound changes."),
        .whatIsThis = i18n(
            "One thing about the sound changes from left to right, and each line is the pitch that one model predicts. "
            "Where the lines part, an experiment could tell the models apart. Try dragging along it while the sound "
            "plays."),
        .workspace = Workspace::Complex,
        .takes = Takes::Complex,
        .build = buildModelSweep,
        .hearsNoise = true,
        .printedTitle = i18n("Pitch predicted by the models")};
}

} // namespace pitchsail
