#include "ui/figures/complex/staged_addition.h"

#include "ui/figures/complex/tone_marks.h"

namespace pitchsail {

namespace {

/// A sum may leave the cube by this much before everything is drawn smaller.
constexpr double longestDrawnValue = 1.15;

/// Fitted to the tones that the axes fit, so that it holds still under a drag.
double scaleOfCube(const ComplexState &complex, const ComputedPitch &pitch)
{
    std::vector<double> values{0, 0};
    for (const Tone &tone : complex.framed())
        values.push_back(complex.scale.loudness(tone).value() / 100);
    std::ranges::sort(values, std::greater());
    const double expected = values[0] + values[1];
    const bool fitsAsItIs = expected == 0 || (expected >= 0.45 && expected <= longestDrawnValue);
    double scale = fitsAsItIs ? 1 : expected / 0.95;
    scale = std::max(scale, pitch.result.hsv.value / longestDrawnValue);
    for (const Addition &step : pitch.steps)
        scale = std::max(scale, step.plainSum.largest() / longestDrawnValue);
    return scale;
}

/// Part of the way from a tone to the same one lowered. Its hue goes the shorter way, as the lower tone's does.
ColourArrow partlyLowered(const ToneForms &given, const ToneForms &lowered, const StagedAddition &staged,
                          const ModelScale &scale)
{
    const double share = staged.lowered();
    const double quotient = staged.step->x.qol.quotient;
    const double factor = (quotient < std::numbers::sqrt2 ? 1 : 2) / quotient;
    const ToneForms &nearer = share < 0.5 ? given : lowered;
    const bool isBetween = share > 0 && share < 1;
    return {.colour = {isBetween ? hueOf(given.afp.frequency * std::pow(factor, share), scale) : nearer.hsv.hue,
                       std::lerp(given.hsv.saturation, lowered.hsv.saturation, share), given.hsv.value / staged.scale},
            .tone = nearer.afp};
}

void addSum(StagedAddition &staged, const ModelScale &scale)
{
    const Addition &step = *staged.step;
    ColourArrow sum{.colour = hsvOf(step.plainSum), .tone = step.transposedSum.afp};
    if (staged.stage > 3 && !step.grey && !step.cancelled()) // a grey sum has no sail to swing back on
        sum = partlyLowered(step.sum, step.transposedSum, staged, scale);
    if (step.cancelled())
        sum.colour.hue = staged.pair[0].colour.hue;
    sum.colour.value = step.plainSum.largest() / staged.scale;
    staged.plainSum = sum.colour;
    sum.colour.value *= staged.added() * std::lerp(1.0, step.symmetry, staged.shrunk());
    sum.name = i18n("Sum");
    sum.isSum = true;
    staged.sum = sum;
}

} // namespace

StagedAddition::StagedAddition(const ComplexInput &input)
{
    const ComplexState &complex = input.state.complex;
    const ComputedPitch &pitch = input.results.pitch(complex);
    scale = scaleOfCube(complex, pitch);
    additions = complex.matching ? 0 : countOf(pitch.steps);
    if (additions > 0) {
        const double all = stagesInAddition * additions;
        stagesDone = input.glided.empty() ? complex.stagesDone(additions) : std::max(0.0, all - input.glided[0]);
        const bool endsChosenAddition = complex.addition > 0 && stagesDone == stagesInAddition * complex.addition;
        const int index = endsChosenAddition ? complex.addition - 1
                                             : std::min(floorInt(stagesDone / stagesInAddition), additions - 1);
        step = &pitch.steps[index];
        stage = stagesDone - stagesInAddition * index;
        pair = {partlyLowered(step->x, step->transposedX, *this, complex.scale),
                partlyLowered(step->y, step->transposedY, *this, complex.scale)};
        pair[0].index = step->xIndex;
        pair[1].index = step->yIndex;
        if (stage > 1)
            addSum(*this, complex.scale);
    }
    const Complex tones = complex.sounding();
    for (int index = 0; index < countOf(tones); ++index) {
        if (tones[index].amplitude == 0 || std::ranges::count(pair, index, &ColourArrow::index) > 0)
            continue;
        Hsv colour = formsOf(tones[index], complex.scale).hsv;
        colour.value /= scale;
        others.push_back({.colour = colour, .tone = tones[index], .index = index});
    }
    if (pair.empty() && others.size() <= 2)
        std::swap(pair, others);
    for (std::vector<ColourArrow> *arrows : {&pair, &others}) {
        for (ColourArrow &arrow : *arrows)
            arrow.name = fullToneName(arrow.index, input);
    }
}

std::vector<double> glidingValuesOfCube(const State &state, Results &results)
{
    const int additions = countOf(results.complex.pitch(state.complex).steps);
    return {stagesInAddition * additions - state.complex.stagesDone(additions), state.complex.unrolled};
}

double hueOf(Hertz frequency, const ModelScale &scale)
{
    return formsOf(Tone{.frequency = frequency}, scale).hsv.hue;
}

void turnToHue(ComplexState &complex, int index, const Tone &held, double hue, double fineness)
{
    const double octaves = std::floor(hue / 360);
    const double ratio = std::exp2(octaves) * (1 + hue / 360 - octaves) / qolOf(held, complex.scale).quotient;
    const double hertz = held.frequency.value() * ratio;
    const Hertz frequency = complex.settled(index, Hertz(roundedFor(hertz, fineness * hertz / 300)));
    if (!complex.scale.covers(frequency))
        return;
    complex.set({ParameterKind::Frequency, index}, frequency.value());
    const double amplitude = held.amplitude * squared(held.frequency / frequency);
    complex.set({ParameterKind::Amplitude, index}, roundedFor(amplitude, amplitude / 1000));
}

} // namespace pitchsail
