#include "core/recording/moment.h"

#include "core/analysis/partials.h"
#include "core/estimators/paper_estimators.h"
#include "core/recording/mains_hum.h"

namespace pitchsail {
namespace {

constexpr int explainedHarmonics = 10;

std::vector<Detection> weighPassage(const Recording &recording, Method method, int firstFrame, int endFrame)
{
    const std::unique_ptr<Estimator> estimator =
        makeEstimatorAt(method, recording.gridTuning, recording.settings.shapeThreshold);
    if (!estimator || endFrame <= firstFrame)
        return {};
    Pyramid sound;
    sound.load(recording.sound(timeOfFrame(firstFrame - marginFrames), timeOfFrame(endFrame + marginFrames)),
               marginSamples, endFrame - firstFrame);
    sound.decimate();
    Pyramid cleaned;
    const bool hums =
        recording.settings.removesHum && removeHum(sound, decibelsOf(recording.loudestCell() + 1e-10), cleaned);
    std::vector<Detection> detections = estimator->estimate(hums ? cleaned : sound);
    for (Detection &detection : detections)
        detection.frame += firstFrame;
    return detections;
}

bool isSounding(const GridFrame &frame, Note cell, double shareOfLoudest)
{
    return isOnGrid(cell) && frame[cellIndex(cell)] > shareOfLoudest * std::ranges::max(frame);
}

/// The accepted note that has this pitch as its lowest-numbered harmonic.
std::optional<Explanation::Rejected> blame(const std::vector<Explanation::Accepted> &accepted,
                                           const Detection &candidate, Note note)
{
    std::optional<Explanation::Rejected> verdict;
    for (const Explanation::Accepted &owner : accepted) {
        const int harmonic = nearestInt(candidate.frequency() / owner.pitch);
        if (owner.note == note)
            return std::nullopt;
        if (harmonic >= 2 && harmonic <= explainedHarmonics
            && abs(centsBetween(owner.pitch * harmonic, candidate.frequency())) < Cents(35))
            verdict = {note, candidate.confidence, harmonic, owner.note};
    }
    return verdict;
}

} // namespace

Explanation explainMoment(const Recording &recording, int frame)
{
    const GridFrame &cells = recording.grid(frame);
    const Method method = recording.settings.method;
    const int harmonics = kindOf(method).readsShapes ? shapeParts : explainedHarmonics;
    Explanation explanation;
    for (const FoundNote &found : recording.transcription->notesAt(frame)) {
        Explanation::Accepted accepted{found.pitch, recording.keyOf(found), {}};
        for (int harmonic = 1; harmonic <= harmonics; ++harmonic) {
            const Note cell = recording.noteOf(found.pitch * harmonic);
            if (harmonic == 1 || isSounding(cells, cell, 0.03))
                accepted.parts.push_back({harmonic, cell});
        }
        explanation.accepted.push_back(std::move(accepted));
    }
    if (explanation.accepted.empty())
        return explanation;
    for (const Detection &candidate : weighPassage(recording, method, frame, frame + 1)) {
        const Note note = recording.noteOf(candidate.frequency());
        if (!isSounding(cells, note, 0.1)
            || std::ranges::count(explanation.rejected, note, &Explanation::Rejected::note) > 0)
            continue;
        if (const auto verdict = blame(explanation.accepted, candidate, note))
            explanation.rejected.push_back(*verdict);
    }
    std::ranges::sort(explanation.rejected, {}, &Explanation::Rejected::note);
    return explanation;
}

Complex partialsAt(const Recording &recording, Seconds time, std::optional<Hertz> ofPitch)
{
    // Long enough to part the harmonics of the lowest notes, and short enough to hold still.
    const Seconds half(ofPitch ? std::clamp(6 / ofPitch->value(), 0.09, 0.25) : 0.1);
    Samples sound(2 * sampleAt(half));
    recording.readSound(sampleAt(time) - sampleAt(half), sound);
    Complex partials = measurePartials(sound);
    if (ofPitch)
        partials = harmonicsAmong(partials, *ofPitch, mostTones);
    partials = strongest(std::move(partials), mostTones);
    if (partials.empty())
        return partials;
    const double faintest = std::ranges::max(partials, {}, &Tone::amplitude).amplitude * amplitudeRatio(Decibels(-45));
    std::erase_if(partials, [=](const Tone &tone) { return tone.amplitude < faintest; });
    return partials;
}

int clearestFrame(const Recording &recording, int firstFrame, int endFrame)
{
    int best = firstFrame;
    double bestClarity = 0;
    for (int frame = firstFrame; frame < endFrame; ++frame) {
        const double clarity = clarityOf(recording.grid(frame));
        if (clarity > bestClarity) {
            bestClarity = clarity;
            best = frame;
        }
    }
    return best;
}

Transcription transcribePassage(const Recording &recording, Method method, int firstFrame, int endFrame)
{
    return trackNotes(weighPassage(recording, method, firstFrame, endFrame));
}

} // namespace pitchsail
