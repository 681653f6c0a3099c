#include "core/complex/bend.h"

#include "core/complex/symmetry.h"

#include <algorithm>
#include <utility>

namespace pitchsail {

namespace {

struct BendPoint {
    double time = 0;
    double value = 0;
    double slope = 0;
};

BendPoint bendAt(const Complex &bend, double time)
{
    BendPoint point{.time = time};
    for (const Tone &tone : bend) {
        const double rate = turn * tone.frequency.value();
        const double angle = rate * time + radians(tone.phase);
        point.value += tone.amplitude * std::sin(angle);
        point.slope += tone.amplitude * rate * std::cos(angle);
    }
    return point;
}

Complex slopeOf(Complex tones)
{
    for (Tone &tone : tones)
        tone = {tone.amplitude * turn * tone.frequency.value(), tone.frequency, tone.phase + Phase(90)};
    return tones;
}

/// On the cubic through two points with their slopes. Within a step that is c″ to a few millionths.
BendPoint pointBetween(const BendPoint &left, const BendPoint &right, double time)
{
    const double width = right.time - left.time;
    const double share = (time - left.time) / width;
    const double linear = width * left.slope;
    const double cubic = width * right.slope + linear - 2 * (right.value - left.value);
    const double square = right.value - left.value - linear - cubic;
    return {.time = time,
            .value = left.value + share * (linear + share * (square + share * cubic)),
            .slope = (linear + share * (2 * square + 3 * share * cubic)) / width};
}

/// Newton's method, kept between two points on either side of zero.
Inflection inflectionBetween(const BendPoint &start, const BendPoint &end)
{
    BendPoint left = start;
    BendPoint right = end;
    const bool rises = right.value > 0;
    const double closeEnough = 1e-5 * (right.time - left.time);
    double time = std::lerp(left.time, right.time, left.value / (left.value - right.value));
    for (int round = 0; round < 60; ++round) {
        const BendPoint point = pointBetween(start, end, time);
        const double next = time - point.value / point.slope;
        if (std::abs(next - time) < closeEnough)
            return {.time = Seconds(next), .thenBendsUp = rises};
        ((point.value > 0) == rises ? right : left) = point;
        time = next > left.time && next < right.time ? next : (left.time + right.time) / 2;
    }
    return {.time = Seconds(time), .thenBendsUp = rises};
}

/// Where the slope is zero, between two points at which it has opposite signs.
BendPoint turningPointBetween(const Complex &bend, BendPoint left, BendPoint right)
{
    BendPoint point;
    for (int round = 0; round < 4; ++round) {
        point = bendAt(bend, std::lerp(left.time, right.time, left.slope / (left.slope - right.slope)));
        ((point.slope > 0) == (right.slope > 0) ? right : left) = point;
    }
    return point;
}

} // namespace

Complex bendOf(std::span<const Tone> tones)
{
    Complex bend;
    for (const Tone &tone : tones)
        bend.push_back({tone.amplitude * squared(tone.frequency.value()), tone.frequency, tone.phase + Phase(180)});
    return bend;
}

std::vector<double> sumAtSteps(std::span<const Tone> tones, Seconds first, Seconds step, int count)
{
    // Each sine follows from its last two values. Several are stepped side by side, as none waits for another.
    constexpr int together = 8;
    std::vector<double> sums(count);
    for (int start = 0; start < countOf(tones); start += together) {
        std::array<double, together> twiceCosine{};
        std::array<double, together> current{};
        std::array<double, together> previous{};
        for (int i = 0; i < std::min(together, countOf(tones) - start); ++i) {
            const Tone &tone = tones[start + i];
            twiceCosine[i] = 2 * std::cos(turn * tone.frequency.value() * step.value());
            current[i] = tone.at(first);
            previous[i] = tone.at(first - step);
        }
        for (double &sum : sums) {
            sum += ((current[0] + current[4]) + (current[2] + current[6]))
                   + ((current[1] + current[5]) + (current[3] + current[7]));
#pragma GCC unroll 8
            for (int i = 0; i < together; ++i)
                previous[i] = std::exchange(current[i], twiceCosine[i] * current[i] - previous[i]);
        }
    }
    return sums;
}

std::vector<Inflection> inflectionsOf(std::span<const Tone> tones, Seconds duration)
{
    constexpr int stepsInCycle = 32;
    Complex bend = bendOf(tones);
    std::erase_if(bend, [](const Tone &tone) { return tone.amplitude == 0; });
    if (bend.empty())
        return {};
    const double step = 1 / (stepsInCycle * std::ranges::max(bend, {}, &Tone::frequency).frequency.value());
    const double first = -0.382 * step; // so that no step lands on a zero at a simple part of the period
    const double largest = std::ranges::max(bend, {}, &Tone::amplitude).amplitude;
    const double noise = 1e-10 * largest;
    const int count = ceilInt(duration.value() / step) + 2;
    const std::vector<double> values = sumAtSteps(bend, Seconds(first), Seconds(step), count);
    const std::vector<double> slopes = sumAtSteps(slopeOf(bend), Seconds(first), Seconds(step), count);

    std::vector<Inflection> found;
    for (int index = 1; index < count; ++index) {
        const BendPoint left{first + (index - 1) * step, values[index - 1], slopes[index - 1]};
        const BendPoint right{first + index * step, values[index], slopes[index]};
        if (std::max(std::abs(left.value), std::abs(right.value)) < noise)
            continue;
        const bool turnsBack = left.value * left.slope < 0 && right.value * right.slope > 0;
        if ((left.value > 0) != (right.value > 0)) {
            found.push_back(inflectionBetween(left, right));
        } else if (turnsBack && std::abs(left.value) < step * std::abs(left.slope - right.slope)) {
            // Two crossings may lie within one step.
            const BendPoint turning = turningPointBetween(bend, left, right);
            if (turning.value * left.value < 0 && std::abs(turning.value) > noise)
                found.insert(found.end(), {inflectionBetween(left, turning), inflectionBetween(turning, right)});
        }
    }
    // One on the edge of a period counts once, at the start.
    const Seconds edge(1e-3 * step);
    std::erase_if(
        found, [&](const Inflection &each) { return each.time + edge < Seconds(0) || each.time + edge >= duration; });
    return found;
}

Seconds mirrorInstant(const Tone &lower)
{
    return Seconds((90 - reduced(lower.phase).value()) / 360 / lower.frequency.value());
}

double symmetryOfPair(Tone first, Tone second)
{
    if (first.amplitude == 0 || second.amplitude == 0)
        return 1;
    if (second.frequency < first.frequency)
        std::swap(first, second);
    second.phase = second.phase + Phase(360 * second.frequency.value() * mirrorInstant(first).value());
    first.phase = Phase(90);
    const std::optional<HarmonicNumbers> ratio = harmonicNumbers(first.frequency, second.frequency);
    return ratio && ratio->n <= 64 ? symmetryPattern(first, second, ratio->m).symmetry
                                   : limitingSymmetry(first, second);
}

} // namespace pitchsail
