#include "ui/figures/complex/cube_parts.h"
#include "ui/figures/complex/tone_plan.h"

#include <ranges>
#include <set>

namespace pitchsail {
namespace {

/// A colour's place on its page of the cylinder, on its sail in the cube, or part of the way between.
QVector3D foldedPoint(const Hsv &hsv, double fold)
{
    const QVector3D outwards = (cubePoint(rgbOf(Hsv{hsv.hue, 1, 1})) * QVector3D(1, 0, 1)).normalized();
    const QVector3D onPage = scaled(outwards, cubeRadius * hsv.saturation) + point3(0, cubeHeight * hsv.value, 0);
    return between(onPage, cubePoint(rgbOf(hsv)), fold);
}

void addFoldedPage(Scene &scene, double hue, double fold, double opacity, const Theme &theme)
{
    const Path corners{foldedPoint({hue, 0, 0}, fold), foldedPoint({hue, 1, 0}, fold), foldedPoint({hue, 1, 1}, fold),
                       foldedPoint({hue, 0, 1}, fold)};
    scene.sheets.push_back(hueSheet(corners, corners[2], hue, opacity, theme));
    scene.strokes.push_back(
        {.points = corners, .ink = {theme.tint(theme.hueColour(hue), std::min(1.0, 2.4 * opacity)), 0.8}});
}

/// Greater the more squarely the tones' pages face the viewer, and the better their beads stand apart.
double opennessOfPages(const std::vector<Hsv> &tones, const Viewpoint &viewpoint)
{
    constexpr double usualFold = 0.5;
    QList<QPointF> beads;
    for (const QVector3D corner : boxCorners({0, 0, 0}, {1, 1, 1}))
        beads << seenAt(cubePoint({corner.x(), corner.y(), corner.z()}), viewpoint);
    double openness = 0;
    for (const Hsv &tone : tones) {
        openness += std::log(0.02 + breadthOfSail(tone.hue, viewpoint));
        const QPointF bead = seenAt(foldedPoint(tone, usualFold), viewpoint);
        for (const QPointF other : beads)
            openness += std::log(0.02 + std::min(0.15, QLineF(bead, other).length()));
        beads << bead;
    }
    return openness;
}

Viewpoint viewOfPages(const State &state, Results &results)
{
    const std::vector<Hsv> tones = framedColours(state.complex, results.complex, mostPagedTones);
    // From these no corner of the cube is behind another, and none of its six pages is edge-on.
    std::vector<Viewpoint> choices;
    for (int degrees = -165; degrees < 180; degrees += 30)
        choices.push_back({.turn = Phase(degrees), .tilt = Phase(14)});
    return std::ranges::max(choices, {}, [&](const Viewpoint &choice) { return opennessOfPages(tones, choice); });
}

/// The cylinder unrolled, on which a crowd's hues and saturations can be read.
Plot planOfCylinder(const std::vector<MarkedTone> &tones)
{
    const auto [palest, fullest] =
        std::ranges::minmax(tones, {}, [](const MarkedTone &tone) { return tone.forms.hsv.saturation; });
    Plot plot{.x = {.title = i18n("Hue, round the axis (°)"), .from = -15, .to = 375},
              .y = {.title = i18n("Saturation, outwards"),
                    .from = std::min(0.0, palest.forms.hsv.saturation),
                    .to = fullest.forms.hsv.saturation + 0.14}};
    for (int hue = 0; hue <= 360; hue += 60)
        plot.x.ticks.push_back({1.0 * hue, shortNumber(hue)});
    for (const MarkedTone &tone : tones)
        addToPlan(plot, {tone.forms.hsv.hue, tone.forms.hsv.saturation}, tone, tones);
    return plot;
}

Figure buildCylinder(const ComplexInput &input)
{
    const Theme &theme = input.theme;
    const double fold = input.state.complex.fold;
    const std::vector<MarkedTone> tones = markedTones(input);
    const double scale = drawingScale(tones);
    const double enlarged = crowdEnlargement(tones, scale);
    const bool crowded = tones.size() > mostPagedTones;
    Scene scene = cubeScene(theme);
    if (crowded && !input.onScreen) // its corners would be taken for tones
        scene.beads.clear();
    // A corner's letter that falls among the tones could be taken for a tone's name.
    std::erase_if(scene.captions, [&](const Caption &corner) {
        const bool onAxis = (corner.at * QVector3D(1, 0, 1)).length() < 0.1F;
        return !onAxis
               && ((crowded && !input.onScreen) || std::abs(seenAt(corner.at, input.viewpoint).x()) < 0.8 * cubeRadius);
    });
    scene.extent = circleAt(0, cubeRadius) + circleAt(cubeHeight, cubeRadius);
    scene.margins = {.left = 4.4, .top = 0.6, .right = 4.4, .bottom = 0.6};
    for (const double height : {0.0, cubeHeight})
        scene.strokes.push_back({.points = circleAt(height, cubeRadius), .ink = {theme.muted, 0.8}});
    const QVector3D edge = around(radians(input.viewpoint.turn), cubeRadius, 0);
    for (const QVector3D foot : {edge, -edge})
        scene.strokes.push_back({.points = {foot, foot + point3(0, cubeHeight, 0)}, .ink = {theme.muted, 0.8}});
    for (int hue = 0; hue < 360 && (input.onScreen || !crowded); hue += 60)
        addFoldedPage(scene, hue, fold, 0.1, theme);
    std::set<int> pages;
    for (const auto &tone : std::views::reverse(tones)) {
        const Hsv &hsv = tone.forms.hsv;
        const bool isSum = tone.index == Addition::runningSum;
        const QVector3D place =
            foldedPoint({hsv.hue, hsv.saturation, hsv.value * (isSum ? 1 : enlarged) / scale}, fold);
        scene.beads.push_back({.at = place,
                               .colour = tone.ink.colour,
                               .size = crowded && !isSum ? 0.45 : 0.8,
                               .tone = tone.index,
                               .tip = tone.tip,
                               .inFront = !input.onScreen});
        if (crowded && !input.onScreen) // which shows its hue and its height
            scene.strokes.push_back({.points = {{0, place.y(), 0}, place}, .ink = {tone.ink.colour, 0.6}});
        if (crowded && !isSum)
            continue;
        if (pages.insert(nearestInt(hsv.hue)).second)
            addFoldedPage(scene, hsv.hue, fold, 0.36, theme);
        scene.captions.push_back({.at = place,
                                  .lettering = {.text = tone.label, .colour = tone.ink.colour, .bold = true},
                                  .side = place * QVector3D(1, 0.01F, 1),
                                  .placement = Placement::Column});
    }
    Figure figure{.panels = {{.content = std::move(scene)}}};
    figure.panelHeight = heightAtWidth(input, 24);
    figure.summary = i18n("Each tone lies on the page of its hue. The pages are folded %1 of the way into the sails of "
                          "the colour cube, which runs from black (K) up to white (W) as the loudness grows.",
                          percent(fold, 0))
                     + sumSentence(tones) + scaleSentence(scale) + enlargementSentence(enlarged);
    if (crowded && !input.onScreen)
        addPlanBelow(figure, planOfCylinder(tones), tones, input);
    else if (crowded)
        figure.addCaveat(i18n("Of so many tones, only the sum is named and has its page drawn."));
    figure.data = [tones] { return coordinatesOf(tones); };
    figure.remark = "";
    return figure;
}

} // namespace

FigureKind cylinderFigure()
{
    return {.title = i18n("Cylinder and cube"),
            .about =
                i18n("The pages stood round an axis, with the cube inside. The Fold slider turns pages into sails."),
            .whatIsThis = i18n(
                "Each sheet holds one note name in all its octaves, and the sheets stand round a common spine. Folding "
                "them gives the sails of the colour cube. Try “Fold pages into sails”, in its settings."),
            .paper = "Arcela 13, 14",
            .workspace = Workspace::Complex,
            .takes = Takes::Complex,
            .build = buildCylinder,
            .viewpoint = Viewpoint{.turn = Phase(20), .tilt = Phase(18)},
            .viewpointFor = viewOfPages};
}

} // namespace pitchsail
