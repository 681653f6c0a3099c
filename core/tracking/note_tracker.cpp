#include "core/tracking/note_tracker.h"

#include "core/tracking/contour.h"
#include "core/tracking/texture.h"

namespace pitchsail {
namespace {

/// A note's frames, while it may still be joined to the next.
struct OpenNote {
    Contour frames;
    float midi = 0;
    /// The best chance of an onset near its start. 1 where the estimator cannot tell.
    float onsetChance = 1;
    int leadIn = 0;
};

/// Hiss and rumble lie far under the loudest note. So may a quiet passage, but its notes are sure, and start clearly.
bool isAudible(const Contour &stretch, float loudest)
{
    const float onset =
        greatestOf(std::span(stretch).first(std::min<std::size_t>(stretch.size(), 6)), &Detection::onset);
    const bool isStruck = onset < 0 || onset > 0.5F;
    const float range = medianOf(stretch, &Detection::confidence) > 0.8F && isStruck ? 80 : 42;
    return greatestOf(stretch, &Detection::level) > loudest - range;
}

/// Of its later part, since a singer may slide in: the median or, in a note long enough for vibrato, the mean.
float pitchOfNote(std::span<const Detection> frames)
{
    const std::span<const Detection> settled = frames.subspan(std::min<std::size_t>(frames.size() / 4, 6));

    return settled.size() < 16 ? medianOf(settled, &Detection::midi)
                               : meanOf(settled.first(settled.size() - 2), &Detection::midi);
}

/// A wide vibrato leaps from frame to frame, as a new note would. Its first swing is brief, and the next comes back to
/// it.
bool isFirstSwing(const OpenNote &brief, const OpenNote &next)
{
    constexpr std::size_t cycle = 8;
    if (brief.frames.size() >= cycle || next.frames.size() < 2 * cycle
        || std::abs(next.frames.front().frame - brief.frames.back().frame - 1) > 1)
        return false;
    const auto [low, high] = std::ranges::minmax(std::span(next.frames).subspan(2, cycle), {}, &Detection::midi);
    return high.midi - low.midi > 1 && brief.midi > low.midi - 0.2F && brief.midi < high.midi + 0.2F;
}

/// A note that was not struck goes on with the one before it at that pitch, if that has only just faded.
std::vector<OpenNote> withFadesJoined(std::vector<OpenNote> notes)
{
    constexpr int longestFade = 14; // long enough to come back out of the noise
    constexpr float leastOnsetChance = 0.35F;
    std::ranges::stable_sort(notes, {}, [](const OpenNote &note) { return note.frames.front().frame; });
    std::vector<OpenNote> joined;
    std::vector<std::size_t> recent;
    for (OpenNote &note : notes) {
        const int start = note.frames.front().frame;
        std::erase_if(recent,
                      [&](std::size_t index) { return start - joined[index].frames.back().frame > longestFade; });
        const auto same = std::ranges::find_if(recent.rbegin(), recent.rend(), [&](std::size_t index) {
            return isFirstSwing(joined[index], note)
                   || (note.onsetChance < leastOnsetChance && std::abs(joined[index].midi - note.midi) < 0.5F);
        });
        if (same == recent.rend()) {
            recent.push_back(joined.size());
            joined.push_back(std::move(note));
            continue;
        }
        if (isFirstSwing(joined[*same], note))
            joined[*same].midi = note.midi;
        Contour &frames = joined[*same].frames;
        for (const Detection &detection : note.frames) {
            if (detection.frame > frames.back().frame)
                extendContour(frames, detection);
        }
    }
    return joined;
}

/// What was never struck, and is brief or doubtful too, is an echo or a harmonic of what sounds with it.
bool isEchoOrHarmonic(const OpenNote &note, std::span<const std::uint8_t> notesInItsFrames)
{
    if (2 * std::ranges::count_if(notesInItsFrames, [](int notes) { return notes > 1; }) < std::ssize(note.frames))
        return false;
    constexpr float faintOnset = 0.45F;
    constexpr float leastEvidence = 8;
    float evidence = 0;
    for (const Detection &detection : note.frames)
        evidence += detection.confidence - 0.5F;
    return note.onsetChance < faintOnset && evidence < leastEvidence * (1 - note.onsetChance / faintOnset);
}

} // namespace

std::span<const Detection> Transcription::pitchesAt(int frame) const
{
    return std::ranges::equal_range(pitches, frame, {}, &Detection::frame);
}

std::vector<FoundNote> Transcription::notesAt(int frame) const
{
    std::vector<FoundNote> sounding;
    std::ranges::copy_if(notes, std::back_inserter(sounding),
                         [&](const FoundNote &note) { return note.soundsAt(frame); });
    std::ranges::sort(sounding, {}, &FoundNote::pitch);
    return sounding;
}

Transcription trackNotes(std::span<const Detection> detections)
{
    if (detections.empty())
        return {};
    std::vector<Contour> stretches;
    float loudest = silenceLevel;
    for (const Contour &contour : linkedContours(weighedByTexture(detections))) {
        for (Contour &stretch : soundingStretches(contour)) {
            loudest = std::max(loudest, greatestOf(stretch, &Detection::level));
            stretches.push_back(std::move(stretch));
        }
    }
    std::vector<OpenNote> notes;
    std::size_t frames = 0;
    for (const Contour &stretch : stretches) {
        if (!isAudible(stretch, loudest))
            continue;
        frames += stretch.size();
        for (const std::span<const Detection> note : notesIn(stretch)) {
            const float onset = greatestOf(note.first(std::min<std::size_t>(note.size(), 5)), &Detection::onset);
            notes.push_back({.frames = {note.begin(), note.end()},
                             .midi = pitchOfNote(note),
                             .onsetChance = onset < 0 || note.front().frame < 2 ? 1 : onset,
                             .leadIn = note.data() == stretch.data() ? leadInOf(stretch) : 0});
        }
    }
    const int firstFrame = detections.front().frame;
    std::vector<std::uint8_t> notesInFrame(detections.back().frame + 1 - firstFrame);
    Transcription result;
    result.pitches.reserve(frames);
    notes = withFadesJoined(std::move(notes));
    for (const OpenNote &note : notes) {
        for (const Detection &detection : note.frames)
            ++notesInFrame[detection.frame - firstFrame];
    }
    for (const OpenNote &note : notes) {
        if (isEchoOrHarmonic(
                note, std::span(notesInFrame).subspan(note.frames.front().frame - firstFrame, note.frames.size())))
            continue;
        result.notes.push_back({note.frames[note.leadIn].frame, note.frames.back().frame + 1, hertzOfMidi(note.midi),
                                Decibels(greatestOf(note.frames, &Detection::level))});
        result.pitches.insert(result.pitches.end(), note.frames.begin(), note.frames.end());
    }
    std::ranges::sort(result.notes, {}, [](const FoundNote &note) { return std::pair(note.firstFrame, note.pitch); });
    std::ranges::sort(result.pitches, {}, [](const Detection &d) { return std::pair(d.frame, d.midi); });
    return result;
}

std::optional<Hertz> dominantPitch(const Transcription &transcription, bool lowestOnly)
{
    struct Vote {
        float midi;
        double weightUpToHere;
    };
    std::vector<Vote> votes;
    for (int frame = -1; const Detection &detection : transcription.pitches) {
        const bool isLowest = detection.frame != frame;
        frame = detection.frame;
        if (isLowest || !lowestOnly)
            votes.push_back(
                {detection.midi, (0.01 + detection.confidence) * amplitudeRatio(Decibels(detection.level * 0.75))});
    }
    if (votes.empty())
        return std::nullopt;
    std::ranges::sort(votes, {}, &Vote::midi);
    for (std::size_t i = 1; i < votes.size(); ++i)
        votes[i].weightUpToHere += votes[i - 1].weightUpToHere;

    // The heaviest span of pitch wide enough for vibrato, and then the mean of the middle half of its weight.
    const auto weightBefore = [&](std::size_t index) { return index == 0 ? 0 : votes[index - 1].weightUpToHere; };
    double from = 0;
    double weight = 0;
    for (std::size_t low = 0, high = 0; low < votes.size(); ++low) {
        while (high < votes.size() && votes[high].midi < votes[low].midi + (lowestOnly ? 0.9F : 1.6F))
            ++high;
        if (weightBefore(high) - weightBefore(low) > weight) {
            from = weightBefore(low);
            weight = weightBefore(high) - from;
        }
    }
    double sum = 0;
    for (std::size_t i = 0; i < votes.size(); ++i)
        sum += votes[i].midi
               * std::max(0.0, std::min(votes[i].weightUpToHere, from + 0.75 * weight)
                                   - std::max(weightBefore(i), from + 0.25 * weight));
    return hertzOfMidi(sum / (0.5 * weight));
}

} // namespace pitchsail
