#pragma once

#include "core/interval/harmonic_series.h"
#include "core/units/interval_names.h"

namespace pitchsail {

/// Gerhard's Method 1: the second note's fundamental, read on an axis on which the first's harmonics are 1, 2, 3…
struct NormalisedReading {
    double position = 1;
    Cents size;
    int semitones = 0;
    IntervalName name;
};

/// Two harmonics this close count as one.
inline constexpr Cents coincidenceTolerance{1};

/// Harmonic `first` of the first note, beside harmonic `second` of the second.
struct HarmonicMeeting {
    Harmonic first;
    Harmonic second;
    NamedRatio interval;

    Cents miss() const { return centsBetween(first.frequency, second.frequency); }
    Hertz beatRate() const { return abs(first.frequency - second.frequency); }
    bool coincides() const { return abs(miss()) < coincidenceTolerance; }
    bool measured() const
    {
        return first.status == HarmonicStatus::Measured && second.status == HarmonicStatus::Measured;
    }
};

/// Method 2: of the pairs of harmonics that Table 1 and its compounds name, those that lie closest together.
struct CoincidenceReading {
    HarmonicMeeting best;
    /// Other pairs within a quarter tone, closest first.
    std::vector<HarmonicMeeting> nearMisses;
};

enum class Disagreement { None, BetweenSemitones, Inharmonic, FilledInHarmonics };

struct IntervalReading {
    NormalisedReading method1;
    CoincidenceReading method2;
    Disagreement disagreement = Disagreement::None;

    bool agree() const { return disagreement == Disagreement::None; }
    Cents fromEqual() const { return method1.size - Cents(100.0 * method1.semitones); }
    Cents fromJust() const { return method1.size - method2.best.interval.ratio.cents(); }
};

NormalisedReading readNormalised(const HarmonicSeries &first, const HarmonicSeries &second);
CoincidenceReading readCoincidence(const HarmonicSeries &first, const HarmonicSeries &second);
IntervalReading readInterval(const HarmonicSeries &first, const HarmonicSeries &second);

} // namespace pitchsail
