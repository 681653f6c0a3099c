#include "core/tracking/solo_passages.h"

#include "core/tracking/contour.h"
#include "core/tracking/note_tracker.h"
#include "core/tracking/texture.h"

#include <algorithm>

namespace pitchsail {
namespace {

/// In semitones. A long window lags this far behind a glide.
constexpr float sameVoice = 1.5F;
/// In semitones. Further than this is another note.
constexpr float sameNote = 0.8F;

bool anyNear(std::span<const Detection> detections, float midi)
{
    return std::ranges::any_of(detections,
                               [&](const Detection &each) { return std::abs(each.midi - midi) < sameVoice; });
}

/// The voice would glide through a leap, and lose its onset.
bool leapsFrom(const Detection &voice, std::span<const Detection> present)
{
    return std::ranges::any_of(present, [&](const Detection &each) {
        return each.onset > 0.5F && std::abs(each.midi - voice.midi) >= sameNote;
    });
}

/// The voice with the onset of the detections at its pitch. Partials also give a steady pitch more finely.
Detection refinedBy(const Detection &voice, std::span<const Detection> present)
{
    Detection refined = voice;
    refined.onset = 0;
    for (const Detection &detection : present) {
        const float distance = std::abs(detection.midi - voice.midi);
        if (distance < sameNote)
            refined.onset = std::max(refined.onset, detection.onset);
        if (distance < 0.2F && detection.accepted()) {
            refined.midi = detection.midi;
            refined.level = detection.level;
        }
    }
    return refined;
}

} // namespace

bool isSolo(std::span<const Detection> detections)
{

    int sounding = 0;
    int crowded = 0;
    for (std::size_t next = 0; next < detections.size();) {
        const std::span<const Detection> present = inFrames(detections, detections[next].frame, detections[next].frame);
        const auto pitches = std::ranges::count_if(present, &Detection::accepted);
        sounding += pitches >= 1 ? 1 : 0;
        crowded += pitches >= 2 ? 1 : 0;
        next += present.size();
    }
    return 4 * crowded < sounding;
}

std::vector<Detection> mendedByVoice(const std::vector<Detection> &detections, const VoiceTrack &voice)
{
    constexpr int overhang = 3;
    const std::vector<Detection> followed = detectionsOf(voice, {});
    const std::vector<Detection> weighed = weighedByTexture(detections);
    std::vector<Detection> mended;
    mended.reserve(detections.size());
    const int last =
        std::max(detections.empty() ? -1 : detections.back().frame, followed.empty() ? -1 : followed.back().frame);
    for (int frame = frameAt(timeOfStep(voice.firstStep)); frame <= last; ++frame) {
        const auto present = inFrames(detections, frame, frame);
        const auto voiceNow = inFrames(followed, frame, frame);
        const auto voiceNearby = inFrames(followed, frame - overhang, frame + overhang);
        const auto isOfVoice = [&](const Detection &each) { return anyNear(voiceNearby, each.midi); };
        const auto isOtherNote = [&](const Detection &each) { return each.accepted() && !isOfVoice(each); };
        const bool leaps = !voiceNow.empty() && leapsFrom(voiceNow.front(), present);
        const bool isChord = std::ranges::count_if(inFrames(weighed, frame - 2, frame + 2), &Detection::accepted) >= 10;
        if (leaps || isChord || std::ranges::any_of(inFrames(weighed, frame, frame), isOtherNote)) {
            mended.insert(mended.end(), present.begin(), present.end());
            continue;
        }
        std::ranges::remove_copy_if(present, std::back_inserter(mended), isOfVoice);
        if (voiceNow.empty()) {
            for (Detection start : present) {
                start.confidence = leastUsefulConfidence;
                if (isOfVoice(start) && start.onset > 0.3F)
                    mended.push_back(start);
            }
            continue;
        }
        mended.push_back(refinedBy(voiceNow.front(), present));
    }
    return mended;
}

} // namespace pitchsail
