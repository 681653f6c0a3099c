#include "ui/figures/complex/cube_parts.h"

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

Figure buildCylinder(const FigureInput &input)
{
    const Theme &theme = input.theme;
    const double fold = input.state.complex.fold;
    const std::vector<MarkedTone> tones = markedTones(input);
    const double scale = drawingScale(tones);
    Scene scene = cubeScene(theme);
    scene.extent = circleAt(0, cubeRadius) + circleAt(cubeHeight, cubeRadius);
    scene.margins = {.left = 1.6, .top = 1, .right = 1.6, .bottom = 1};
    for (const double height : {0.0, cubeHeight})
        scene.strokes.push_back({.points = circleAt(height, cubeRadius), .ink = {theme.muted, 0.8}});
    const QVector3D edge = around(radians(input.viewpoint.turn), cubeRadius, 0);
    for (const QVector3D foot : {edge, -edge})
        scene.strokes.push_back({.points = {foot, foot + point3(0, cubeHeight, 0)}, .ink = {theme.muted, 0.8}});
    for (int hue = 0; hue < 360; hue += 60)
        addFoldedPage(scene, hue, fold, 0.17, theme);
    for (auto tone = tones.rbegin(); tone != tones.rend(); ++tone) {
        const Hsv &hsv = tone->forms.hsv;
        const QVector3D place = foldedPoint({hsv.hue, hsv.saturation, hsv.value / scale}, fold);
        scene.beads.push_back(
            {.at = place, .colour = tone->ink.colour, .size = 0.8, .tone = tone->index, .tip = tone->tip});
        if (tones.size() > mostPagedTones && tone->index != Addition::runningSum)
            continue;
        addFoldedPage(scene, hsv.hue, fold, 0.36, theme);
        scene.captions.push_back(
            {.at = place,
             .lettering = {.text = tone->label, .colour = tone->ink.colour, .scale = 1, .bold = true},
             .side = place * QVector3D(1, 0, 1),
             .distance = 0.2});
    }
    Figure figure{.panels = {{.content = std::move(scene)}}};
    figure.summary = i18n("The cylinder's pages are folded %1 of the way into the cube's sails.", percent(fold, 0))
                     + scaleSentence(scale);
    if (tones.size() > mostPagedTones)
        figure.addCaveat(i18n("The tones are too many to name, or to give each a page."));
    figure.data = [tones] { return coordinatesOf(tones); };
    return figure;
}

} // namespace

FigureKind cylinderFigure()
{
    return {.name = "cylinder",
            .title = i18n("Cylinder and cube"),
            .about =
                i18n("The pages stood round an axis, with the cube inside. The Fold slider turns pages into sails."),
            .whatIsThis = i18n(
                "Each sheet holds one note name in all its octaves, and the sheets stand round a common spine. Folding "
                "them gives the sails of the colour cube. Try “Fold pages into sails”, under “Settings of the views”."),
            .paper = "Arcela 13, 14",
            .workspace = Workspace::Complex,
            .takes = Takes::Complex,
            .build = buildCylinder,
            .viewpoint = Viewpoint{.turn = Phase(20), .tilt = Phase(18)}};
}

} // namespace pitchsail
