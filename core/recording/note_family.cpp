#include "core/recording/note_family.h"

#include "core/analysis/overlap_add.h"
#include "core/recording/playback_gain.h"
#include "core/recording/ridges.h"

#include <algorithm>

namespace pitchsail {

namespace {

/// 1 near a harmonic, and falling to 0 over a bin. The band is wide enough for the window and for a vibrato.
float shareOfFamily(Hertz frequency, Hertz pitch)
{
    constexpr double binWidth = 1.0 * workingRate / OverlapAdd::length;
    const Hertz harmonic = pitch * std::max(1.0, std::round(frequency / pitch));
    const double reach = std::min(std::max(2 * binWidth, 0.018 * harmonic.value()), 0.25 * pitch.value());
    return static_cast<float>(std::clamp((reach - abs(frequency - harmonic).value()) / binWidth + 0.5, 0.0, 1.0));
}

} // namespace

Samples soundOfFamily(const Recording &recording, const FoundNote &note, FamilyPart part)
{
    constexpr int length = OverlapAdd::length;
    constexpr int framesOfEdge = 2;
    const int firstFrame = note.firstFrame - framesOfEdge;
    const int endFrame = std::min(note.endFrame, note.firstFrame + frameAt(Seconds(15))) + framesOfEdge;
    const std::int64_t margin = part == FamilyPart::Alone ? length : workingRate;
    Samples whole(static_cast<std::int64_t>(endFrame - firstFrame) * frameHop + 2 * margin);
    recording.readSound(static_cast<std::int64_t>(firstFrame) * frameHop - margin, whole);

    static_assert(frameHop == OverlapAdd::hop);
    OverlapAdd frames;
    Samples family(whole.size());
    for (int frame = firstFrame; frame < endFrame; ++frame) {
        const std::int64_t start = margin + static_cast<std::int64_t>(frame - firstFrame) * frameHop - length / 2;
        const Hertz pitch =
            pitchOfNoteAt(*recording.transcription, note, std::clamp(frame, note.firstFrame, note.endFrame - 1));
        OverlapAdd::Bins bins = frames.spectrumOf(std::span(whole).subspan(start, length));
        for (int bin = 0; bin < countOf(bins); ++bin)
            bins[bin] *= shareOfFamily(Hertz(1.0 * bin * workingRate / length), pitch);
        frames.add(bins, std::span(family).subspan(start, length));
    }
    const float gain = playbackGain(recording);
    for (int i = 0; i < countOf(family); ++i) {
        const float fade = std::min(1.0F, static_cast<float>(std::min(i, countOf(family) - i)) / OverlapAdd::hop);
        family[i] = gain * fade * (part == FamilyPart::Alone ? family[i] : whole[i] - family[i]);
    }
    return family;
}

} // namespace pitchsail
