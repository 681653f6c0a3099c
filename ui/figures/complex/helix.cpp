#include "ui/figures/complex/tone_marks.h"

#include <ranges>

namespace pitchsail {
namespace {

constexpr double helixRadius = 0.62;
constexpr double helixHeight = 2.4;

QVector3D helixPoint(double octaves, Phase phase, double rise)
{
    return around(turn * octaves + radians(phase), helixRadius, rise * octaves);
}

Path helixUpTo(double from, double to, Phase phase, double rise)
{
    const int steps = std::max(1, ceilInt(36 * (to - from)));
    Path points;
    for (int step = 0; step <= steps; ++step)
        points << helixPoint(std::lerp(from, to, static_cast<double>(step) / steps), phase, rise);
    return points;
}

void markOnHelix(Scene &scene, const std::vector<MarkedTone> &tones, double rise, const ComplexInput &input)
{
    const bool crowded = areMoreThan(tones, mostNamedTones);
    for (const auto &tone : std::views::reverse(tones)) {
        const QVector3D place =
            helixPoint(std::log2(tone.forms.afp.frequency / input.state.complex.scale.lowestFrequency),
                       tone.forms.afp.phase, rise);
        const bool named = !crowded || tone.index == Addition::runningSum;
        if (named && (input.onScreen || tones.size() <= mostPagedTones || tone.index == Addition::runningSum))
            scene.strokes.push_back({.points = {{0, place.y(), 0}, place},
                                     .ink = {tone.ink.colour, input.onScreen ? 1.4 : 0.5},
                                     .tone = tone.index});
        if (named) {
            scene.captions.push_back({.at = place,
                                      .lettering = {.text = tone.label, .colour = tone.ink.colour, .bold = true},
                                      .side = input.onScreen ? viewersRight(input.viewpoint) : QVector3D(0, 1, 0),
                                      .placement = input.onScreen ? Placement::Column : Placement::Around,
                                      .priority = -1});
        }
        scene.beads.push_back(
            {.at = place, .colour = tone.ink.colour, .size = named ? 0.75 : 0.45, .tone = tone.index, .tip = tone.tip});
    }
}

Figure buildHelix(const ComplexInput &input)
{
    const Theme &theme = input.theme;
    const ComplexState &complex = input.state.complex;
    const int chosen = complex.existing({ParameterKind::PhaseAngle, complex.phaseTone - 1}).tone;
    const Tone turning = complex.tonesAsShaped()[chosen];
    const auto heightOf = [&](const Tone &tone) { return std::log2(tone.frequency / complex.scale.lowestFrequency); };
    const double reached = heightOf(turning);

    std::vector<MarkedTone> tones = markedTones(input);
    if (!complex.showsArcela())
        std::erase_if(tones, [](const MarkedTone &tone) { return tone.index == Addition::runningSum; });
    // A view keeps every turn, to hold still under a slider. Paper needs only those in use.
    int octaves = input.onScreen ? modelOctaves : std::max(4, ceilInt(reached));
    for (const MarkedTone &tone : tones)
        octaves = std::max(octaves, std::min<int>(modelOctaves, ceilInt(heightOf(tone.forms.afp))));
    const double rise = helixHeight / octaves;

    Scene scene;
    const bool showsPhase = complex.showsArcela() && turning.phase != Phase(0);
    const Ink plain{theme.tint(theme.muted, input.onScreen ? 0.55 : 0.9), 1};
    scene.strokes.push_back({.points = helixUpTo(0, reached, turning.phase, rise),
                             .ink = input.onScreen || showsPhase ? Ink{theme.tone(chosen), 2} : plain,
                             .tone = chosen});
    scene.strokes.push_back({.points = helixUpTo(reached, octaves, turning.phase, rise), .ink = plain});
    scene.strokes.push_back(
        {.points = {sceneOrigin, point3(0, helixHeight, 0)}, .ink = {theme.muted, 1, Qt::DashLine}});
    // The angle at the foot shows how far the phase has turned the whole helix.
    Path arc{sceneOrigin};
    for (int step = 0; step <= 30; ++step)
        arc << around(radians(reduced(turning.phase)) * step / 30, helixRadius, 0);
    for (qsizetype i = 2; i < arc.size(); ++i)
        scene.sheets.push_back(
            {.corners = {arc[0], arc[i - 1], arc[i]}, .colour = theme.tint(theme.tone(chosen), 0.25), .facet = true});
    scene.strokes.push_back({.points = circleAt(0, helixRadius), .ink = {theme.muted, 1}});

    markOnHelix(scene, tones, rise, input);
    const QVector3D left = -viewersRight(input.viewpoint);
    for (int octave = 0; octave <= octaves && !input.onScreen; ++octave) // the heights are those of the axis
        scene.strokes.push_back(
            {.points = {point3(0, rise * octave, 0), scaled(left, 1.25 * helixRadius) + point3(0, rise * octave, 0)},
             .ink = {theme.muted, 0.6, Qt::DotLine}});
    for (int octave = 0; octave <= octaves; octave += octaves > 6 ? 2 : 1)
        scene.captions.push_back(
            {.at = scaled(left, helixRadius) + point3(0, rise * octave, 0),
             .lettering = {.text = nameOf(complex.scale.lowestFrequency * std::exp2(octave), input.notation()),
                           .colour = theme.muted,
                           .scale = 0.85},
             .side = left,
             .placement = Placement::Fixed,
             .distance = input.onScreen ? 0.3 : 1.2});
    scene.captions.push_back({.at = around(0, helixRadius, 0),
                              .lettering = {.text = "0°", .colour = theme.muted, .scale = 0.85},
                              .side = {1, 0, 0}});
    scene.extent = circleAt(0, helixRadius) + circleAt(helixHeight, helixRadius);
    scene.margins = {.left = input.onScreen ? 5.5 : 6.4, .top = 0.4, .right = input.onScreen ? 4.5 : 2, .bottom = 0.4};
    Figure figure{.panels = {{.content = std::move(scene)}}};
    const double distance = qolOf(turning, complex.scale).octaves;
    figure.panelHeight = heightAtWidth(input, 27);
    figure.summary =
        i18n("The helix turns once for each octave. %1 is %2 whole turns up (bold), and its phase turns the "
             "helix by %3°: a distance of %4 octaves.",
             input.toneLabel(chosen), floorInt(distance), shortNumber(reduced(turning.phase).value()),
             fixed(distance, 3))
        + sumSentence(tones);
    if (!showsPhase)
        figure.summary =
            (input.onScreen
                 ? i18n("The helix turns once for each octave. It is bold as far as %1.", input.toneLabel(chosen))
                 : i18n("The helix turns once for each octave, so octaves lie above one another."))
            + sumSentence(tones);
    if (!input.onScreen && std::ranges::any_of(tones, [&](const MarkedTone &tone) {
            return std::abs(std::remainder((tone.forms.afp.phase - turning.phase).value(), 360)) > 5;
        }))
        figure.summary += ' ' + i18n("A point off the line is turned round the axis by its own phase.");
    if (areMoreThan(tones, mostNamedTones))
        figure.addCaveat(tooManyToName());
    figure.data = [tones] { return coordinatesOf(tones); };
    figure.remark = "";
    return figure;
}

} // namespace

FigureKind helixFigure()
{
    return {.title = i18n("Pitch helix"),
            .about = i18n("One turn for each octave. A tone's phase turns the whole helix."),
            .whatIsThis = i18n("Pitch climbs like a spiral stair, one turn for each octave. Notes of one name lie "
                               "straight above one another if their phases are equal, for phase turns a tone round the "
                               "stair. Try dragging a frequency up an octave, and follow it once round."),
            .paper = "Arcela 12",
            .workspace = Workspace::Complex,
            .takes = Takes::Complex,
            .build = buildHelix,
            .viewpoint = Viewpoint{.turn = Phase(0), .tilt = Phase(14)}};
}

} // namespace pitchsail
