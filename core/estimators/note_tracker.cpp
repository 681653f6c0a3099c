#include "core/estimators/note_tracker.h"

#include "core/estimators/texture.h"

#include <tuple>

namespace pitchsail {
namespace {

using Contour = std::vector<Detection>;

constexpr int longestGap = 2;
constexpr int shortestContour = 3;
constexpr int shortestNote = 4;
constexpr float widestStep = 0.8F; // semitones from one frame to the next
constexpr float audibleRange = 55; // decibels under the loudest note: below lie hum and hiss
constexpr float reattackDepth = 8; // decibels

void extend(Contour &contour, const Detection &next)
{
    const Detection last = contour.back();
    for (int frame = last.frame + 1; frame < next.frame; ++frame) {
        const float share = static_cast<float>(frame - last.frame) / static_cast<float>(next.frame - last.frame);
        contour.push_back({frame, std::lerp(last.midi, next.midi, share), 0, std::lerp(last.level, next.level, share)});
    }
    contour.push_back(next);
}

std::vector<Contour> linked(std::span<const Detection> detections)
{
    std::vector<Contour> contours;
    std::vector<std::size_t> open;
    std::vector<Detection> present;
    for (auto next = detections.begin(); next != detections.end();) {
        const int frame = next->frame;
        present.clear();
        for (; next != detections.end() && next->frame == frame; ++next) {
            if (next->confidence >= leastUsefulConfidence)
                present.push_back(*next);
        }
        std::ranges::sort(present, std::greater(), &Detection::confidence);
        std::erase_if(open, [&](std::size_t index) {
            const bool ended = frame - contours[index].back().frame > longestGap + 1;
            if (ended)
                contours[index].shrink_to_fit();
            return ended;
        });
        for (const Detection &detection : present) {
            const auto distance = [&](std::size_t index) {
                return std::abs(contours[index].back().midi - detection.midi);
            };
            const auto nearest = std::ranges::min_element(open, {}, distance);
            if (nearest == open.end() || distance(*nearest) > widestStep) {
                open.push_back(contours.size());
                contours.push_back({detection});
            } else if (contours[*nearest].back().frame < frame) {
                extend(contours[*nearest], detection);
            }
        }
    }
    return contours;
}

/// The stretches that are best called sounding, when each start and stop has a price (a two-state Viterbi path).
std::vector<Contour> soundingStretches(const Contour &contour)
{
    constexpr float switchPrice = 0.35F;
    std::vector<std::array<bool, 2>> cameFromSounding(contour.size());
    float silent = 0;
    float sounding = -1e9;
    for (std::size_t i = 0; i < contour.size(); ++i) {
        cameFromSounding[i] = {sounding - switchPrice > silent, sounding > silent - switchPrice};
        const float gain = std::max(contour[i].confidence, 0.15F) - 0.45F;
        std::tie(silent, sounding) =
            std::pair(std::max(silent, sounding - switchPrice), std::max(sounding, silent - switchPrice) + gain);
    }
    std::vector<Contour> stretches;
    bool on = sounding - switchPrice > silent;
    for (std::ptrdiff_t i = std::ssize(contour) - 1, end = i + 1; i >= 0; --i) {
        const bool before = cameFromSounding[i][on ? 1 : 0];
        if (on && !before && end - i >= shortestContour)
            stretches.emplace_back(contour.begin() + i, contour.begin() + end);
        end = on ? end : i;
        on = before;
    }
    return stretches;
}

float medianPitch(std::span<const Detection> frames)
{
    std::vector<float> pitches;
    for (const Detection &detection : frames)
        pitches.push_back(detection.midi);
    return median(std::move(pitches));
}

float loudestOf(std::span<const Detection> frames)
{
    return std::ranges::max(frames, {}, &Detection::level).level;
}

bool startsNewNote(std::span<const Detection> before, std::span<const Detection> after)
{
    // Eight frames span a cycle of vibrato, which therefore does not count as a step.
    const std::span<const Detection> recent = before.last(std::min<std::size_t>(before.size(), 16));
    const std::span<const Detection> coming = after.first(std::min<std::size_t>(after.size(), 8));
    const float dip = after[0].level + reattackDepth;
    if (after[0].level <= after[1].level && loudestOf(recent.last(shortestNote)) > dip
        && loudestOf(coming.first(shortestNote)) > dip)
        return true;
    float old = 0;
    for (const Detection &detection : recent)
        old += detection.midi / static_cast<float>(recent.size());
    return std::abs(after[0].midi - old) > 0.5F && std::abs(medianPitch(coming) - old) > 0.7F;
}

void cutIntoNotes(std::span<const Detection> contour, std::vector<FoundNote> &notes)
{
    while (!contour.empty()) {
        std::size_t length = shortestNote;
        while (length + shortestNote <= contour.size()
               && !startsNewNote(contour.first(length), contour.subspan(length)))
            ++length;
        const std::span<const Detection> note =
            length + shortestNote <= contour.size() ? contour.first(length) : contour;
        notes.push_back(
            {note.front().frame, note.back().frame + 1, hertzOfMidi(medianPitch(note)), Decibels(loudestOf(note))});
        contour = contour.subspan(note.size());
    }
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
    std::vector<Contour> stretches;
    float loudest = silenceLevel;
    std::size_t frames = 0;
    for (Contour &contour : linked(weighedByTexture(detections))) {
        // Each is let go as it is used, since an hour of them is tens of megabytes.
        for (Contour &stretch : soundingStretches(std::exchange(contour, {}))) {
            frames += stretch.size();
            loudest = std::max(loudest, loudestOf(stretch));
            stretches.push_back(std::move(stretch));
        }
    }
    Transcription result;
    result.pitches.reserve(frames);
    for (const Contour &stretch : stretches) {
        if (loudestOf(stretch) < loudest - audibleRange)
            continue;
        cutIntoNotes(stretch, result.notes);
        result.pitches.insert(result.pitches.end(), stretch.begin(), stretch.end());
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
        if (std::exchange(frame, detection.frame) != detection.frame || !lowestOnly)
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
