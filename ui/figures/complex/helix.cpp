#include "ui/figures/complex/tone_marks.h"

namespace pitchsail {
namespace {

constexpr double helixRadius = 0.62;
constexpr double octaveRise = 0.24;

QVector3D helixPoint(double octaves, Phase phase)
{
    return around(turn * octaves + radians(phase), helixRadius, octaveRise * octaves);
}

Path helixUpTo(double from, double to, Phase phase)
{
    const int steps = std::max(1, ceilInt(36 * (to - from)));
    Path points;
    for (int step = 0; step <= steps; ++step)
        points << helixPoint(std::lerp(from, to, static_cast<double>(step) / steps), phase);
    return points;
}

Figure buildHelix(const FigureInput &input)
{
    const Theme &theme = input.theme;
    const ComplexState &complex = input.state.complex;
    const int chosen = complex.existing({ParameterKind::PhaseAngle, complex.phaseTone - 1}).tone;
    const Tone &turning = complex.tones[chosen].tone;
    const auto heightOf = [&](const Tone &tone) { return std::log2(tone.frequency / complex.scale.lowestFrequency); };
    const double reached = heightOf(turning);

    Scene scene;
    scene.strokes.push_back({helixUpTo(0, reached, turning.phase), {theme.tone(chosen), 2}, false, chosen});
    scene.strokes.push_back({helixUpTo(reached, modelOctaves, turning.phase), {theme.tint(theme.muted, 0.55), 1}});
    scene.strokes.push_back({{{}, point3(0, octaveRise * modelOctaves, 0)}, {theme.muted, 1, Qt::DashLine}});
    // The angle at the foot shows how far the phase has turned the whole helix.
    Path arc{{}};
    for (int step = 0; step <= 30; ++step)
        arc << around(radians(reduced(turning.phase)) * step / 30, helixRadius, 0);
    for (qsizetype i = 2; i < arc.size(); ++i)
        scene.sheets.push_back({{arc[0], arc[i - 1], arc[i]}, theme.tint(theme.tone(chosen), 0.25), {}, true});
    scene.strokes.push_back({circleAt(0, helixRadius), {theme.muted, 1}});

    const std::vector<MarkedTone> tones = markedTones(input);
    for (auto tone = tones.rbegin(); tone != tones.rend(); ++tone) {
        const QVector3D place = helixPoint(heightOf(tone->forms.afp), tone->forms.afp.phase);
        scene.strokes.push_back({{{0, place.y(), 0}, place}, {tone->ink.colour, 1}, false, tone->index});
        scene.beads.push_back({place, tone->ink.colour, 0.8, tone->index, tone->tip});
        if (tones.size() <= 12)
            scene.captions.push_back(
                {place, {tone->label, tone->ink.colour, 1, true}, place * QVector3D(1, 0, 1), true, 0.2});
    }
    const QVector3D left = around(radians(input.viewpoint.turn) + pi, 1, 0);
    for (int octave = 0; octave <= modelOctaves; octave += 2)
        scene.captions.push_back(
            {scaled(left, helixRadius) + point3(0, octaveRise * octave, 0),
             {nameOf(complex.scale.lowestFrequency * std::exp2(octave), input.notation()), theme.muted, 0.85},
             left,
             false,
             0.3});
    scene.captions.push_back({around(0, helixRadius, 0), {"0°", theme.muted, 0.85}, {1, 0, 0}});
    scene.extent = circleAt(0, helixRadius) + circleAt(octaveRise * modelOctaves, helixRadius);
    scene.margins = {5.5, 0.8, 3, 0.8};
    Figure figure{{{std::move(scene)}}};
    const double distance = qolOf(turning, complex.scale).octaves;
    figure.summary =
        i18n("%1 is %2 whole turns up, and its phase turns the helix by %3°: a distance of %4 octaves.",
             toneLabel(chosen), floorInt(distance), brief(reduced(turning.phase).value()), fixed(distance, 3));
    figure.data = [tones] { return coordinatesOf(tones); };
    return figure;
}

} // namespace

FigureKind helixFigure()
{
    return {"helix",
            i18n("Pitch helix"),
            i18n("One turn for each octave above f_min. A tone's phase turns the whole helix."),
            "Arcela 12",
            Workspace::Complex,
            Takes::Complex,
            buildHelix,
            Viewpoint{Phase(0), Phase(14)}};
}

} // namespace pitchsail
