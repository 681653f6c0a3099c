#pragma once

#include "core/support/numeric.h"

#include <compare>

namespace pitchsail {

/// A number with a unit. It adds to its own kind and scales by a plain number; anything else fails to compile.
template <class Unit>
class Quantity {
public:
    constexpr Quantity() = default;
    constexpr explicit Quantity(double value) : m_value(value) {}
    constexpr double value() const { return m_value; }

    friend constexpr auto operator<=>(Quantity, Quantity) = default;
    friend constexpr Quantity operator+(Quantity a, Quantity b) { return Quantity(a.m_value + b.m_value); }
    friend constexpr Quantity operator-(Quantity a, Quantity b) { return Quantity(a.m_value - b.m_value); }
    friend constexpr Quantity operator-(Quantity a) { return Quantity(-a.m_value); }
    friend constexpr Quantity operator*(Quantity a, double factor) { return Quantity(a.m_value * factor); }
    friend constexpr Quantity operator/(Quantity a, double divisor) { return Quantity(a.m_value / divisor); }
    friend constexpr double operator/(Quantity a, Quantity b) { return a.m_value / b.m_value; }
    friend Quantity abs(Quantity a) { return Quantity(std::abs(a.m_value)); }

private:
    double m_value = 0;
};

using Hertz = Quantity<struct HertzUnit>;
using Seconds = Quantity<struct SecondsUnit>;
using Cents = Quantity<struct CentsUnit>;
using Decibels = Quantity<struct DecibelsUnit>;
/// Arcela's unit of loudness: 100 luts is the largest amplitude at the lowest frequency.
using Luts = Quantity<struct LutsUnit>;
/// An angle in degrees, not reduced to one turn.
using Phase = Quantity<struct DegreesUnit>;

constexpr double radians(Phase phase)
{
    return phase.value() * (pi / 180);
}
constexpr Phase phaseFromRadians(double angle)
{
    return Phase(angle * (180 / pi));
}

/// Six, Equations 7 and 8.
inline Cents centsOfRatio(double ratio)
{
    return Cents(1200 * std::log2(ratio));
}
inline double ratioOf(Cents interval)
{
    return std::exp2(interval.value() / 1200);
}
inline Cents centsBetween(Hertz from, Hertz to)
{
    return centsOfRatio(to / from);
}
inline Hertz transposed(Hertz frequency, Cents interval)
{
    return frequency * ratioOf(interval);
}
inline int nearestSemitones(Cents interval)
{
    return nearestInt(interval.value() / 100);
}

/// An octave is 1000·log10(2) = 301.03 savarts; Six prints 301.5.
inline constexpr double savartsPerOctave = 1000 * std::numbers::ln2 / std::numbers::ln10;
constexpr double savarts(Cents interval)
{
    return interval.value() / 1200 * savartsPerOctave;
}
constexpr double millioctaves(Cents interval)
{
    return interval.value() / 1.2;
}

inline Decibels decibelsOf(double amplitudeRatio)
{
    return Decibels(20 * std::log10(amplitudeRatio));
}
inline double amplitudeRatio(Decibels level)
{
    return std::pow(10.0, level.value() / 20);
}

inline constexpr Hertz concertA{440};

/// Six, Equations 1 and 3. MIDI numbers proper use 440 Hz; another A4 gives the position among that tuning's notes.
inline double midiOf(Hertz frequency, Hertz a4 = concertA)
{
    return 69 + 12 * std::log2(frequency / a4);
}
inline Hertz hertzOfMidi(double midi, Hertz a4 = concertA)
{
    return a4 * std::exp2((midi - 69) / 12);
}
inline Cents absoluteCents(Hertz frequency)
{
    return Cents(100 * midiOf(frequency));
}

/// A key of the equal-tempered keyboard, by its MIDI number. Middle C is 60.
struct Note {
    int midi = 60;

    constexpr int chroma() const { return modulo(midi, 12); }
    constexpr int octave() const { return floorDivide(midi, 12) - 1; }
    constexpr Note operator+(int semitones) const { return {midi + semitones}; }
    Hertz frequency(Hertz a4 = concertA) const { return hertzOfMidi(midi, a4); }
    friend constexpr auto operator<=>(Note, Note) = default;
};

inline Note nearestNote(Hertz frequency, Hertz a4 = concertA)
{
    return {nearestInt(midiOf(frequency, a4))};
}

} // namespace pitchsail
