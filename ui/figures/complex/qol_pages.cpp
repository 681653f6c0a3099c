#include "ui/figures/complex/tone_marks.h"

namespace pitchsail {
namespace {

constexpr double bookLength = 2.4;

QVector3D pagePoint(double quotient, double octaves, double loudness)
{
    return point3(bookLength * (quotient - 1), loudness, octaves / modelOctaves);
}

void addPage(Scene &scene, double quotient, double opacity, const Theme &theme)
{
    const QColor colour = theme.hueColour(360 * (quotient - 1));
    Path corners{pagePoint(quotient, 0, 0), pagePoint(quotient, 0, 1), pagePoint(quotient, modelOctaves, 1),
                 pagePoint(quotient, modelOctaves, 0)};
    scene.sheets.push_back({corners, withAlpha(theme.tint(colour, 0.25), opacity),
                            Shading{corners[0], corners[1], corners[2], withAlpha(colour, opacity)}});
    scene.strokes.push_back(
        {corners << pagePoint(quotient, 0, 0), {theme.tint(colour, std::min(1.0, 2 * opacity)), 0.8}});
}

Figure buildPages(const FigureInput &input)
{
    const Theme &theme = input.theme;
    const std::vector<MarkedTone> tones = markedTones(input);
    const double scale = drawingScale(tones);
    Scene scene;
    for (int page = 0; page < 8; ++page)
        addPage(scene, 1 + page / 8.0, 0.13, theme);
    for (auto tone = tones.rbegin(); tone != tones.rend(); ++tone) {
        const Qol &qol = tone->forms.qol;
        const QVector3D place = pagePoint(qol.quotient, qol.octaves, tone->forms.hsv.value / scale);
        scene.beads.push_back({place, tone->ink.colour, 0.8, tone->index, tone->tip});
        scene.strokes.push_back(
            {{pagePoint(qol.quotient, qol.octaves, 0), place}, {tone->ink.colour, 1.3}, false, tone->index});
        if (tones.size() > 8)
            continue;
        addPage(scene, qol.quotient, 0.4, theme);
        scene.captions.push_back({place, {tone->label, tone->ink.colour, 1, true}, {0, 1, 0}, true, 0.2});
    }
    scene.strokes.push_back(
        {{pagePoint(2, modelOctaves, 0), pagePoint(1, modelOctaves, 0), pagePoint(1, 0, 0), pagePoint(1, 0, 1)},
         {theme.text, 1.2}});
    for (const double share : {1.0, 0.5, 0.0}) {
        scene.captions.push_back(
            {pagePoint(1 + share, modelOctaves, 0), {brief(1 + share), theme.text, 0.85}, {0, -1, 0}, false});
        scene.captions.push_back(
            {pagePoint(1, 0, share), {brief(100 * share * scale, 3), theme.text, 0.85}, {-1, 0, 0}, false});
        scene.captions.push_back({pagePoint(1, modelOctaves * share, 0),
                                  {brief(modelOctaves * share), theme.text, 0.85},
                                  {-1, 0, 0},
                                  false});
    }
    scene.captions.push_back(
        {pagePoint(1.5, modelOctaves, 0), {i18n("Quotient q"), theme.text}, {0, -1, 0}, true, 1.2});
    scene.captions.push_back({pagePoint(1, 0, 1), {i18n("Loudness l (luts)"), theme.text}, {0, 1, 0}, true, 0.4});
    scene.captions.push_back({pagePoint(1, 6, 0), {i18n("Distance o\n(octaves)"), theme.text}, {-1, -1, 0}, true, 1});
    scene.extent = boxCorners({}, pagePoint(2, modelOctaves, 1));
    scene.margins = {3.5, 2, 1, 3};
    Figure figure{{{std::move(scene)}}};
    figure.summary = i18n("Tones an octave apart share a page; phase moves a tone along it, within its octave.");
    figure.data = [tones] { return coordinatesOf(tones); };
    return figure;
}

} // namespace

FigureKind qolPagesFigure()
{
    return {"qol-pages",
            i18n("QOL pages"),
            i18n("Tone space as a book: a page for each quotient, with distance in octaves and loudness on it."),
            "Arcela 11",
            Workspace::Complex,
            Takes::Complex,
            buildPages,
            Viewpoint{Phase(-32), Phase(22)}};
}

} // namespace pitchsail
