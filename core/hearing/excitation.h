#pragma once

#include "core/hearing/ear_scale.h"
#include "core/hearing/heard_sound.h"

namespace pitchsail {

/// Sound at one frequency, with its power against that of 0 dB SPL.
struct SpectralLine {
    Hertz frequency;
    double power = 0;
};

/// The sound's partials at its level, in their order. Silent ones have no power.
std::vector<SpectralLine> partialsAtLevel(const HeardSound &sound);
/// Those if they are the whole sound, or else its spectrum in narrow bands.
std::vector<SpectralLine> linesOf(const HeardSound &sound);

/// What a sound excites along the cochlea, by Glasberg and Moore's (1990) rounded exponential filters.
class Excitation {
public:
    /// At 51 dB an ERB a filter is symmetric. Above that its lower side widens, unless it is told not to.
    enum class Skirts { WidenWithLevel, Symmetric };

    explicit Excitation(std::vector<SpectralLine> lines, Skirts skirts = Skirts::WidenWithLevel);

    Decibels at(Hertz centre) const;
    /// How far the pattern falls from a frequency to halfway towards another.
    Decibels dipTowards(Hertz from, Hertz neighbour) const { return at(from) - at((from + neighbour) / 2); }

    /// The least dip on both sides that counts as resolved.
    static constexpr Decibels resolvingDip{2};

    struct Partial {
        /// In the list that was given.
        int index = 0;
        Hertz frequency;
        Decibels level;
        /// The shallower of those on its two sides.
        Decibels dip;

        bool isResolved() const { return dip >= resolvingDip; }
    };
    /// Each sounding tone, by rising frequency. Its sides reach to its neighbours, or one and a half ERBs.
    std::vector<Partial> resolve(const Complex &tones) const;

private:
    std::vector<SpectralLine> m_lines;
    /// What the level round each line does to the lower slope of a filter.
    std::vector<double> m_slopeFactors;
};

} // namespace pitchsail
