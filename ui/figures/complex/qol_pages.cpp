#include "ui/figures/complex/tone_marks.h"
#include "ui/figures/complex/tone_plan.h"

#include <set>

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
    scene.sheets.push_back({.corners = corners,
                            .colour = withAlpha(theme.tint(colour, 0.25), opacity),
                            .shading = Shading{.lineFrom = corners[0],
                                               .lineTo = corners[1],
                                               .tip = corners[2],
                                               .tipColour = withAlpha(colour, opacity)}});
    scene.strokes.push_back(
        {.points = corners << pagePoint(quotient, 0, 0), .ink = {theme.tint(colour, std::min(1.0, 2 * opacity)), 0.8}});
}

/// The floor seen from above, on which a crowd's places can be read.
Plot floorPlan(const std::vector<MarkedTone> &tones)
{
    const auto [lowest, highest] =
        std::ranges::minmax(tones, {}, [](const MarkedTone &tone) { return tone.forms.qol.octaves; });
    Plot plot{.x = {.title = i18n("Quotient q"), .from = 0.96, .to = 2.04},
              .y = {.title = i18n("Distance o (octaves)"),
                    .from = std::floor(lowest.forms.qol.octaves) - 0.4,
                    .to = std::floor(highest.forms.qol.octaves) + 1.2}};
    for (const MarkedTone &tone : tones)
        addToPlan(plot, {tone.forms.qol.quotient, tone.forms.qol.octaves}, tone, tones);
    return plot;
}

Figure buildPages(const ComplexInput &input)
{
    const Theme &theme = input.theme;
    const std::vector<MarkedTone> tones = markedTones(input);
    const double scale = drawingScale(tones);
    Scene scene;
    const bool hasFloor = !input.onScreen && tones.size() > mostPagedTones; // in place of pages that would veil them
    for (int page = 0; page < 8 && !hasFloor; ++page)
        addPage(scene, 1 + page / 8.0, 0.13, theme);
    for (int line = 0; line <= 4 && hasFloor; ++line) {
        const Ink faint{theme.tint(theme.muted, 0.4), 0.7};
        scene.groundStrokes.push_back(
            {.points = {pagePoint(1 + line / 4.0, 0, 0), pagePoint(1 + line / 4.0, modelOctaves, 0)}, .ink = faint});
        scene.groundStrokes.push_back(
            {.points = {pagePoint(1, modelOctaves * line / 4.0, 0), pagePoint(2, modelOctaves * line / 4.0, 0)},
             .ink = faint});
    }
    std::vector<Caption> names;
    std::set<int> pages;
    for (auto tone = tones.rbegin(); tone != tones.rend(); ++tone) {
        const Qol &qol = tone->forms.qol;
        const QVector3D place = pagePoint(qol.quotient, qol.octaves, tone->forms.hsv.value / scale);
        const bool named = tones.size() <= mostPagedTones || tone->index == Addition::runningSum;
        scene.beads.push_back({.at = place,
                               .colour = tone->ink.colour,
                               .size = named ? 0.8 : 0.45,
                               .tone = tone->index,
                               .tip = tone->tip});
        scene.strokes.push_back({.points = {pagePoint(qol.quotient, qol.octaves, 0), place},
                                 .ink = {tone->ink.colour, 1.3},
                                 .tone = tone->index});
        if (!named)
            continue;
        if (pages.insert(nearestInt(tone->forms.hsv.hue)).second)
            addPage(scene, qol.quotient, 0.4, theme);
        names.push_back({.at = place,
                         .lettering = {.text = tone->label, .colour = tone->ink.colour, .scale = 1, .bold = true},
                         .side = {0, 1, 0},
                         .distance = 0.2});
    }
    scene.strokes.push_back({.points = {pagePoint(2, modelOctaves, 0), pagePoint(1, modelOctaves, 0),
                                        pagePoint(1, 0, 0), pagePoint(1, 0, 1)},
                             .ink = {theme.text, 1.2}});
    for (const double share : {1.0, 0.5, 0.0}) {
        scene.captions.push_back({.at = pagePoint(1 + share, modelOctaves, 0),
                                  .lettering = {.text = shortNumber(1 + share), .colour = theme.text, .scale = 0.85},
                                  .side = point3(share == 0 ? 0.8 : 0, -1, 0), // clear of the other axis's last number
                                  .placement = Placement::Sliding});
        scene.captions.push_back(
            {.at = pagePoint(1, 0, share),
             .lettering = {.text = shortNumber(100 * share * scale, 3), .colour = theme.text, .scale = 0.85},
             .side = {-1, 0, 0},
             .placement = Placement::Fixed});
        scene.captions.push_back(
            {.at = pagePoint(1, modelOctaves * share, 0),
             .lettering = {.text = shortNumber(modelOctaves * share), .colour = theme.text, .scale = 0.85},
             .side = {-1, 0, 0},
             .placement = Placement::Fixed,
             .distance = 0.4});
    }
    scene.captions.push_back({.at = pagePoint(1.5, modelOctaves, 0),
                              .lettering = {i18n("Quotient q"), theme.text},
                              .side = {0, -1, 0},
                              .distance = 1.2});
    scene.captions.push_back({.at = pagePoint(1, 0, 1),
                              .lettering = {i18n("Loudness l (luts)"), theme.text},
                              .side = {0, 1, 0},
                              .placement = Placement::Fixed,
                              .distance = 0.7});
    scene.captions.push_back({.at = pagePoint(1, 6, 0),
                              .lettering = {i18n("Distance o\n(octaves)"), theme.text},
                              .side = {-1, 0, 0},
                              .distance = 2.2});
    scene.captions.insert(scene.captions.end(), names.begin(), names.end());
    scene.extent = boxCorners(sceneOrigin, pagePoint(2, modelOctaves, 1));
    scene.margins = {.left = 5.5, .top = 2, .right = 1, .bottom = 3};
    Figure figure{.panels = {{.content = std::move(scene)}}};
    figure.panelHeight = heightAtWidth(input, 19);
    figure.summary = i18n("Each page is one quotient, so tones an octave apart share a page. Phase moves a tone along "
                          "it, within its octave.")
                     + sumSentence(tones);
    if (hasFloor)
        addPlanBelow(figure, floorPlan(tones), tones, input);
    else if (tones.size() > mostPagedTones)
        figure.addCaveat(i18n("Of so many tones, only the sum is named and has its page drawn."));
    figure.data = [tones] { return coordinatesOf(tones); };
    figure.remark = "";
    return figure;
}

} // namespace

FigureKind qolPagesFigure()
{
    return {.title = i18n("QOL pages"),
            .about =
                i18n("Tone space as a book: a page for each quotient, with distance in octaves and loudness on it."),
            .whatIsThis = i18n("There is a page for each note name (Arcela's Q). On its page a tone stands as deep as "
                               "its octave (O), and as tall as its loudness (L, where 100 luts is full). Try doubling "
                               "a frequency, and see the tone stay on its page."),
            .paper = "Arcela 11",
            .workspace = Workspace::Complex,
            .takes = Takes::Complex,
            .build = buildPages,
            .viewpoint = Viewpoint{.turn = Phase(-32), .tilt = Phase(22)}};
}

} // namespace pitchsail
