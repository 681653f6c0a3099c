#pragma once

#include "core/hearing/heard_sound.h"

namespace pitchsail {

/// A sound's noise, without its partials, by frequency.
class NoiseFloor {
public:
    /// Of a sound with none.
    NoiseFloor() = default;
    explicit NoiseFloor(std::span<const float> sound);

    /// The amplitude of the sine that has as much power as the noise in the ear's filter there.
    double amplitudeAt(Hertz frequency) const;
    /// The pitch that lies just inside a sharp end of the noise, if it has one.
    std::optional<Hertz> edgePitch() const;

private:
    Hertz m_binWidth{1};
    /// In each bin, as a squared amplitude: as measured, and under any peaks.
    std::vector<float> m_power;
    std::vector<float> m_floor;
};

/// A partial as the ear gets it.
struct HeardPartial {
    Hertz frequency;
    /// In dB SPL.
    Decibels level;
    /// Above the noise in its own filter, or the threshold in quiet if that is higher.
    Decibels sensation;
    /// Under the threshold, the noise or its neighbours.
    bool isMasked = false;
    EarSide side = EarSide::Both;
    /// Its number in the series that it fuses with, or 0.
    int harmonic = 0;

    double power() const { return std::pow(10, level.value() / 10); }
};

struct Audibility {
    /// By rising frequency. A tremolo adds one on each side of each tone.
    std::vector<HeardPartial> partials;
    NoiseFloor noise;
    /// The level of a sine whose amplitude in the samples is 1.
    Decibels fullScale;

    /// What a sine must pass to be heard, in dB SPL.
    Decibels thresholdAt(Hertz frequency) const;
};

Audibility audibilityOf(const HeardSound &sound);

} // namespace pitchsail
