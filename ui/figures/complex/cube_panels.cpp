#include "ui/figures/complex/cube_panels.h"

#include "ui/figures/complex/colour_space.h"
#include "ui/figures/complex/cube_parts.h"
#include "ui/figures/complex/tone_marks.h"
#include "ui/plot/plot_painter.h"

namespace pitchsail {

namespace {

/// On the three upper faces, seen from above, with red at (1, 0).
QPointF onWheel(double hue, double saturation)
{
    const QVector3D place = cubePoint(rgbOf(Hsv{hue, saturation, 1}));
    return QPointF(place.x(), -place.z()) / cubeRadius;
}

double hueOnWheel(QPointF at)
{
    return hsvOf(Rgb{1 + at.x(), 1 - at.x() / 2 + at.y() * std::numbers::sqrt3 / 2,
                     1 - at.x() / 2 - at.y() * std::numbers::sqrt3 / 2})
        .hue;
}

constexpr double saturationOfHandles = 0.78;

Interaction turningTones(const ComplexState &complex, const StagedAddition &staged,
                         const std::vector<ColourArrow> &arrows)
{
    Interaction interaction;
    interaction.describePoint = [](QPointF) { return i18n("The cube from above. Each note name has its own hue"); };
    if (staged.lowered() > 0)
        return interaction;
    interaction.handleAt = [arrows, given = complex.allTones(),
                            scale = complex.scale](const PlotFrame &frame, QPointF pixel) -> std::optional<Handle> {
        const auto pixelOf = [&](const ColourArrow &arrow) {
            return frame.toPixel(onWheel(arrow.colour.hue, saturationOfHandles));
        };
        const auto found = std::ranges::find_if(arrows.rbegin(), arrows.rend(), [&](const ColourArrow &arrow) {
            return arrow.index >= 0 && QLineF(pixel, pixelOf(arrow)).length() < 14;
        });
        if (found == arrows.rend())
            return std::nullopt;
        const int tone = found->index;
        // The hue is followed from move to move, so that a whole turn is an octave.
        const auto hue = std::make_shared<double>(hueOf(given[tone].frequency, scale));
        return Handle{.undoLabel = i18n("Change a tone"),
                      .tone = tone,
                      .cursor = Qt::OpenHandCursor,
                      .choose = [tone](State &state) { state.view.chosenTone = tone + 1; },
                      .drag =
                          [=, held = given[tone],
                           start = pixelOf(*found) - frame.area.center()](State &state, const HandleDrag &drag) {
                              const auto hueAt = [&](QPointF at) {
                                  const QPointF offset = (start + at - drag.pressedAt) / frame.area.width();
                                  return hueOnWheel({offset.x(), -offset.y()});
                              };
                              *hue += std::remainder(hueAt(drag.at) - hueAt(drag.before), 360);
                              turnToHue(state.complex, tone, held, *hue, drag.fineness);
                          }};
    };
    return interaction;
}

void addSpoke(Plot &plot, double hue, double width)
{
    plot.addLine({0, 0}, onWheel(hue, 1), {withAlpha(Qt::black, 0.75), width});
}

} // namespace

Panel hueWheel(const ComplexInput &input, const StagedAddition &staged)
{
    const Theme &theme = input.theme;
    Plot plot{.x = hiddenAxis(-1.42, 1.42), .y = hiddenAxis(-1.2, 1.2), .equalUnits = true};
    const auto cornerAt = [&](double hue, double saturation) {
        return ShadedCorner{.at = onWheel(hue, saturation), .colour = theme.colourOf(rgbOf(Hsv{hue, saturation, 1}))};
    };
    Shade faces;
    QPolygonF rim;
    for (int hue = 0; hue < 360; hue += 60) {
        faces.triangles.push_back({cornerAt(0, 0), cornerAt(hue, 1), cornerAt(hue + 60, 1)});
        rim << onWheel(hue, 1);
    }
    plot.add(faces);
    plot.add(Area{.corners = rim, .outline = {theme.grey ? theme.muted : theme.background, 1.4}});
    for (const NamedHue &note : huesOfNotes(input.state)) {
        const QPointF at = onWheel(note.hue, 1);
        plot.addLine(at, at * 1.06, {theme.muted, 1});
        plot.add(Label{.at = at * 1.06,
                       .lettering = {note.name, note.isNatural ? theme.text : theme.muted, tickScale, note.isNatural},
                       .side = at / std::hypot(at.x(), at.y()),
                       .placement = Placement::Fixed,
                       .distance = -0.35,
                       .priority = note.isNatural ? 1.0 : 0.0,
                       .optional = true});
    }
    std::vector<ColourArrow> arrows = staged.others.size() <= 2 ? staged.others : std::vector<ColourArrow>();
    arrows.insert(arrows.end(), staged.pair.begin(), staged.pair.end());
    for (const ColourArrow &arrow : staged.others)
        plot.add(Marker{.at = onWheel(arrow.colour.hue, arrow.colour.saturation),
                        .symbol = Symbol::Square,
                        .ink = {withAlpha(Qt::black, 0.75)},
                        .size = 0.26,
                        .name = arrow.name});
    for (const ColourArrow &arrow : arrows)
        addSpoke(plot, arrow.colour.hue, 1);
    if (staged.sum && !isGrey(staged.sum->colour) && staged.sum->colour.value > 0)
        plot.add(Curve{.points = QList{QPointF(), onWheel(staged.sum->colour.hue, 1)},
                       .ink = {Qt::black, 2.4},
                       .name = staged.sum->name,
                       .arrow = true});
    else if (staged.sum)
        plot.add(Marker{.at = {0, 0}, .ink = {Qt::black}, .name = staged.sum->name});
    for (const ColourArrow &arrow : arrows) {
        if (arrow.index >= 0)
            addToneHandle(plot, onWheel(arrow.colour.hue, saturationOfHandles), arrow.index, input);
    }
    return {.content = plot,
            .heading = i18n("Hue is the note"),
            .interaction = turningTones(input.state.complex, staged, arrows)};
}

Panel colourSum(const ComplexInput &input, const StagedAddition &staged)
{
    const Theme &theme = input.theme;
    Plot plot{.x = hiddenAxis(-0.5, 2.5), .y = hiddenAxis(0, 1)};
    const auto addSwatch = [&](double place, const ColourArrow &arrow, bool hasPitch) {
        const QColor colour =
            theme.colourOf(rgbOf(Hsv{arrow.colour.hue, arrow.colour.saturation, arrow.colour.value > 0 ? 1.0 : 0.0}));
        plot.addBox({place - 0.36, 0.42}, {place + 0.36, 1},
                    {.fill = colour, .outline = {theme.grid, 0.8}, .tip = i18n("%1, at full brightness", arrow.name)});
        if (input.hidesReadings && place == 2)
            return;
        const Hertz frequency = arrow.tone.frequency;
        const bool hasRoomForUnit = input.onScreen || input.size.width() > 33 || place == 2;
        plot.add(
            Label{.at = {place, 0.71},
                  .lettering = {hasPitch ? nameOf(nearestNote(frequency, input.notation().a4), input.notation()) : "–",
                                Theme::textOn(colour), 0.95, true},
                  .placement = Placement::Fixed,
                  .optional = true});
        plot.add(
            Label{.at = {place, 0.42},
                  .lettering = {hasPitch ? shortNumber(std::round(frequency.value()), 5) + (hasRoomForUnit ? " Hz" : "")
                                         : i18n("no pitch"),
                                theme.muted, tickScale},
                  .side = {0, -1},
                  .placement = Placement::Fixed,
                  .distance = -0.3,
                  .optional = true});
    };
    const auto addSign = [&](double place, const QString &sign) {
        plot.add(Label{.at = {place, 0.71},
                       .lettering = {sign, theme.text, 0.95},
                       .placement = Placement::Fixed,
                       .optional = true});
    };
    for (int place = 0; place < countOf(staged.pair); ++place)
        addSwatch(staged.pair.size() == 1 ? 1 : place, staged.pair[place], true);
    if (staged.step != nullptr)
        addSign(0.5, "+");
    if (staged.sum) {
        addSign(1.5, "=");
        addSwatch(2, *staged.sum, !staged.step->grey && !staged.step->cancelled());
    }
    return {.content = plot};
}

Panel stageScrubber(const ComplexInput &input, const StagedAddition &staged)
{
    const Theme &theme = input.theme;
    const int last = stagesInAddition * staged.additions;
    const double margin = 2.4 / input.size.width();
    const auto placeOf = [last](double stages) { return stages / last; };
    Plot plot{.x = hiddenAxis(-margin, 1 + margin), .y = hiddenAxis(0, 1)};
    if (last == 0)
        return {.content = plot};
    constexpr double track = 0.95;
    plot.addLine({0, track}, {1, track}, {theme.grid, 3.5});
    plot.addLine({0, track}, {placeOf(staged.stagesDone), track}, {theme.action, 3.5});
    const QStringList stages{i18n("Tones"), i18n("Turn to red"), i18n("Add"), i18n("Shrink by ξ"), i18n("Turn back")};
    const std::vector<Addition> &steps = input.results.pitch(input.state.complex).steps;
    const int stride = staged.additions == 1 ? 1 : stagesInAddition;
    for (int stop = 0; stop <= last; stop += stride) {
        const bool isNear = std::abs(stop - staged.stagesDone) < stride / 2.0;
        if (staged.additions > 24 && stop % (8 * stride) != 0 && !isNear)
            continue;
        QString name = stages[stop % countOf(stages)];
        if (staged.additions > 1 && stop > 0) {
            const Addition &step = steps[stop / stagesInAddition - 1];
            name = '+' + input.toneLabel(step.yIndex == Addition::runningSum ? step.xIndex : step.yIndex);
        }
        plot.add(Marker{.at = {placeOf(stop), track},
                        .ink = {stop <= staged.stagesDone ? theme.action : theme.muted},
                        .size = 0.55});
        plot.add(Label{.at = {placeOf(stop), track},
                       .lettering = {name + (staged.additions > 1 ? " " : ""), isNear ? theme.text : theme.muted,
                                     tickScale, isNear},
                       .side = {0, -1},
                       .placement = Placement::Fixed,
                       .distance = 0.22,
                       .priority = isNear ? 1.0 : 0.0,
                       .optional = true});
    }
    plot.add(Marker{
        .at = {placeOf(staged.stagesDone), track}, .symbol = Symbol::Ring, .ink = {theme.action, 2.2}, .size = 1.05});

    Interaction scrubbing{
        .describePoint = [](QPointF) { return i18n("Drag to run through the stages of the addition"); }};
    scrubbing.handleAt = [last, additions = staged.additions](const PlotFrame &frame, QPointF pixel) {
        const auto goTo = [additions](State &state, double stages) { state.complex.setStagesDone(stages, additions); };
        return std::optional(
            Handle{.undoLabel = i18n("Step through"),
                   .cursor = Qt::PointingHandCursor,
                   .choose = [=](State &state) { goTo(state, std::round(last * frame.toValue(pixel).x())); },
                   .drag =
                       [=](State &state, const HandleDrag &drag) {
                           goTo(state, roundedFor(last * frame.toValue(drag.at).x(), 0.001));
                       }});
    };
    return {.content = plot, .interaction = scrubbing};
}

} // namespace pitchsail
