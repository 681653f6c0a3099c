#include "core/complex/bend_map.h"

#include "core/complex/bend.h"

#include <algorithm>
#include <array>

namespace pitchsail {

namespace {

double loudnessOfAll(const Complex &tones)
{
    double squares = 0;
    for (const Tone &tone : bendOf(tones))
        squares += squared(tone.amplitude);
    return std::sqrt(squares);
}

/// c″ at any row is the first of these three curves, and the others times the cosine and the sine of an angle.
std::array<Complex, 3> partsOfBend(const VariedTone &varied)
{
    Tone own = varied.centred().tones[varied.index];
    if (!varied.byPhase)
        return {Complex(), bendOf(varied.rest()), bendOf(Complex{own})};
    own.phase = Phase(0);
    const Tone quarterOn{own.amplitude, own.frequency, Phase(90)};
    return {bendOf(varied.rest()), bendOf(Complex{own}), bendOf(Complex{quarterOn})};
}

} // namespace

Complex VariedTone::rest() const
{
    Complex others = tones;
    others[index].amplitude = 0;
    return others;
}

double VariedTone::row() const
{
    if (byPhase)
        return reduced(tones[index].phase).value() / 360;
    return std::atan2(loudnessOfAll({tones[index]}), loudnessOfAll(rest())) / (pi / 2);
}

Tone VariedTone::atRow(double row) const
{
    Tone tone = tones[index];
    if (byPhase)
        tone.phase = Phase(360 * row);
    else
        tone.amplitude = std::tan(row * pi / 2) * loudnessOfAll(rest()) / squared(tone.frequency.value());
    return tone;
}

VariedTone VariedTone::centred() const
{
    VariedTone middle = *this;
    middle.tones[index] = atRow(0.5);
    return middle;
}

std::vector<std::uint8_t> signMapOf(const VariedTone &varied, const MapExtent &extent)
{
    // At the cells' edges, so that each cell has a value and a slope.
    const Seconds step = (extent.right - extent.left) / extent.columns;
    const double scale = 1 / std::max(loudnessOfAll(varied.centred().tones), 1e-300);
    std::array<std::vector<float>, 3> edges;
    for (int part = 0; const Complex &tones : partsOfBend(varied)) {
        for (const double value : sumAtSteps(tones, extent.left, step, extent.columns + 1))
            edges[part].push_back(static_cast<float>(scale * value));
        ++part;
    }
    const auto &[fixed, byCosine, bySine] = edges;
    const double angleOfRow = (varied.byPhase ? turn : pi / 2) / extent.rows;
    std::vector<std::uint8_t> shares(static_cast<std::size_t>(extent.columns) * extent.rows, 128);
    for (int row = 0; row < extent.rows; ++row) {
        const double angle = angleOfRow * (extent.rows - row - 0.5);
        const auto cosine = static_cast<float>(std::cos(angle));
        const auto sine = static_cast<float>(std::sin(angle));
        std::uint8_t *const cells = &shares[static_cast<std::size_t>(row) * extent.columns];
        float left = fixed[0] + cosine * byCosine[0] + sine * bySine[0];
        for (int column = 0; column < extent.columns; ++column) {
            const float right = fixed[column + 1] + cosine * byCosine[column + 1] + sine * bySine[column + 1];
            const float upwards = static_cast<float>(angleOfRow) * (cosine * bySine[column] - sine * byCosine[column]);
            const float change = std::abs(right - left) + std::abs(upwards) + 1e-6F;
            const float twiceMiddle = left + right;
            if (std::abs(twiceMiddle) >= change)
                cells[column] = twiceMiddle > 0 ? 255 : 0;
            else
                cells[column] = static_cast<std::uint8_t>(127.5F * (1 + twiceMiddle / change));
            left = right;
        }
    }
    return shares;
}

std::vector<Fork> forksOf(const VariedTone &varied, Seconds duration)
{
    // At each instant the sign changes at one row, if the two bends are opposed. A fork is where that row turns back.
    constexpr int steps = 2400;
    const Seconds step = duration / steps;
    const auto [none, ofRest, ofTone] = partsOfBend(varied);
    const std::vector<double> rest = sumAtSteps(ofRest, Seconds(0) - step, step, steps + 2);
    const std::vector<double> own = sumAtSteps(ofTone, Seconds(0) - step, step, steps + 2);
    const auto isOpposed = [&](int at) { return rest[at] * own[at] < 0; };
    const auto balanceAt = [&](int at) { return -rest[at] / own[at]; };
    std::vector<Fork> forks;
    for (int at = 1; at <= steps; ++at) {
        if (!isOpposed(at - 1) || !isOpposed(at) || !isOpposed(at + 1) || own[at - 1] * own[at + 1] < 0)
            continue;
        const double before = balanceAt(at) - balanceAt(at - 1);
        if (before * (balanceAt(at + 1) - balanceAt(at)) < 0 && std::abs(before) > 1e-9)
            forks.push_back({.time = step * (at - 1), .row = std::atan(balanceAt(at)) / (pi / 2)});
    }
    return forks;
}

} // namespace pitchsail
