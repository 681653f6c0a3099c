#include "ui/figures/complex/addition_scene.h"

#include "ui/document/complex_edits.h"
#include "ui/document/slots.h"
#include "ui/figures/complex/colour_space.h"
#include "ui/figures/complex/cube_panels.h"
#include "ui/figures/complex/cube_parts.h"
#include "ui/figures/complex/tone_marks.h"
#include "ui/scene/projection.h"

namespace pitchsail {
namespace {

/// A light tint of its hue, which in a dark rim shows on any colour. The sum is white.
QColor arrowColour(const ColourArrow &arrow, const Theme &theme)
{
    return theme.grey || arrow.isSum ? QColor(Qt::white) : theme.colourOf(rgbOf(Hsv{arrow.colour.hue, 0.62, 1}));
}

QColor arrowRim()
{
    return Qt::black;
}

void addPill(Scene &scene, QVector3D at, const Lettering &lettering, QVector3D side, double priority)
{
    scene.captions.push_back({.at = at,
                              .lettering = lettering,
                              .side = side,
                              .placement = Placement::Fanned,
                              .distance = 0.6,
                              .priority = priority,
                              .pill = withAlpha(arrowRim(), 0.6)});
}

void addTip(Scene &scene, const ColourSpace &space, const Hsv &colour, double size, const Bead &look = {})
{
    const QVector3D at = space.placeOf(colour);
    scene.beads.push_back({.at = at, .colour = arrowRim(), .size = size + 0.32, .inFront = true});
    scene.beads.push_back(
        {.at = at, .colour = Qt::white, .size = size + 0.2, .tone = look.tone, .tip = look.tip, .inFront = true});
    scene.beads.push_back({.at = at, .colour = space.theme.colourOf(rgbOf(colour)), .size = size, .inFront = true});
}

void addArrow(Scene &scene, const ComplexInput &input, const ColourSpace &space, const ColourArrow &arrow, double width)
{
    const Hsv foot{arrow.colour.hue, arrow.colour.saturation, 0};
    const QString tip = toneTip(arrow.index, arrow.tone, input);
    if (arrow.colour.value < 1e-6)
        return;
    scene.strokes.push_back({.points = {space.placeOf(foot), space.placeOf(arrow.colour)},
                             .ink = {arrowColour(arrow, input.theme), width},
                             .arrow = true,
                             .tone = arrow.index,
                             .tip = tip,
                             .inFront = true,
                             .casing = arrowRim(),
                             .clearance = 0.4});
    addTip(scene, space, arrow.colour, 0.56, {.tone = arrow.index, .tip = tip});
}

void addSail(Scene &scene, const ComplexInput &input, const ColourSpace &space, const Hsv &colour, double opacity)
{
    if (isGrey(colour))
        return;
    Surface sail = space.sail(colour.hue, opacity);
    sail.ink = {withAlpha(space.unrolled < 0.5 ? QColor(Qt::white) : space.theme.text, 0.9 * opacity), 1.3};
    scene.surfaces.push_back(std::move(sail));
    if (!space.hasRing(input))
        return;
    // Its foot points to its note.
    const QVector3D note = space.onFloor(colour.hue, space.ringRadius());
    scene.groundStrokes.push_back({.points = {space.onFloor(colour.hue, 0), note},
                                   .ink = {withAlpha(space.theme.hueColour(colour.hue), opacity), 1.5}});
}

/// Each arrow slides along the other, and the two meet at the sum.
void addParallelogram(Scene &scene, const ColourSpace &space, const StagedAddition &staged, const ComplexInput &input)
{
    const QVector3D corner = space.placeOf(*staged.plainSum);
    scene.extent << corner; // it may leave the cube

    const auto addDashes = [&](QVector3D from, QVector3D to, const QColor &colour) {
        scene.strokes.push_back(
            {.points = {from, to}, .ink = {withAlpha(arrowRim(), input.onScreen ? 0.3 : 0.8), 2.4}, .inFront = true});
        scene.strokes.push_back({.points = {from, to}, .ink = {colour, 1.4, Qt::DashLine}, .inFront = true});
    };
    for (const int which : {0, 1}) {
        const QVector3D tip = space.placeOf(staged.pair[which].colour);
        addDashes(tip, between(tip, corner, staged.added()), arrowColour(staged.pair[1 - which], space.theme));
    }
    if (staged.shrunk() == 0 || staged.step->symmetry > 0.995)
        return;
    addDashes(space.placeOf(staged.sum->colour), corner, Qt::white);
    addTip(scene, space, *staged.plainSum, 0.4,
           {.tip = i18n("The sum of the arrows, before the symmetry ξ shrinks it")});
    if (input.onScreen && !input.hidesReadings) // on paper, the caption says it
        addPill(scene, between(space.placeOf(staged.sum->colour), corner, 0.6),
                {i18n("sum shrunk to %1", percent(std::lerp(1.0, staged.step->symmetry, staged.shrunk()), 0)),
                 Qt::white, tickScale},
                viewersRight(input.viewpoint), 1);
}

void addOtherSlotsSum(Scene &scene, const ComplexInput &input, const ColourSpace &space, double scale)
{
    const ComputedPitch &pinned = input.results.pinnedPitch(input.state.complex);
    if (!pinned.definite())
        return;
    const Hsv colour{pinned.result.hsv.hue, pinned.result.hsv.saturation,
                     std::min(pinned.result.hsv.value / scale, 1.2)};
    scene.strokes.push_back({.points = {space.placeOf({colour.hue, colour.saturation, 0}), space.placeOf(colour)},
                             .ink = {Qt::lightGray, 1.5},
                             .arrow = true,
                             .inFront = true,
                             .casing = arrowRim()});
    addPill(scene, space.placeOf(colour),
            {i18n("sound %1", pinnedSlotName(input.state.complex)), Qt::lightGray, tickScale}, {0, 1, 0}, -1);
}

} // namespace

Scene sceneOfAddition(const ComplexInput &input, const ColourSpace &space, const StagedAddition &staged)
{
    Scene scene = space.scenery(input);
    const QVector3D right = viewersRight(input.viewpoint);
    const auto addNamed = [&](const ColourArrow &arrow, double width, double middle) {
        addSail(scene, input, space, arrow.colour, 1);
        addArrow(scene, input, space, arrow, width);
        const QVector3D tip = space.placeOf(arrow.colour);
        // Its number, as in the tone editor.
        const QColor colour = arrow.index < 0 ? input.theme.muted : input.theme.tone(arrow.index);
        const QString name =
            arrow.index < 0 || !(input.onScreen || input.overrides.toneNames.isEmpty())
                ? arrow.name
                : QString::number(input.state.complex.harmonicOf(arrow.index).value_or(arrow.index + 1));
        scene.captions.push_back({.at = tip,
                                  .lettering = {name, Theme::textOn(colour), 0.9, true},
                                  .side = QVector3D::dotProduct(tip, right) >= middle ? right : -right,
                                  .placement = Placement::Fanned,
                                  .distance = 0.2,
                                  .priority = 4,
                                  .pill = colour});
    };
    if (space.unrolled == 0)
        scene.strokes.push_back({.points = {sceneOrigin, cubePoint({1, 1, 1})},
                                 .ink = {withAlpha(Qt::darkGray, 0.9), 1},
                                 .tip = i18n("The grey diagonal: a sum that lies on it has no definite pitch.")});
    double middle = 0;
    for (const ColourArrow &arrow : staged.pair)
        middle += QVector3D::dotProduct(space.placeOf(arrow.colour), right) / 2;
    for (const ColourArrow &arrow : staged.others) {
        if (staged.others.size() <= mostOtherTones && staged.lowered() == 0)
            addNamed(arrow, 1.6, middle);
        else if (staged.lowered() == 0 && input.onScreen)
            addTip(scene, space, arrow.colour, 0.26,
                   {.tone = arrow.index, .tip = toneTip(arrow.index, arrow.tone, input)});
    }
    if (staged.lowered() == 0 && !input.state.complex.matching)
        addOtherSlotsSum(scene, input, space, staged.scale);
    if (staged.sum && space.unrolled == 0)
        addParallelogram(scene, space, staged, input);
    for (const ColourArrow &arrow : staged.pair)
        addNamed(arrow, 2.3, middle);
    if (staged.sum) {
        addSail(scene, input, space, staged.sum->colour, staged.added());
        addArrow(scene, input, space, *staged.sum, 2.6);
        if (!input.onScreen) // on top, as a still cannot be turned to show it
            addArrow(scene, input, space,
                     std::ranges::min(staged.pair, {}, [](const ColourArrow &arrow) { return arrow.colour.value; }),
                     2.3);
        const Hsv &end =
            input.onScreen && space.unrolled == 0 && staged.added() == 1 ? *staged.plainSum : staged.sum->colour;
        addPill(scene, space.placeOf(end), {i18n("Their sum"), Qt::white, 0.9, true}, -right, 3);
        for (Caption &name : scene.captions) { // each on its own side of the sum, so that none lies across that
            if (!input.onScreen && name.priority == 4)
                name.side = QVector3D::dotProduct(QVector3D::crossProduct(name.at, space.placeOf(end)),
                                                  towardsViewer(input.viewpoint))
                                    > 0
                                ? right
                                : -right;
        }
    }
    return scene;
}

} // namespace pitchsail
