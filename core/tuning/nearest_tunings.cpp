#include "core/tuning/nearest_tunings.h"

#include "core/units/octave_circle.h"

#include <algorithm>

namespace pitchsail {
namespace {

Cents meanErrorOfPeaks(std::span<const Cents> peaks, std::span<const Cents> notes, Cents shift)
{
    Cents sum;
    for (const Cents peak : peaks)
        sum = sum + abs(stepRoundOctave(peak - shift, notes[nearestRoundOctave(notes, peak - shift)]));
    return sum / countOf(peaks);
}

bool hasEqualSteps(std::span<const Cents> notes)
{
    const Cents step = Cents(octaveCents) / countOf(notes);
    return std::ranges::all_of(notes,
                               [&](Cents note) { return std::abs(std::remainder(note.value(), step.value())) < 0.01; });
}

TuningMatch matchOfTuning(std::span<const Cents> peaks, const KnownTuning &tuning)
{
    const Scale &scale = tuning.scale;
    TuningMatch match{.tuning = tuning, .meanError = Cents(octaveCents)};
    for (int degree = 0; degree < scale.count(); ++degree)
        match.notes.push_back(scale.sizeOf(degree));
    const bool equal = hasEqualSteps(match.notes);
    const int modes = equal ? 1 : scale.count();

    // The mean of distances is least where one of them is zero, so only those shifts need trying.
    Cents best;
    for (const Cents peak : peaks) {
        for (const Cents note : std::span(match.notes).first(modes)) {
            if (const Cents error = meanErrorOfPeaks(peaks, match.notes, peak - note); error < match.meanError) {
                match.meanError = error;
                best = peak - note;
            }
        }
    }
    for (Cents &note : match.notes)
        note = foldedIntoOctave(note + best);

    // A random pitch lies a quarter of a step from a note, on average, and the best of several modes is nearer still.
    // No peak is known exactly, so the smallest errors are not told apart.
    constexpr Cents doubt{1.5};
    const Cents byChance = Cents(octaveCents) / (4 * scale.count()) / std::pow(modes, 1.0 / countOf(peaks));
    match.shareOfChance = (match.meanError + doubt) / byChance;
    return match;
}

} // namespace

std::vector<TuningMatch> nearestTunings(std::span<const Cents> peaks, std::span<const KnownTuning> tunings)
{
    std::vector<TuningMatch> matches;
    for (const KnownTuning &tuning : tunings) {
        if (countOf(peaks) >= fewestPeaksToMatch && abs(tuning.scale.period() - Cents(octaveCents)) < Cents(0.01))
            matches.push_back(matchOfTuning(peaks, tuning));
    }
    std::ranges::stable_sort(matches, {}, &TuningMatch::shareOfChance);
    return matches;
}

} // namespace pitchsail
