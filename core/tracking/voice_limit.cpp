#include "core/tracking/voice_limit.h"

#include <algorithm>

namespace pitchsail {
namespace {

std::vector<Detection> likeliestPitches(const Transcription &all, int voices)
{
    std::vector<Detection> kept;
    for (std::size_t next = 0; next < all.pitches.size();) {
        const std::span<const Detection> present = all.pitchesAt(all.pitches[next].frame);
        next += present.size();
        std::vector<Detection> best(std::min(countOf(present), voices));
        const auto rank = [](const Detection &pitch) { return std::pair(pitch.confidence, pitch.level); };
        std::ranges::partial_sort_copy(present, best, std::greater(), rank, rank);
        std::ranges::sort(best, {}, &Detection::midi);
        kept.insert(kept.end(), best.begin(), best.end());
    }
    return kept;
}

std::vector<FoundNote> likeliestNotesFirst(const Transcription &all)
{
    std::vector<std::pair<float, FoundNote>> ranked;
    for (const FoundNote &note : all.notes) {
        float sum = 0;
        for (const Detection &pitch : pitchesOfNote(all, note))
            sum += pitch.confidence;
        ranked.emplace_back(sum / static_cast<float>(note.endFrame - note.firstFrame), note);
    }
    std::ranges::stable_sort(ranked, std::greater(),
                             [](const auto &entry) { return std::pair(entry.first, entry.second.level); });
    std::vector<FoundNote> notes(ranked.size());
    std::ranges::transform(ranked, notes.begin(), [](const auto &entry) { return entry.second; });
    return notes;
}

} // namespace

std::vector<Detection> pitchesOfNote(const Transcription &transcription, const FoundNote &note)
{
    constexpr double widestSwing = 2; // semitones
    const auto distance = [midi = midiOf(note.pitch)](const Detection &pitch) { return std::abs(pitch.midi - midi); };
    std::vector<Detection> pitches;
    for (int frame = note.firstFrame; frame < note.endFrame; ++frame) {
        const std::span<const Detection> present = transcription.pitchesAt(frame);
        const auto nearest = std::ranges::min_element(present, {}, distance);
        if (nearest != present.end() && distance(*nearest) < widestSwing)
            pitches.push_back(*nearest);
    }
    return pitches;
}

Transcription limitedToVoices(const Transcription &all, int voices)
{
    constexpr int shortestRemnant = 4;
    Transcription kept{.pitches = likeliestPitches(all, voices)};
    const int origin = all.notes.empty() ? 0 : all.notes.front().firstFrame;
    std::vector<int> sounding;
    for (const FoundNote &whole : likeliestNotesFirst(all)) {
        sounding.resize(std::max(countOf(sounding), whole.endFrame - origin));
        FoundNote part = whole;
        part.endFrame = part.firstFrame;
        for (int start = whole.firstFrame, frame = start; frame < whole.endFrame; ++frame) {
            if (sounding[frame - origin] >= voices) {
                start = frame + 1;
            } else if (frame + 1 - start > part.endFrame - part.firstFrame) {
                part.firstFrame = start;
                part.endFrame = frame + 1;
            }
        }
        if (part.endFrame - part.firstFrame < std::min(shortestRemnant, whole.endFrame - whole.firstFrame))
            continue;
        for (int frame = part.firstFrame; frame < part.endFrame; ++frame)
            ++sounding[frame - origin];
        kept.notes.push_back(part);
    }
    std::ranges::sort(kept.notes, {}, [](const FoundNote &note) { return std::pair(note.firstFrame, note.pitch); });
    return kept;
}

} // namespace pitchsail
