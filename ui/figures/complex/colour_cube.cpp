#include "ui/document/complex_edits.h"
#include "ui/document/slots.h"
#include "ui/figures/complex/addition_scene.h"
#include "ui/figures/complex/colour_space.h"
#include "ui/figures/complex/cube_panels.h"
#include "ui/figures/complex/cube_parts.h"
#include "ui/figures/complex/tone_marks.h"
#include "ui/scene/projection.h"

namespace pitchsail {

namespace {

/// Along its arrow a tip sets the loudness, and across it the hue.
Handle handleOfTip(const ColourArrow &arrow, const Tone &given, const ColourSpace &space, const Projection &projection)
{
    constexpr double degreesInPixel = 0.8;
    const auto pixelAt = [&](const Hsv &colour) { return projection.toPixel(space.placeOf(colour)); };
    const auto [hue, saturation, value] = arrow.colour;
    const QPointF along = pixelAt({hue, saturation, 1}) - pixelAt({hue, saturation, 0});
    const QPointF round = pixelAt({hue + 1, 1, 1}) - pixelAt({hue, 1, 1});
    const bool isUpright = std::abs(along.y()) >= std::abs(along.x());
    return {.undoLabel = i18n("Change a tone"),
            .tone = arrow.index,
            .cursor = Qt::SizeAllCursor,
            .choose = [tone = arrow.index](State &state) { state.view.chosenTone = tone + 1; },
            .drag =
                [=](State &state, const HandleDrag &drag) {
                    const QPointF moved = drag.at - drag.pressedAt;
                    if ((drag.direction == Qt::Vertical) == isUpright) {
                        const double longer =
                            QPointF::dotProduct(moved, along) / std::max(QPointF::dotProduct(along, along), 1e3);
                        const double amplitude =
                            arrow.tone.amplitude * std::clamp(1 + longer / arrow.colour.value, 0.01, 100.0);
                        return setSoundingAmplitude(state.complex, arrow.index,
                                                    roundedFor(amplitude, drag.fineness * amplitude / 100));
                    }
                    const double pixels =
                        isUpright ? moved.x() * std::copysign(1, round.x()) : moved.y() * std::copysign(1, round.y());
                    turnToHue(state.complex, arrow.index, given,
                              hueOf(given.frequency, state.complex.scale) + degreesInPixel * pixels, drag.fineness);
                }};
}

Interaction draggingTips(const ComplexState &complex, const ColourSpace &space, const StagedAddition &staged)
{
    Interaction interaction{.undoLabel = i18n("Step through")};
    std::vector<ColourArrow> arrows = staged.pair;
    if (staged.lowered() == 0)
        arrows.insert(arrows.end(), staged.others.begin(), staged.others.end());
    std::erase_if(arrows, [](const ColourArrow &arrow) { return arrow.index < 0; });
    interaction.handleInScene = [arrows, space, given = complex.allTones()](const Projection &projection,
                                                                            QPointF pixel) -> std::optional<Handle> {
        const auto distanceTo = [&](const ColourArrow &arrow) {
            return QLineF(pixel, projection.toPixel(space.placeOf(arrow.colour))).length();
        };
        const auto nearest = std::ranges::min_element(arrows, {}, distanceTo);
        if (nearest == arrows.end() || distanceTo(*nearest) > 14)
            return std::nullopt;
        return handleOfTip(*nearest, given[nearest->index], space, projection);
    };
    interaction.editForKey = [additions = staged.additions](int key, Qt::KeyboardModifiers modifiers) -> Edit {
        if (key != Qt::Key_Return && key != Qt::Key_Enter)
            return {};
        const int step = modifiers.testFlag(Qt::ShiftModifier) ? -1 : 1;
        return [=](State &state) {
            state.complex.setStagesDone(
                modulo(nearestInt(state.complex.stagesDone(additions)) + step, stagesInAddition * additions + 1),
                additions);
        };
    };
    return interaction;
}

QString headingOfStage(const ComplexInput &input, const StagedAddition &staged)
{
    const auto noteOf = [&](const ColourArrow &arrow) {
        return nameOf(nearestNote(arrow.tone.frequency, input.notation().a4), input.notation());
    };
    if (staged.step == nullptr)
        return staged.pair.size() == 1 ? i18n("The colour of %1", noteOf(staged.pair[0]))
                                       : i18n("Each tone is a colour");
    switch (static_cast<Stage>(ceilInt(staged.stage - 0.05))) {
    case Stage::Given:
        return i18n("Two tones, two colours");
    case Stage::Transposed:
        return i18n("The lower turns to red");
    case Stage::Summed:
        return i18n("The arrows add");
    case Stage::Scaled:
        return i18n("The sum shrinks to %1", percent(staged.step->symmetry, 0));
    case Stage::Result:
        break;
    }
    if (staged.step->cancelled())
        return i18n("The tones cancel");
    return staged.step->grey
               ? i18n("Grey: no pitch")
               : i18n("The colours add to %1",
                      nameOf(nearestNote(staged.step->sum.afp.frequency, input.notation().a4), input.notation()));
}

QString remarkOnStage(const StagedAddition &staged)
{
    const QStringList remarks{i18n("A tone's note is its hue, and louder is longer."),
                              i18n("Both are lowered alike, so that only their ratio matters."),
                              i18n("The sum's hue is its note, and how far it leans out is its octave."),
                              i18n("The less symmetric the pair's bends are, the quieter the sum."),
                              i18n("Arcela's model adds tones as colours. Drag an arrow's tip, or turn the cube.")};
    return remarks[std::max(0, ceilInt(staged.stage - 0.05))];
}

DataTable numbersOfArrows(const StagedAddition &staged)
{
    DataTable table{.header = {i18n("Tone"), i18n("Frequency (Hz)"), i18n("Hue (°)"), i18n("Saturation"), i18n("Value"),
                               i18n("Red"), i18n("Green"), i18n("Blue")}};
    std::vector<ColourArrow> arrows = staged.others;
    arrows.insert(arrows.end(), staged.pair.begin(), staged.pair.end());
    if (staged.sum)
        arrows.push_back(*staged.sum);
    for (const auto &[colour, tone, index, name, isSum] : arrows) {
        const Rgb rgb = rgbOf(colour) * staged.scale;
        table.add({name}, {tone.frequency.value(), colour.hue, colour.saturation, colour.value * staged.scale, rgb.red,
                           rgb.green, rgb.blue});
    }
    return table;
}

/// The wheel and the swatches stand beside the cube if there is room, and else under it.
void placePanels(std::vector<Panel> &panels, QSizeF size, bool hasScrubber)
{
    const double bottom = hasScrubber ? 1 - 3.1 / size.height() : 1;
    const double swatches = 4.4 / size.height();
    if (size.width() > 0.95 * size.height() * bottom) {
        const double wheelEms = std::min({0.37 * size.width(), 22.0, 1.1 * (bottom * size.height() - 6)});
        const double left = 1 - wheelEms / size.width();
        const double wheel = std::min((0.82 * wheelEms + 2) / size.height(), bottom - swatches);
        const double top = (bottom - wheel - swatches) / 2;
        panels[0].place = QRectF(0, 0, left, bottom);
        panels[1].place = QRectF(left, top, 1 - left, wheel);
        panels[2].place = QRectF(left, top + wheel, 1 - left, swatches);
    } else {
        const double wheel = std::min(0.46 * size.width() / size.height(), 0.36 * bottom);
        panels[0].place = QRectF(0, 0, 1, bottom - wheel);
        panels[1].place = QRectF(0, bottom - wheel, 0.5, wheel);
        panels[2].place = QRectF(0.5, bottom - (wheel + swatches) / 2, 0.5, swatches);
    }
    if (hasScrubber)
        panels[3].place = QRectF(0, bottom, 1, 1 - bottom);
}

Figure buildColourCube(const ComplexInput &input)
{
    const ComplexState &complex = input.state.complex;
    const StagedAddition staged(input);
    const ColourSpace space{.unrolled = input.glided.empty() ? complex.unrolled : input.glided[1],
                            .theme = input.theme,
                            .tilt = input.viewpoint.tilt};
    Figure figure{.panels = {{.content = sceneOfAddition(input, space, staged),
                              .interaction = draggingTips(complex, space, staged)},
                             hueWheel(input, staged),
                             colourSum(input, staged)}};
    const bool hasScrubber =
        input.onScreen || (staged.additions > 0 && complex.addition > 0); // on paper, only to show a stage
    if (hasScrubber)
        figure.panels.push_back(stageScrubber(input, staged));
    placePanels(figure.panels, input.size - QSizeF(0, input.onScreen ? 1.5 : 4), hasScrubber);
    figure.panelHeight = input.size.width() < 34 ? 1.15 * input.size.width() : heightAtWidth(input, 22);
    figure.leastWidth = staged.additions > 2 ? 40 : 0;
    figure.heading = headingOfStage(input, staged);
    figure.summary = figure.heading + ". " + i18n("In Arcela's model each tone is an arrow on the sail of its hue.");
    if (!complex.matching)
        figure.summary += ' ' + pitchSentence(input.results.pitch(complex), input.notation());
    if (!input.onScreen && staged.sum && staged.shrunk() == 1 && staged.step->symmetry <= 0.995)
        figure.summary += ' '
                          + i18n("The two arrows add up to the far end of the dashes, and the symmetry of their "
                                 "wave shrinks that to %1.",
                                 percent(staged.step->symmetry, 0));
    if (!input.onScreen && staged.additions > 1 && staged.step != nullptr)
        figure.summary += ' ' + pairName(input, *staged.step) + i18n("; the dots on the hexagon are the other tones.");
    QString scaled;
    if (std::abs(staged.scale - 1) > 0.02)
        scaled = staged.scale > 1 ? i18n("The arrows are drawn %1 times smaller, to fit.", shortNumber(staged.scale, 2))
                                  : i18n("The arrows are drawn %1 times larger.", shortNumber(1 / staged.scale, 2));
    figure.summary += scaled.isEmpty() ? scaled : ' ' + scaled;
    figure.remark = scaled.isEmpty() ? remarkOnStage(staged) : scaled;
    if (complex.unrolled >= 0.5) {
        figure.remark = i18n("Each note has a page. On it, outwards is the octave and upwards the loudness.");
        figure.summary += ' ' + *figure.remark;
    }
    figure.data = [staged] { return numbersOfArrows(staged); };
    return figure;
}

/// Faces the sails of the tones that the axes fit, from where the cube looks most like a cube.
Viewpoint viewOfAddition(const State &state, Results &results)
{
    constexpr Phase tilt{17};
    if (state.complex.unrolled > 1.5)
        return {.turn = Phase(-128), .tilt = tilt};
    const std::vector<Hsv> tones = framedColours(state.complex, results.complex, mostOtherTones + 3);
    const auto merit = [&](const Viewpoint &viewpoint) {
        double total = 0;
        QList<double> places;
        for (const Hsv &tone : tones) {
            const QVector3D outwards = (cubePoint(rgbOf(Hsv{tone.hue, 1, 1})) * QVector3D(1, 0, 1)).normalized();
            const double place = seenAt(outwards, viewpoint).x();
            total += 0.25 * QVector3D::dotProduct(outwards, towardsViewer(viewpoint)) + std::sqrt(std::abs(place));
            for (const double other : places)
                total += std::sqrt(std::abs(place - other));
            places << place;
        }
        return total;
    };
    std::vector<Viewpoint> choices;
    for (const int degrees : {25, 45, 145, 165, -95, -75}) // from these, one edge stands about upright
        choices.push_back({.turn = Phase(degrees), .tilt = tilt});
    return std::ranges::max(choices, {}, merit);
}

ViewSwitch switchOfShape(const QString &text, const QString &about, double unrolled)
{
    const auto isOn = [unrolled](const State &state) { return std::round(state.complex.unrolled) == unrolled; };
    return {.text = text, .about = about, .isOn = isOn, .toggle = [=](State &state) {
                state.complex.unrolled = isOn(state) ? 0 : unrolled;
                state.view.cameras.erase(figures::colourCube);
            }};
}

ViewSwitch switchToAbove()
{
    const auto isOn = [](const State &state) {
        const auto camera = state.view.cameras.find(figures::colourCube);
        return camera != state.view.cameras.end() && camera->second.tilt == Phase(90);
    };
    return {.text = i18n("From above"),
            .about = i18n("Look down the grey diagonal."),
            .isOn = isOn,
            .toggle = [isOn](State &state) {
                if (isOn(state))
                    state.view.cameras.erase(figures::colourCube);
                else
                    state.view.cameras[figures::colourCube] = {.turn = Phase(0), .tilt = Phase(90)};
            }};
}

} // namespace

FigureKind colourCubeFigure()
{
    return {.title = i18n("The RGB cube"),
            .about = i18n("Each tone is a colour, whose hue is its note. Arcela adds them as arrows."),
            .whatIsThis =
                i18n("This is the cube of all colours, standing on black. A tone is an arrow on the triangle, or sail, "
                     "of its note's hue: louder is longer, and higher octaves lean further out. The sum of the arrows "
                     "is Arcela's pitch. Try dragging the slider under the cube, to see each stage of the addition."),
            .paper = "Arcela 11, 13–19",
            .workspace = Workspace::Complex,
            .takes = Takes::Complex,
            .build = buildColourCube,
            .viewpoint = Viewpoint{.turn = Phase(145), .tilt = Phase(17)},
            .viewpointFor = viewOfAddition,
            .switches = {switchToAbove(), switchOfShape(i18n("Cylinder"), i18n("Open each sail into a page."), 1),
                         switchOfShape(i18n("Pages"), i18n("Unroll the cylinder into Arcela's QOL pages."), 2)},
            .glidingValues = glidingValuesOfCube,
            .leastTilt = Phase(-20)};
}

} // namespace pitchsail
