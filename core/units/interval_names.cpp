#include "core/units/interval_names.h"

#include "core/support/message.h"

#include <array>

namespace pitchsail {

std::span<const JustInterval> justIntervals()
{
    static constexpr std::array<JustInterval, 17> table{{
        {forTranslation("unison"), {1, 1}, 0},
        {forTranslation("semitone"), {16, 15}, 1},
        {forTranslation("minor tone"), {10, 9}, 2},
        {forTranslation("major tone"), {9, 8}, 2},
        {forTranslation("minor third"), {6, 5}, 3},
        {forTranslation("major third"), {5, 4}, 4},
        {forTranslation("perfect fourth"), {4, 3}, 5},
        {forTranslation("augmented fourth"), {45, 32}, 6},
        {forTranslation("diminished fifth"), {64, 45}, 6},
        {forTranslation("perfect fifth"), {3, 2}, 7},
        {forTranslation("minor sixth"), {8, 5}, 8},
        {forTranslation("major sixth"), {5, 3}, 9},
        {forTranslation("harmonic minor seventh"), {7, 4}, 10},
        {forTranslation("grave minor seventh"), {16, 9}, 10},
        {forTranslation("minor seventh"), {9, 5}, 10},
        {forTranslation("major seventh"), {15, 8}, 11},
        {forTranslation("octave"), {2, 1}, 12},
    }};
    return table;
}

std::string_view equalName(int semitones)
{
    constexpr std::array<std::string_view, 13> names{
        forTranslation("unison"),      forTranslation("semitone"),      forTranslation("whole tone"),
        forTranslation("minor third"), forTranslation("major third"),   forTranslation("perfect fourth"),
        forTranslation("tritone"),     forTranslation("perfect fifth"), forTranslation("minor sixth"),
        forTranslation("major sixth"), forTranslation("minor seventh"), forTranslation("major seventh"),
        forTranslation("octave")};
    return names.at(semitones);
}

std::string IntervalName::text() const
{
    std::string result = octaves == 1 ? "octave" : std::to_string(octaves) + " octaves";
    if (octaves == 0)
        result = simple;
    else if (simple != equalName(0))
        result += " + " + std::string(simple);
    return falling ? result + " down" : result;
}

IntervalName nameOfSemitones(int semitones)
{
    const int size = std::abs(semitones);
    return {equalName(size % 12), size / 12, semitones < 0};
}

NamedRatio compounded(const JustInterval &row, int octaves, bool falling)
{
    const Ratio ratio = row.ratio * Ratio{std::int64_t{1} << octaves, 1};
    const int semitones = row.semitones + 12 * octaves;
    const IntervalName name{row.semitones == 12 ? equalName(0) : row.name, semitones / 12, falling && semitones != 0};
    return {name, falling ? ratio.inverted() : ratio, falling ? -semitones : semitones};
}

NamedRatio nearestJustInterval(Cents interval)
{
    const int octaves = floorInt(abs(interval).value() / 1200);
    const Cents rest = abs(interval) - Cents(1200.0 * octaves);
    const auto distance = [&](const JustInterval &row) { return abs(row.ratio.cents() - rest); };
    return compounded(std::ranges::min(justIntervals(), {}, distance), octaves, interval < Cents(0));
}

IntervalName nameOfInterval(Cents interval)
{
    const NamedRatio just = nearestJustInterval(interval);
    return abs(just.ratio.cents() - interval) < Cents(0.5) ? just.name : nameOfSemitones(nearestSemitones(interval));
}

} // namespace pitchsail
