#include "core/tracking/contour.h"

#include "core/tracking/note_tracker.h"

namespace pitchsail {
namespace {

constexpr int longestGap = 2;
constexpr int shortestContour = 3;
/// In semitones from one frame to the next. Between two sure detections it may be as much as wide vibrato makes.
constexpr float widestStep = 0.8F;
constexpr float widestSureStep = 1.5F;

struct Link {
    float distance;
    std::size_t contour;
    std::size_t detection;
};

/// Each detection goes to the nearest contour that has none yet. One that duplicates another is dropped.
void linkFrame(std::vector<Contour> &contours, std::vector<std::size_t> &open, const std::vector<Detection> &present)
{
    std::vector<Link> links;
    for (std::size_t i = 0; i < present.size(); ++i) {
        for (const std::size_t index : open) {
            const Detection &last = contours[index].back();
            const bool sure =
                std::min(last.confidence, present[i].confidence) > 0.9F && last.frame + 1 == present[i].frame;
            if (const float distance = std::abs(last.midi - present[i].midi);
                distance <= (sure ? widestSureStep : widestStep))
                links.push_back({.distance = distance + (2 - present[i].confidence - last.confidence),
                                 .contour = index,
                                 .detection = i});
        }
    }
    std::ranges::stable_sort(links, {}, &Link::distance);
    std::vector<bool> placed(present.size());
    for (const Link &link : links) {
        if (!placed[link.detection] && contours[link.contour].back().frame < present[link.detection].frame) {
            extendContour(contours[link.contour], present[link.detection]);
            placed[link.detection] = true;
        }
    }
    for (std::size_t i = 0; i < present.size(); ++i) {
        const auto isDuplicateOf = [&](std::size_t index) {
            return contours[index].back().frame == present[i].frame
                   && std::abs(contours[index].back().midi - present[i].midi) < 0.75F;
        };
        if (!placed[i] && std::ranges::none_of(open, isDuplicateOf)) {
            open.push_back(contours.size());
            contours.push_back({present[i]});
        }
    }
}

} // namespace

void extendContour(Contour &contour, const Detection &next)
{
    const Detection last = contour.back();
    for (int frame = last.frame + 1; frame < next.frame; ++frame) {
        const float share = static_cast<float>(frame - last.frame) / static_cast<float>(next.frame - last.frame);
        contour.push_back({.frame = frame,
                           .midi = std::lerp(last.midi, next.midi, share),
                           .confidence = 0,
                           .level = std::min(last.level, next.level),
                           .onset = std::min(last.onset, next.onset)});
    }
    contour.push_back(next);
}

std::vector<Contour> linkedContours(std::span<const Detection> detections)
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
        std::ranges::stable_sort(present, std::greater(), &Detection::confidence);
        const auto hasEnded = [&](std::size_t index) { return frame - contours[index].back().frame > longestGap + 1; };
        for (const std::size_t index : open) {
            if (hasEnded(index))
                contours[index].shrink_to_fit();
        }
        std::erase_if(open, hasEnded);
        linkFrame(contours, open, present);
    }
    return contours;
}

std::vector<Contour> soundingStretches(const Contour &contour)
{
    // A two-state Viterbi path.
    constexpr float switchCost = 0.45F;

    std::vector<std::array<bool, 2>> cameFromSounding(contour.size());
    float silent = 0;
    float sounding = -1e9;
    for (std::size_t i = 0; i < contour.size(); ++i) {
        cameFromSounding[i] = {sounding - switchCost > silent, sounding > silent - switchCost};
        const float gain = std::max(contour[i].confidence, 0.15F) - 0.35F;
        const float nextSilent = std::max(silent, sounding - switchCost);
        sounding = std::max(sounding, silent - switchCost) + gain;
        silent = nextSilent;
    }
    std::vector<bool> sounds(contour.size());
    bool on = sounding - switchCost > silent;
    for (int i = countOf(contour) - 1; i >= 0; --i) {
        sounds[i] = on;
        on = cameFromSounding[i][on ? 1 : 0];
    }
    constexpr int reach = 4;
    std::vector<Contour> stretches;
    for (int start = 0, previousEnd = 0; start < countOf(contour); ++start) {
        if (!sounds[start])
            continue;
        const auto end = static_cast<int>(std::find(sounds.begin() + start, sounds.end(), false) - sounds.begin());
        for (int near = std::max(previousEnd, start - reach); near < std::min(start + reach, end - shortestContour + 1);
             ++near) {
            if (isOnsetAt(contour, near)) {
                start = std::min(start, near);
                break;
            }
        }
        if (end - start >= shortestContour)
            stretches.emplace_back(contour.begin() + start, contour.begin() + end);
        start = end;
        previousEnd = end;
    }
    return stretches;
}

} // namespace pitchsail
