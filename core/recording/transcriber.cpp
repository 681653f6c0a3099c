#include "core/recording/transcriber.h"

#include "core/support/job.h"
#include "core/tracking/contour.h"
#include "core/tracking/solo_passages.h"
#include "core/tracking/voice_limit.h"

namespace pitchsail {

namespace {

constexpr int segmentFrames = Transcriber::segmentFrames;

/// The notes that sound in it are whole, as far as its surroundings show them.
struct Segment {
    int firstFrame = 0;
    Transcription found;
    std::vector<VoicePoint> voice;
};

struct Evidence {
    std::vector<Detection> detections;
    int firstStep = 0;
    std::vector<VoiceStep> steps;
};

/// Of the blocks that have any of these frames.
Evidence evidenceFrom(const Recording &recording, int firstFrame, int endFrame)
{
    const int size = recording.framesPerBlock;
    Evidence evidence{.firstStep = firstStepFrom(firstFrame / size * size)};
    for (int index = firstFrame / size; index < countOf(recording.blocks) && index * size < endFrame; ++index) {
        const RecordingBlock &block = *recording.blocks[index];
        evidence.detections.insert(evidence.detections.end(), block.detections.begin(), block.detections.end());
        if (!block.voice)
            continue;
        evidence.steps.resize(firstStepFrom(index * size) - evidence.firstStep, silentStep);
        evidence.steps.insert(evidence.steps.end(), block.voice->steps.begin(), block.voice->steps.end());
    }
    return evidence;
}

/// A hum that is switched off is not steady in the block where it stops. It runs into that block as a note would not.
void dropEndsOfHum(const Recording &recording, Transcription &found)
{
    const int size = recording.framesPerBlock;
    std::erase_if(found.notes, [&](const FoundNote &note) {
        const int block = (note.firstFrame + 1) / size;
        if (block == 0 || block >= countOf(recording.blocks) || note.firstFrame > block * size + 1)
            return false;
        const std::optional<MainsHum> &before = recording.blocks[block - 1]->hum;
        if (!before || recording.blocks[block]->hum
            || std::min(abs(centsBetween(before->mains, note.pitch)), abs(centsBetween(before->mains * 2, note.pitch)))
                   > Cents(15))
            return false;
        std::erase_if(found.pitches, [&](const Detection &pitch) {
            return note.soundsAt(pitch.frame) && std::abs(pitch.midi - midiOf(note.pitch)) < 0.5;
        });
        return true;
    });
}

Segment trackSegment(const Recording &recording, int index)
{
    const int first = index * segmentFrames;
    const int end = first + segmentFrames;
    auto [detections, firstStep, steps] = evidenceFrom(recording, std::max(0, first - blockFrames), end + blockFrames);
    Segment segment{.firstFrame = first};
    const VoiceTrack voice = followVoice(steps, firstStep, detections);
    if (recording.settings.followsOneVoice()) {
        detections = detectionsOf(voice, detections);
        for (int step = firstStepFrom(first) - firstStep;
             step < std::min(firstStepFrom(end) - firstStep, countOf(voice.points)); ++step)
            segment.voice.push_back(voice.points[step]);
    } else if (!steps.empty()) {
        detections = mendedByVoice(detections, voice);
    }
    segment.found = trackNotes(detections);
    dropEndsOfHum(recording, segment.found);
    if (recording.settings.voices > 0)
        segment.found = limitedToVoices(segment.found, recording.settings.voices);
    std::erase_if(segment.found.notes,
                  [=](const FoundNote &note) { return note.endFrame <= first || note.firstFrame >= end; });
    std::erase_if(segment.found.pitches,
                  [=](const Detection &pitch) { return pitch.frame < first || pitch.frame >= end; });
    return segment;
}

/// The segment has seen more of the end of a note that runs into it, and those before it more of the start.
void continueNote(FoundNote &earlier, const FoundNote &later)
{
    const double share =
        std::min(1.0, 1.0 * (later.endFrame - later.firstFrame) / (later.endFrame - earlier.firstFrame));
    earlier.pitch = transposed(earlier.pitch, centsBetween(earlier.pitch, later.pitch) * share);
    earlier.level = std::max(earlier.level, later.level);
    earlier.endFrame = later.endFrame;
}

void appendNotes(const Segment &segment, std::vector<FoundNote> &notes)
{
    const int seam = segment.firstFrame;
    std::vector<std::size_t> open;
    for (std::size_t index = 0; index < notes.size(); ++index) {
        if (notes[index].endFrame > seam)
            open.push_back(index);
    }
    std::vector<FoundNote> fresh;
    for (FoundNote note : segment.found.notes) {
        const auto distance = [&](std::size_t index) { return abs(centsBetween(notes[index].pitch, note.pitch)); };
        const auto same = std::ranges::min_element(open, {}, distance);
        if (note.firstFrame < seam && same != open.end() && distance(*same) < Cents(60)) {
            continueNote(notes[*same], note);
            open.erase(same);
        } else {
            note.firstFrame = std::max(note.firstFrame, seam);
            fresh.push_back(note);
        }
    }
    for (const std::size_t index : open)
        notes[index].endFrame = seam;
    std::ranges::sort(fresh, {}, [](const FoundNote &note) { return std::pair(note.firstFrame, note.pitch); });
    notes.insert(notes.end(), fresh.begin(), fresh.end());
}

template <class T>
void appendAll(std::vector<T> &list, const std::vector<T> &more, std::size_t from = 0)
{
    list.insert(list.end(), more.begin() + static_cast<std::ptrdiff_t>(from), more.end());
}

void appendSegment(const Segment &segment, Transcription &whole)
{
    appendNotes(segment, whole.notes);
    appendAll(whole.pitches, segment.found.pitches);
}

int segmentsIn(const Recording &recording)
{
    return (recording.frameCount() + segmentFrames - 1) / segmentFrames;
}

} // namespace

void Transcriber::transcribeWhole(Recording &recording)
{
    constexpr int together = 32; // no more, or the segments would double the memory that the result takes
    const auto whole = std::make_shared<Transcription>();
    const auto voice = std::make_shared<VoiceTrack>();
    std::size_t detections = 0;
    for (const auto &block : recording.blocks)
        detections += block->detections.size();
    whole->pitches.reserve(detections);
    for (int first = 0; first < segmentsIn(recording); first += together) {
        std::vector<Segment> segments(std::min(together, segmentsIn(recording) - first));
        const auto track = [&](int index) { segments[index] = trackSegment(recording, first + index); };
        if (segments.size() == 1 || detections == 0) {
            for (int index = 0; index < countOf(segments); ++index)
                track(index);
        } else {
            parallelFor(countOf(segments), {}, track);
        }
        for (const Segment &segment : segments) {
            appendSegment(segment, *whole);
            appendAll(voice->points, segment.voice);
        }
    }
    recording.transcription = whole;
    if (recording.settings.followsOneVoice())
        recording.voice = voice;
}

void Transcriber::update(Recording &recording, int finalFrames)
{
    for (; (m_settledSegments + 1) * segmentFrames + blockFrames <= finalFrames; ++m_settledSegments) {
        const Segment segment = trackSegment(recording, m_settledSegments);
        appendSegment(segment, m_settled);
        appendAll(m_settledVoice.points, segment.voice);
    }
    std::vector<Segment> recent;
    for (int index = m_settledSegments; index < segmentsIn(recording); ++index)
        recent.push_back(trackSegment(recording, index));
    recording.transcription = m_transcriptions.make([&](Transcription &whole, std::size_t settled) {
        whole.notes = m_settled.notes;
        whole.pitches.resize(settled);
        appendAll(whole.pitches, m_settled.pitches, settled);
        for (const Segment &segment : recent)
            appendSegment(segment, whole);
        return m_settled.pitches.size();
    });
    if (!recording.settings.followsOneVoice())
        return;
    recording.voice = m_voices.make([&](VoiceTrack &whole, std::size_t settled) {
        whole.points.resize(settled);
        appendAll(whole.points, m_settledVoice.points, settled);
        for (const Segment &segment : recent)
            appendAll(whole.points, segment.voice);
        return m_settledVoice.points.size();
    });
}

} // namespace pitchsail
