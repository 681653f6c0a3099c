#pragma once

#include "core/hearing/audibility.h"

namespace pitchsail {

/// How well some partials make one harmonic series.
struct Series {
    /// That which fits its harmonics best.
    Hertz fundamental;
    /// The number of each partial, or 0 if it is not of the series.
    std::vector<int> numbers;
    /// How much of the power is of the series.
    double share = 0;
    /// The root mean square of its harmonics' distances from their places, as a share of the fundamental.
    double misfit = 0;
    int lowest = 0;
    int count = 0;
    int longestRun = 0;

    bool has(int number) const { return std::ranges::count(numbers, number) > 0; }
    /// It takes most of the power, in three harmonics in a row or in two of which one is the first.
    bool fuses() const { return share > 0.85 && (longestRun >= 3 || (lowest == 1 && count >= 2)); }
};

/// The series near a fundamental. The partials rise in frequency.
Series seriesNear(Hertz fundamental, std::span<const HeardPartial> partials);

/// The series that start on the lowest partial or step by the usual gap between them, the best fitting first.
std::vector<Series> seriesAmong(std::span<const HeardPartial> partials);

/// The fundamentals, if the partials are those of two to five notes that each have their first three harmonics.
std::vector<Hertz> notesAmong(std::span<const HeardPartial> partials);

/// The notes that the note estimator finds in a stretch, if they are a chord and the partials bear them
/// out. Real instruments lack the harmonics that notesAmong() asks for, and add strays.
std::vector<Hertz> chordIn(std::span<const float> sound, std::span<const HeardPartial> partials);

/// The smallest change of pitch that listeners notice, as a percentage: our fit to Wier, Jesteadt and Green (1977).
double limenOfSine(Hertz frequency, Decibels sensation);
/// The same for a series: our fit to Bernstein and Oxenham (2005), between their sine and random phases.
double limenOfSeries(int lowestHarmonic, Decibels sensation);

} // namespace pitchsail
