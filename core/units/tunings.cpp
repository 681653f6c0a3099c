#include "core/units/tunings.h"

#include "core/units/ratio.h"

namespace pitchsail {
namespace {

Cents chainOfFifths(Cents fifth, int semitones)
{
    const int fifths = modulo(7 * semitones + 5, 12) - 5;
    return Cents(100.0 * semitones) + (fifth - Cents(700)) * fifths;
}

} // namespace

Cents degreeSize(TuningSystem system, int semitones)
{
    constexpr std::array<Ratio, 13> justScale{
        {{1, 1}, {16, 15}, {9, 8}, {6, 5}, {5, 4}, {4, 3}, {45, 32}, {3, 2}, {8, 5}, {5, 3}, {9, 5}, {15, 8}, {2, 1}}};
    switch (system) {
    case TuningSystem::Just:
        return justScale.at(semitones).cents();
    case TuningSystem::Pythagorean:
        return chainOfFifths(centsOfRatio(1.5), semitones);
    case TuningSystem::Meantone:
        return chainOfFifths(centsOfRatio(5) / 4, semitones); // four fifths make a pure third and two octaves
    case TuningSystem::Equal:
        break;
    }
    return Cents(100.0 * semitones);
}

} // namespace pitchsail
