#include "core/recording/overview.h"

#include <numeric>

namespace pitchsail {
namespace {

constexpr int framesSampled = 8;
constexpr Seconds shortestUncovering{0.3};
/// Notes this far under the usual one, such as a hum in the rests, have no say in the overview.
constexpr Decibels farUnderTheMusic{30};
constexpr Decibels highestThreshold{-24};
constexpr Decibels lowestThreshold{-60};

using OctaveWeights = std::array<double, gridOctaves>;

double meanAmplitude(const Recording &recording, const FoundNote &found, Note cell)
{
    if (!isOnGrid(cell))
        return 0;
    double sum = 0;
    for (int i = 0; i < framesSampled; ++i)
        sum +=
            recording.grid(found.firstFrame
                           + (found.endFrame - found.firstFrame) * (2 * i + 1) / (2 * framesSampled))[cellIndex(cell)];
    return sum / framesSampled;
}

bool lacksFundamental(const Recording &recording, const FoundNote &found)
{
    const Note note = recording.keyOf(found);
    double strongest = 0;
    for (int harmonic = 2; harmonic <= 8; ++harmonic)
        strongest = std::max(strongest, meanAmplitude(recording, found, recording.noteOf(found.pitch * harmonic)));
    const double own = meanAmplitude(recording, found, note);
    // Two semitones away is clear of the cell's own skirts. The quieter side is the one without another note.
    const double around =
        std::min(meanAmplitude(recording, found, note + 2), meanAmplitude(recording, found, note + -2));
    return own < strongest * amplitudeRatio(Decibels(-45))
           || (own < strongest * amplitudeRatio(Decibels(-20)) && own < 1.5 * around);
}

/// Whether a note only rings on under a later one a little below it, as in a falling run on a piano.
bool givesWayTo(const Recording &recording, const FoundNote &held, const FoundNote &next)
{
    const Cents fall = centsBetween(next.pitch, held.pitch);
    if (next.firstFrame < held.firstFrame + 3 || fall <= Cents(0) || fall > Cents(750))
        return false;
    const auto amplitude = [&](const FoundNote &found, int firstFrame) {
        return meanAmplitude(recording, {.firstFrame = firstFrame, .endFrame = firstFrame + 4}, recording.keyOf(found));
    };
    const double left = amplitude(held, next.firstFrame + 1);
    return left < 0.6 * amplitude(held, held.firstFrame + 1) && left < amplitude(next, next.firstFrame + 1);
}

/// The notes, each cut off where it gives way.
std::vector<FoundNote> withoutRinging(const Recording &recording)
{
    std::vector<FoundNote> notes = recording.transcription->notes;
    for (auto held = notes.begin(); held != notes.end(); ++held) {
        for (auto next = held + 1; next != notes.end() && next->firstFrame < held->endFrame; ++next) {
            if (givesWayTo(recording, *held, *next))
                held->endFrame = next->firstFrame;
        }
    }
    return notes;
}

std::vector<TopStretch> topLineOf(const std::vector<FoundNote> &notes, Decibels faintest)
{
    std::vector<const FoundNote *> highest;
    for (const FoundNote &found : notes) {
        highest.resize(std::max(countOf(highest), found.endFrame));
        for (int frame = found.firstFrame; frame < found.endFrame && found.level >= faintest; ++frame) {
            if (highest[frame] == nullptr || found.pitch > highest[frame]->pitch)
                highest[frame] = &found;
        }
    }
    std::vector<TopStretch> line;
    for (int first = 0, end = 0; first < countOf(highest); first = end) {
        while (end < countOf(highest) && highest[end] == highest[first])
            ++end;
        // A lower note that only shows through a short gap in the tune is not part of it.
        const FoundNote *found = highest[first];
        if (found != nullptr
            && (2 * (end - first) > found->endFrame - found->firstFrame
                || timeOfFrame(end - first) >= shortestUncovering))
            line.push_back({.firstFrame = first, .endFrame = end, .pitch = found->pitch, .level = found->level});
    }
    return line;
}

void fitOctaves(const OctaveWeights &weights, double leftOut, Overview &overview)
{
    const double spare = leftOut * std::accumulate(weights.begin(), weights.end(), 0.0);
    if (!(spare > 0))
        return;
    overview.lowestOctave = 0;
    for (double below = weights.front(); below <= spare;)
        below += weights[++overview.lowestOctave];
    overview.highestOctave = gridOctaves - 1;
    for (double above = weights.back(); above <= spare;)
        above += weights[--overview.highestOctave];
}

OctaveWeights energyByOctave(const Recording &recording)
{
    OctaveWeights weights{};
    for (const auto &block : recording.blocks) {
        for (int cell = 0; cell < gridCells; ++cell)
            weights[cell / gridColumns] += block->energy[cell];
    }
    return weights;
}

} // namespace

Overview overviewOf(const Recording &recording)
{
    const std::vector<FoundNote> &notes = recording.transcription->notes;
    std::vector<Decibels> levels(notes.size());
    std::ranges::transform(notes, levels.begin(), &FoundNote::level);
    const Decibels faintest = notes.empty() ? Decibels() : median(levels) - farUnderTheMusic;
    Overview overview{.notes = std::vector<NoteStanding>(notes.size()),
                      .topLine = topLineOf(withoutRinging(recording), faintest)};
    OctaveWeights frames{};
    std::vector<double> fundamentals;
    for (std::size_t i = 0; i < notes.size(); ++i) {
        const Note note = recording.keyOf(notes[i]);
        const auto weigh = [&](int octave) {
            frames[std::clamp(octave, 0, gridOctaves - 1)] += notes[i].endFrame - notes[i].firstFrame;
        };
        overview.notes[i].lacksFundamental = lacksFundamental(recording, notes[i]);
        if (notes[i].level < faintest)
            continue;
        weigh(note.octave());
        if (overview.notes[i].lacksFundamental)
            weigh(note.octave() + 2); // its harmonics are all that there is to see of it
        else
            fundamentals.push_back(meanAmplitude(recording, notes[i], note));
    }
    if (notes.empty())
        fitOctaves(energyByOctave(recording), 0.001, overview);
    else
        fitOctaves(frames, 0.005, overview);
    if (!fundamentals.empty() && recording.loudestCell() > 0) {
        const auto faint = fundamentals.begin() + std::ssize(fundamentals) / 50;
        std::ranges::nth_element(fundamentals, faint);
        // In steps of 3 dB, so that the scale holds still while a take grows.
        const double level = decibelsOf(std::max(*faint, 1e-12) / recording.loudestCell()).value();
        overview.threshold = std::clamp(Decibels(3 * std::floor(level / 3) - 3), lowestThreshold, highestThreshold);
    }
    return overview;
}

} // namespace pitchsail
