#include "ui/document/slots.h"
#include "ui/figures/complex/cube_parts.h"

namespace pitchsail {
namespace {

/// A tone on its way between two places: round the diagonal, not through the cube.
ToneForms gliding(const ToneForms &from, const ToneForms &to, double share)
{
    share = std::clamp(share, 0.0, 1.0);
    ToneForms forms = share < 0.5 ? from : to;
    forms.hsv = {reduced(Phase(from.hsv.hue + share * std::remainder(to.hsv.hue - from.hsv.hue, 360))).value(),
                 std::lerp(from.hsv.saturation, to.hsv.saturation, share),
                 std::lerp(from.hsv.value, to.hsv.value, share)};
    forms.rgb = rgbOf(forms.hsv);
    return forms;
}

/// The vectors of one addition at a stage, which may lie between two.
std::vector<MarkedTone> stagedTones(const ComplexInput &input, const Addition &step, double stage)
{
    const double lowered = std::min(stage, 4 - stage);
    const bool barred = lowered >= 0.5;
    const auto marked = [&](const ToneForms &forms, int index, const QString &name, double width) {
        const QColor colour =
            index == Addition::runningSum && width < 3 ? input.theme.muted : inkOf(input.theme, index).colour;
        return MarkedTone{.forms = forms,
                          .index = index,
                          .label = name,
                          .ink = {colour, width},
                          .tip = toneTip(index, forms.afp, input)};
    };
    std::vector<MarkedTone> tones{marked(gliding(step.x, step.transposedX, lowered), step.xIndex,
                                         (barred ? "x̄ " : "x ") + input.toneLabel(step.xIndex), 2),
                                  marked(gliding(step.y, step.transposedY, lowered), step.yIndex,
                                         (barred ? "ȳ " : "y ") + input.toneLabel(step.yIndex), 2)};
    if (stage <= 1)
        return tones;
    const Rgb vector =
        step.plainSum * (stage <= 2 ? stage - 1 : std::lerp(1.0, step.symmetry, std::min(stage - 2, 1.0)));
    const ToneForms sum =
        stage <= 3 ? formsOf(vector, input.state.complex.scale) : gliding(step.transposedSum, step.sum, stage - 3);
    tones.push_back(
        marked(sum, Addition::runningSum, QStringList{"ū*", "ū", "u"}[std::max(0, nearestInt(stage) - 2)], 3));
    return tones;
}

QString stageSentence(const ComplexInput &input, const Addition &step)
{
    const QStringList stages{
        i18n("the two tones as they are given."),
        i18n("both are divided by %1, which puts the lower on the red sail.", fixed(step.x.qol.quotient, 4)),
        i18n("their colours are added as vectors."),
        i18n("the symmetry ξ = %1 scales the sum.", fixed(step.symmetry, 4)),
        step.grey ? i18n("the sum is grey, and is given hue 0.")
                  : i18n("transposed back up, the sum is %1.", nameOf(step.sum.afp.frequency, input.notation()))};
    return pairName(input, step) + ": " + stages[nearestInt(input.state.complex.stage)];
}

constexpr Viewpoint usualViewOfCube{.turn = Phase(-64), .tilt = Phase(14)};

/// The usual view, unless a sail would be edge-on in it.
Viewpoint viewOfSails(const State &state, Results &results)
{
    const std::vector<Hsv> tones = framedColours(state.complex, results.complex, mostPagedTones);
    const auto narrowest = [&](const Viewpoint &viewpoint) {
        double least = 1;
        for (const Hsv &tone : tones)
            least = std::min(least, breadthOfSail(tone.hue, viewpoint));
        return least;
    };
    if (narrowest(usualViewOfCube) > 0.15)
        return usualViewOfCube;
    std::vector<Viewpoint> choices;
    for (const double degrees : {-45, -75, -15, -105, 15, -135})
        choices.push_back({.turn = Phase(degrees), .tilt = usualViewOfCube.tilt});
    return std::ranges::max(choices, {}, narrowest);
}

/// Whether three tips lie so close that their names cannot all stand beside them.
bool tipsHuddle(const ComplexInput &input)
{
    QList<QPointF> tips;
    for (const Hsv &tone : framedColours(input.state.complex, input.results, mostNamedTones))
        tips << seenAt(cubePoint(rgbOf(tone)), input.viewpoint);
    return std::ranges::any_of(tips, [&](QPointF tip) {
        return std::ranges::count_if(tips, [&](QPointF other) { return QLineF(tip, other).length() < 0.15; }) >= 3;
    });
}

Figure buildCube(const ComplexInput &input)
{
    const ComplexState &complex = input.state.complex;
    const Addition *step = complex.addition > 0 ? input.results.addition(complex) : nullptr;
    std::vector<MarkedTone> tones = step != nullptr ? stagedTones(input, *step, complex.stage) : markedTones(input);
    const double scale = drawingScale(step != nullptr ? stagedTones(input, *step, 2) : tones);
    const bool crowded = tones.size() > mostNamedTones;
    const double enlarged = crowded ? crowdEnlargement(tones, scale) : 1;
    const auto tipOf = [&](const MarkedTone &tone) {
        return cubePoint(tone.forms.rgb * ((tone.index == Addition::runningSum ? 1 : enlarged) / scale));
    };

    Scene scene = cubeScene(input.theme);
    std::vector<double> hues;
    const bool huddled = step == nullptr && tipsHuddle(input);
    if (huddled)
        scene.margins.left = scene.margins.right = 4.4;
    for (const MarkedTone &tone : std::vector(tones.rbegin(), tones.rend())) {
        const QVector3D tip = tipOf(tone);
        if (!isGrey(tone.forms.hsv) && (!crowded || tone.index == Addition::runningSum))
            hues.push_back(tone.forms.hsv.hue);
        if (tone.index >= 0 && !input.onScreen && crowded) { // arrows would pile up
            scene.beads.push_back({.at = tip, .colour = tone.ink.colour, .size = 0.4, .inFront = true});
            scene.strokes.push_back(
                {.points = {sceneOrigin, tip}, .ink = {input.theme.tint(tone.ink.colour, 0.5), 0.4}, .inFront = true});
            continue;
        }
        scene.strokes.push_back({.points = {sceneOrigin, tip},
                                 .ink = {tone.ink.colour, crowded && tone.index >= 0 ? 1 : tone.ink.width},
                                 .arrow = true,
                                 .tone = tone.index,
                                 .tip = tone.tip,
                                 .inFront = !crowded});
        if (!crowded || tone.index < 0)
            scene.captions.push_back(
                {.at = tip,
                 .lettering = {.text = tone.label, .colour = tone.ink.colour, .scale = huddled ? 0.9 : 1, .bold = true},
                 .side = tip * QVector3D(2, 0.3F, 2),
                 .placement = huddled ? Placement::Column : Placement::Around});
    }
    addSails(scene, hues, input.theme);
    if (step != nullptr && complex.stage > 1 && complex.stage <= 3)
        scene.strokes.push_back({.points = {tipOf(tones[0]), cubePoint(step->plainSum * (1 / scale)), tipOf(tones[1])},
                                 .ink = {input.theme.muted, 1, Qt::DashLine}});
    if (const ComputedPitch &pinned = input.results.pinnedPitch(complex); pinned.definite() && step == nullptr) {
        const QVector3D tip = cubePoint(pinned.result.rgb * (1 / std::max(scale, pinned.result.hsv.value)));
        scene.strokes.push_back(
            {.points = {sceneOrigin, tip}, .ink = {input.theme.muted, 2, Qt::DashLine}, .arrow = true});
        scene.captions.push_back(
            {.at = tip, .lettering = {i18n("sound %1", pinnedSlotName(complex)), input.theme.muted}, .side = tip});
    }

    Figure figure{.panels = {{.content = std::move(scene)}}};
    figure.panelHeight = heightAtWidth(input, 26);
    figure.summary =
        i18n("Each tone is a vector on the sail of its hue, in the cube of colours from black (K) to white (W).");
    if (step != nullptr)
        figure.summary = stageSentence(input, *step);
    else if (!complex.matching)
        figure.summary += ' ' + pitchSentence(input.results.pitch(complex), input.notation());
    figure.summary += scaleSentence(scale) + enlargementSentence(enlarged);
    if (step == nullptr)
        figure.remark = scaleSentence(scale) + enlargementSentence(enlarged);
    if (crowded)
        figure.addCaveat(i18n("Of so many tones, only the sum is named and has its sail drawn."));
    if (crowded && !input.onScreen)
        figure.legend = {{.text = i18n("a tone"), .ink = tones.front().ink, .symbol = Symbol::Dot},
                         {.text = i18n("their sum"), .ink = {input.theme.text, 3}}};
    figure.data = [tones] { return coordinatesOf(tones); };
    return figure;
}

} // namespace

FigureKind cubeFigure()
{
    return {.title = i18n("RGB cube and sails"),
            .about = i18n("Tones as colours: each is a vector on the sail of its hue, and they add as vectors."),
            .whatIsThis = i18n("Arcela's model of pitch treats each tone as an arrow in the cube of colours, from "
                               "black (K) towards white (W). Each note name has its own coloured triangle, a sail, on "
                               "which the arrow lies; louder is longer, and the sum of the arrows is read back as a "
                               "pitch. Try making one tone louder, and watch the sum swing towards it."),
            .paper = "Arcela 14, 16–19",
            .workspace = Workspace::Complex,
            .takes = Takes::Complex,
            .build = buildCube,
            .viewpoint = usualViewOfCube,
            .viewpointFor = viewOfSails};
}

} // namespace pitchsail
