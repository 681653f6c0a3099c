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
    scene.strokes.push_back({corners, {theme.tint(theme.hueColour(hue), std::min(1.0, 2.4 * opacity)), 0.8}});
}

Figure buildCylinder(const FigureInput &input)
{
    const Theme &theme = input.theme;
    const double fold = input.state.complex.fold;
    const std::vector<MarkedTone> tones = markedTones(input);
    const double scale = drawingScale(tones);
    Scene scene = cubeScene(theme);
    scene.extent = circleAt(0, cubeRadius) + circleAt(cubeHeight, cubeRadius);
    scene.margins = {1.6, 1, 1.6, 1};
    for (const double height : {0.0, cubeHeight})
        scene.strokes.push_back({circleAt(height, cubeRadius), {theme.muted, 0.8}});
    const QVector3D edge = around(radians(input.viewpoint.turn), cubeRadius, 0);
    for (const QVector3D foot : {edge, -edge})
        scene.strokes.push_back({{foot, foot + point3(0, cubeHeight, 0)}, {theme.muted, 0.8}});
    for (int hue = 0; hue < 360; hue += 60)
        addFoldedPage(scene, hue, fold, 0.17, theme);
    for (auto tone = tones.rbegin(); tone != tones.rend(); ++tone) {
        const Hsv &hsv = tone->forms.hsv;
        const QVector3D place = foldedPoint({hsv.hue, hsv.saturation, hsv.value / scale}, fold);
        scene.beads.push_back({place, tone->ink.colour, 0.8, tone->index, tone->tip});
        if (tones.size() > 8)
            continue;
        addFoldedPage(scene, hsv.hue, fold, 0.36, theme);
        scene.captions.push_back(
            {place, {tone->label, tone->ink.colour, 1, true}, place * QVector3D(1, 0, 1), true, 0.2});
    }
    Figure figure{{{std::move(scene)}}};
    figure.summary = i18n("The cylinder's pages are folded %1 of the way into the cube's sails.", percent(fold, 0))
                     + scaleSentence(scale);
    figure.data = [tones] { return coordinatesOf(tones); };
    return figure;
}

} // namespace

FigureKind cylinderFigure()
{
    return {"cylinder",
            i18n("Cylinder and cube"),
            i18n("The pages stood round an axis, with the cube inside. The Fold slider turns pages into sails."),
            "Arcela 13, 14",
            Workspace::Complex,
            Takes::Complex,
            buildCylinder,
            Viewpoint{Phase(20), Phase(18)}};
}

} // namespace pitchsail
