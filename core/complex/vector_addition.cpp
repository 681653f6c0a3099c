#include "core/complex/vector_addition.h"

#include <tuple>

namespace pitchsail {
namespace {

constexpr Phase cosinePhase{90};

enum class Wanted { Everything, PitchOnly };

/// Multiplies the frequency and keeps the loudness (Equations 42, 43, 45, 46, 61 and 62).
Tone movedBy(double factor, const Tone &tone, Phase phase)
{
    return {tone.amplitude / squared(factor), tone.frequency * factor, reduced(phase)};
}

double symmetryOf(const Addition &step, Wanted wanted)
{
    const bool mayCancel = step.ratio && step.ratio->n == 1;
    if (wanted == Wanted::PitchOnly && !mayCancel)
        return 1;
    return step.ratio ? patternOf(step).symmetry : limitingSymmetry(step.transposedX.afp, step.transposedY.afp);
}

Addition added(const Tone &x, const Tone &y, const ModelScale &scale, Wanted wanted)
{
    Addition step;
    step.x = formsOf(x, scale);
    step.y = formsOf(y, scale);
    step.ratio = harmonicNumbers(x.frequency, y.frequency);

    // Algorithm D. Equation 47 is misprinted; this form keeps the waveform's shape and inverts Equation 63.
    const double quotient = step.x.qol.quotient;
    const Phase shift = cosinePhase - reduced(x.phase);
    step.transposedX = formsOf(movedBy(1 / quotient, x, cosinePhase), scale);
    step.transposedY = formsOf(movedBy(1 / quotient, y, y.phase + shift * (y.frequency / x.frequency)), scale);

    // Algorithm C, Equations 48 to 51.
    step.symmetry = symmetryOf(step, wanted);
    step.plainSum = step.transposedX.rgb + step.transposedY.rgb;
    step.transposedSum = formsOf(step.plainSum * step.symmetry, scale);
    step.grey = step.symmetry > 0 && isGrey(step.transposedSum.hsv);

    // Algorithm U, Equations 61 to 63.
    const Tone &low = step.transposedSum.afp;
    step.sum = formsOf(movedBy(quotient, low, low.phase - shift * (low.frequency * quotient / x.frequency)), scale);
    return step;
}

std::vector<int> additionOrder(std::span<const Tone> tones)
{
    std::vector<int> order;
    for (int i = 0; i < countOf(tones); ++i) {
        if (tones[i].amplitude > 0)
            order.push_back(i);
    }
    std::ranges::sort(order, {}, [&](int i) { return tones[i].frequency; });
    for (auto first = order.begin(); first != order.end();) {
        const auto last = std::find_if(
            first, order.end(), [&](int i) { return !sameFrequency(tones[i].frequency, tones[*first].frequency); });
        std::ranges::sort(first, last, {},
                          [&](int i) { return std::tuple(reduced(tones[i].phase), tones[i].amplitude, i); });
        first = last;
    }
    return order;
}

ComputedPitch computed(std::span<const Tone> tones, const ModelScale &scale, Wanted wanted)
{
    ComputedPitch pitch;
    const std::vector<int> order = additionOrder(tones);
    pitch.steps.reserve(order.size());
    int sumIndex = Addition::runningSum;
    for (const int index : order) {
        const Tone &next = tones[index];
        const Tone sum = pitch.result.afp;
        if (sum.amplitude == 0) {
            pitch.result = formsOf(Tone{next.amplitude, next.frequency, reduced(next.phase)}, scale);
            pitch.status = PitchStatus::Definite;
            sumIndex = index;
            continue;
        }
        const bool sumIsLower = sum.frequency < next.frequency || sameFrequency(sum.frequency, next.frequency);
        const Wanted here = index == order.back() ? wanted : Wanted::Everything;
        Addition &step =
            pitch.steps.emplace_back(sumIsLower ? added(sum, next, scale, here) : added(next, sum, scale, here));
        step.xIndex = sumIsLower ? sumIndex : index;
        step.yIndex = sumIsLower ? index : sumIndex;
        sumIndex = Addition::runningSum;
        pitch.result = step.sum;
        pitch.status = step.grey ? PitchStatus::Grey : PitchStatus::Definite;
        if (step.cancelled())
            pitch.status = PitchStatus::Cancelled;
    }
    return pitch;
}

} // namespace

SymmetryPattern patternOf(const Addition &addition)
{
    const Tone &x = addition.transposedX.afp;
    const Tone &y = addition.transposedY.afp;
    const int windowCycles = std::clamp(nearestInt(12 * (x.frequency / y.frequency)), 1, 8);
    return symmetryPattern(x, y, addition.ratio ? addition.ratio->m : windowCycles);
}

ComputedPitch computePitch(std::span<const Tone> tones, const ModelScale &scale)
{
    return computed(tones, scale, Wanted::Everything);
}

std::optional<Hertz> computePitchOnly(std::span<const Tone> tones, const ModelScale &scale)
{
    return computed(tones, scale, Wanted::PitchOnly).pitch();
}

Phase sectionAngle(const Rgb &vector)
{
    return phaseFromRadians(std::atan2(vector.red, (vector.green + vector.blue) / std::numbers::sqrt2)); // Equation 88
}

Phase diagonalAngle()
{
    return sectionAngle({1, 1, 1});
}

} // namespace pitchsail
