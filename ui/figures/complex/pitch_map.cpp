#include "ui/figures/complex/tone_marks.h"

namespace pitchsail {
namespace {

std::optional<Hertz> pitchAt(const PitchMap &map, QPointF point)
{
    const auto cellOf = [](double fraction, int count) { return std::clamp(floorInt(fraction * count), 0, count - 1); };
    return map.pitches[cellOf(map.up.fractionOf(point.y()), map.rows) * map.columns
                       + cellOf(map.across.fractionOf(point.x()), map.columns)];
}

QImage imageOf(const PitchMap &map, const Axis &scale, const Theme &theme)
{
    std::array<QRgb, 256> colours{};
    for (int i = 0; i < countOf(colours); ++i)
        colours[i] = theme.level(i / 255.0).rgb();
    QImage image(map.columns, map.rows, QImage::Format_ARGB32_Premultiplied);
    for (int row = 0; row < map.rows; ++row) {
        const auto pitches = std::span(map.pitches).subspan(static_cast<std::size_t>(row) * map.columns, map.columns);
        std::ranges::transform(
            pitches, reinterpret_cast<QRgb *>(image.scanLine(map.rows - 1 - row)),
            [&](const std::optional<Hertz> &pitch) {
                return pitch ? colours[std::clamp(nearestInt(255 * scale.shareOf(pitch->value())), 0, 255)] : 0;
            });
    }
    return image;
}

Figure buildPitchMap(const ComplexInput &input)
{
    const ComplexState &complex = input.state.complex;
    if (complex.matching)
        return answerHidden();
    if (complex.existing(complex.mapAcross) == complex.existing(complex.mapUp))
        return Figure::saying(i18n("Choose two different parameters for the map."));
    const Outcome<PitchMap> &outcome = input.results.pitchMap(complex);
    const std::shared_ptr<const PitchMap> map = outcome.value;
    if (!map)
        return waitingFor(outcome);
    Hertz lowest(1e12);
    Hertz highest;
    for (const std::optional<Hertz> &pitch : map->pitches)
        std::tie(lowest, highest) =
            std::pair(std::min(lowest, pitch.value_or(lowest)), std::max(highest, pitch.value_or(highest)));
    if (lowest > highest)
        return Figure::saying(i18n("There is no definite pitch anywhere on this map."));

    const Axis scale = input.sharedColours.value_or(pitchAxis(i18n("Computed pitch"), transposed(lowest, Cents(-2)),
                                                              transposed(highest, Cents(2)), input.notation()));
    Plot plot{.x = sweptAxis(map->across, input), .y = sweptAxis(map->up, input)};
    plot.x.grid = plot.y.grid = false;
    plot.add(Picture{.image = imageOf(*map, scale, input.theme),
                     .area = QRectF(QPointF(plot.x.from, plot.y.from), QPointF(plot.x.to, plot.y.to))});
    ShapedComplex whole = complex.unmuted();
    for (Tone &tone : whole.tones)
        tone.phase = reduced(tone.phase);
    const auto valueOf = [&](const SweepAxis &axis) {
        return whole.valueOf(complex.existing(axis.parameter), complex.scale);
    };
    plot.add(Marker{.at = {valueOf(map->across), valueOf(map->up)},
                    .symbol = Symbol::CircledCross,
                    .ink = {input.theme.text, 1.5},
                    .size = 0.95,
                    .name = i18n("now")});

    Interaction choosing{.undoLabel = i18n("Move on the pitch map"),
                         .act =
                             [map](State &state, const Pointer &pointer) {
                                 state.complex.set(map->across.parameter, pointer.at.x());
                                 state.complex.set(map->up.parameter, pointer.at.y());
                             },
                         .followsDrag = true};
    choosing.describePoint = [map, notation = input.notation()](QPointF point) {
        const std::optional<Hertz> pitch = pitchAt(*map, point);
        return pitch ? fullNameOf(*pitch, notation) : i18n("no definite pitch");
    };
    Figure figure{.panels = {{.content = plot, .colourBar = levelBar(scale, input.theme), .interaction = choosing}}};
    figure.summary = i18n("The computed pitch runs from %1 to %2; ⊗ marks this complex.",
                          nameOf(lowest, input.notation()), nameOf(highest, input.notation()));
    if (std::ranges::any_of(map->pitches, [](const std::optional<Hertz> &pitch) { return !pitch; }))
        figure.summary += ' ' + i18n("Where it is blank there is no definite pitch.");
    figure.data = [map, across = plot.x.columnTitle(), up = plot.y.columnTitle()] {
        DataTable table{.header = {across, up, i18n("Computed pitch (Hz)")}};
        for (int cell = 0; cell < countOf(map->pitches); ++cell) {
            const int row = cell / map->columns;
            table.add({}, {map->across.at((cell % map->columns + 0.5) / map->columns),
                           map->up.at((row + 0.5) / map->rows), map->pitches[cell].value_or(Hertz(NAN)).value()});
        }
        return table;
    };
    return figure;
}

} // namespace

FigureKind pitchMapFigure()
{
    return {.title = i18n("Pitch map"),
            .about = i18n("The computed pitch as colour over any two parameters. Click to set the sliders."),
            .whatIsThis =
                i18n("Two settings run across and up, and the colour is the pitch that Arcela's model computes for "
                     "each pair. Sharp borders are jumps in pitch. Try clicking on either side of a border."),
            .workspace = Workspace::Complex,
            .takes = Takes::Complex,
            .build = buildPitchMap};
}

} // namespace pitchsail
