#include "core/units/interval_names.h"

#include <array>

namespace pitchsail {

std::span<const JustInterval> justIntervals()
{
    static constexpr std::array<JustInterval, 17> table{{
        {"unison", {1, 1}, 0},
        {"semitone", {16, 15}, 1},
        {"minor tone", {10, 9}, 2},
        {"major tone", {9, 8}, 2},
        {"minor third", {6, 5}, 3},
        {"major third", {5, 4}, 4},
        {"perfect fourth", {4, 3}, 5},
        {"augmented fourth", {45, 32}, 6},
        {"diminished fifth", {64, 45}, 6},
        {"perfect fifth", {3, 2}, 7},
        {"minor sixth", {8, 5}, 8},
        {"major sixth", {5, 3}, 9},
        {"harmonic minor seventh", {7, 4}, 10},
        {"grave minor seventh", {16, 9}, 10},
        {"minor seventh", {9, 5}, 10},
        {"major seventh", {15, 8}, 11},
        {"octave", {2, 1}, 12},
    }};
    return table;
}

std::string_view equalName(int semitones)
{
    constexpr std::array<std::string_view, 13> names{
        "unison",        "semitone",    "whole tone",  "minor third",   "major third",   "perfect fourth", "tritone",
        "perfect fifth", "minor sixth", "major sixth", "minor seventh", "major seventh", "octave"};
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
