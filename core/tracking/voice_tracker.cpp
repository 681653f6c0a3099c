#include "core/tracking/voice_tracker.h"

#include "core/estimators/candidates.h"
#include "core/tracking/note_tracker.h"

#include <algorithm>

namespace pitchsail {
namespace {

// Scores and costs are in units of clarity, for one step.
/// Two thirds of the power repeats; less will do where the networks hear a pitch too.
constexpr float voicingClarity = 0.68F;
constexpr float voicingCost = 0.15F;
constexpr float semitoneCost = 0.07F;
/// The share of a pitch that is forgotten in each step of a gap.
constexpr float gapDecay = 0.05F;
constexpr float hintScore = 0.45F;
/// Hints come from long windows, which overhang a voice. So they say more of which pitch it is than of when it sounds.
constexpr float hintOverhang = 0.2F;
/// Further than this below the loudest sound nearby, in decibels, lie breath and echo: a pitch must be ever clearer.
constexpr float voiceRange = 24;
constexpr float faintnessCost = 0.025F;
/// For each decibel by which a step is under the sound just before it, or just after it.
constexpr float fadeCost = 0.03F;
constexpr float swellCost = 0.01F;
/// Less clarity will do where noise is all the power. Noise is typically this many times its own quietest tenth.
constexpr float noiseRelief = 0.1F;
constexpr float noiseOverQuietest = 6;

constexpr int stepsPerSecond = workingRate / voiceHop;
constexpr int unvoicedState = VoiceStep::mostCandidates;
using StateScores = std::array<float, unvoicedState + 1>;
constexpr float impossibleScore = -1e6F;

/// Band levels around one second of the sound.
struct VoiceSurroundings {
    float loudest = silenceLevel;

    /// The power that does not repeat, even in the clearest or the quietest tenth of the time.
    float noise = 0;
};

float powerOf(float decibels)
{
    return std::exp2(decibels * (1 / 3.0103F));
}

VoiceSurroundings surroundingsOfSecond(std::span<const VoiceStep> steps, int second)
{
    constexpr int nearSeconds = 2;
    constexpr int furtherSeconds = 8;
    VoiceSurroundings around;
    std::vector<float> noises;
    const int end = std::min(countOf(steps), (second + furtherSeconds + 1) * stepsPerSecond);
    const int start = std::max(0, second - furtherSeconds) * stepsPerSecond;
    for (int step = start; step < end; ++step) {
        const float level = steps[step].bandLevel;

        if (std::abs(step / stepsPerSecond - second) <= nearSeconds)
            around.loudest = std::max(around.loudest, level);
        constexpr int sampling = 3;
        if (level > silenceLevel && step % sampling == 0)
            noises.push_back(powerOf(level) * (1 - steps[step].candidates[0].clarity));
    }
    if (!noises.empty()) {
        const auto low = noises.begin() + countOf(noises) / 10;
        std::ranges::nth_element(noises, low);
        around.noise = *low;
    }
    return around;
}

/// The likeliest of the hints in a frame that lie near a pitch, or null.
const Detection *hintNear(std::span<const Detection> hints, float midi)
{
    const Detection *best = nullptr;
    for (const Detection &hint : hints) {
        if (std::abs(hint.midi - midi) < 1 && (best == nullptr || hint.confidence > best->confidence))
            best = &hint;
    }
    return best;
}

/// A note and the ringing of the last repeat together at a period that neither has. The networks hear the notes.
float surestOvertone(std::span<const Detection> hints, float midi)
{
    float surest = 0;
    for (const Detection &hint : hints) {
        const float ratio = std::exp2((hint.midi - midi) / 12);
        if (ratio > 1.5F && std::abs(ratio / std::round(ratio) - 1) < 0.03F)
            surest = std::max(surest, hint.confidence);
    }
    return surest;
}

std::span<const Detection> hintsInFrame(std::span<const Detection> hints, int frame)
{
    return std::ranges::equal_range(hints, frame, {}, &Detection::frame);
}

/// Whether the sound grows again soon without ceasing to repeat, as between two notes that are sung in one breath.
bool recoversUnbroken(std::span<const VoiceStep> steps, int step)
{
    constexpr int longestDip = 12;
    for (int later = step; later < std::min(step + longestDip, countOf(steps)); ++later) {
        if (steps[later].candidates[0].clarity < voicingClarity)
            return false;
        if (steps[later].bandLevel > steps[step].bandLevel + 2)
            return true;
    }
    return false;
}

/// A room rings on at the same pitch when a voice stops, and a window reaches a voice before it starts. Both are
/// much fainter than the voice beside them.
float edgeCost(std::span<const VoiceStep> steps, int step)
{
    constexpr int echoSteps = 10;
    constexpr int windowSteps = 2;
    constexpr float usualChange = 4; // decibels
    const auto depthUnder = [&](int from, int to) {
        float loudest = steps[step].bandLevel;
        for (int other = std::max(0, from); other <= std::min(to, countOf(steps) - 1); ++other)
            loudest = std::max(loudest, steps[other].bandLevel);
        return std::max(0.0F, loudest - steps[step].bandLevel - usualChange);
    };
    const float fade = recoversUnbroken(steps, step) ? 0 : depthUnder(step - echoSteps, step);
    return fadeCost * fade + swellCost * depthUnder(step, step + windowSteps);
}

StateScores scoresOf(const VoiceStep &step, const VoiceSurroundings &around, std::span<const Detection> hints)
{
    StateScores scores{};
    float surestHint = 0;
    for (int state = 0; state < unvoicedState; ++state) {
        const PeriodCandidate &candidate = step.candidates[state];
        const Detection *hint = hintNear(hints, candidate.midi);
        surestHint = std::max(surestHint, hint != nullptr ? hint->confidence : 0);
        scores[state] =
            candidate.clarity <= 0
                ? impossibleScore
                : candidate.clarity
                      + hintScore * (hint != nullptr ? hint->confidence : -surestOvertone(hints, candidate.midi) / 2);
    }
    // No voice can be clearer than the noise leaves it.
    const float noiseShare = std::min(noiseOverQuietest * around.noise / powerOf(step.bandLevel), 1.0F);
    scores[unvoicedState] = voicingClarity - noiseRelief * noiseShare + hintOverhang * (1 - noiseShare) * surestHint
                            + faintnessCost * std::max(0.0F, around.loudest - voiceRange - step.bandLevel);
    return scores;
}

/// The last pitch on the best path to the unvoiced state. Without it, a gap of one step would make any leap free.
struct LastPitch {
    float midi = 0;
    /// From 1, fading through the gap.
    float weight = 0;
};

float transitionCost(const VoiceStep &before, int from, const VoiceStep &now, int to, LastPitch last)
{
    if (to == unvoicedState)
        return from == to ? 0 : voicingCost;
    if (from == unvoicedState)
        return voicingCost + last.weight * semitoneCost * std::abs(last.midi - now.candidates[to].midi);
    return semitoneCost * std::abs(before.candidates[from].midi - now.candidates[to].midi);
}

/// One short window reads the jitter of single cycles. Its neighbours steady it, and leave a straight glide as it is.
void smoothJitter(std::vector<VoicePoint> &points)
{
    constexpr float neighbourShare = 0.25F;
    constexpr float widestBend = 2; // semitones; more is a leap
    std::optional<float> before;
    for (int step = 0; step + 1 < countOf(points); ++step) {
        std::optional<float> &midi = points[step].midi;
        const std::optional<float> after = points[step + 1].midi;
        const float bend = before && midi && after ? *before + *after - 2 * *midi : 0;
        before = midi;
        if (midi && std::abs(bend) < widestBend)
            *midi += neighbourShare * bend;
    }
}

} // namespace

VoiceTrack followVoice(std::span<const VoiceStep> steps, int firstStep, std::span<const Detection> hints)
{
    std::vector<std::array<std::uint8_t, unvoicedState + 1>> cameFrom(steps.size());
    StateScores totals{};
    VoiceSurroundings around;
    LastPitch last;
    for (int step = 0; step < countOf(steps); ++step) {
        if (step % stepsPerSecond == 0)
            around = surroundingsOfSecond(steps, step / stepsPerSecond);
        StateScores next = scoresOf(steps[step], around, hintsInFrame(hints, frameAt(timeOfStep(firstStep + step))));
        next[unvoicedState] += edgeCost(steps, step);
        for (int to = 0; step > 0 && to <= unvoicedState; ++to) {
            StateScores arriving = totals;
            for (int from = 0; from <= unvoicedState; ++from)
                arriving[from] -= transitionCost(steps[step - 1], from, steps[step], to, last);
            cameFrom[step][to] = static_cast<std::uint8_t>(std::ranges::max_element(arriving) - arriving.begin());
            next[to] += arriving[cameFrom[step][to]];
        }
        if (const int from = cameFrom[step][unvoicedState]; step > 0 && from != unvoicedState)
            last = {.midi = steps[step - 1].candidates[from].midi, .weight = 1};
        else
            last.weight = std::max(0.0F, last.weight - gapDecay);
        // Only differences count, and floats would lose them in a long sum.
        std::ranges::transform(next, totals.begin(),
                               [best = std::ranges::max(next)](float total) { return total - best; });
    }

    VoiceTrack track{.points = std::vector<VoicePoint>(steps.size()), .firstStep = firstStep};
    auto state = static_cast<int>(std::ranges::max_element(totals) - totals.begin());
    for (int step = countOf(steps) - 1; step >= 0; --step) {
        track.points[step].level = steps[step].level;
        if (state != unvoicedState) {
            if (const float midi = steps[step].candidates[state].midi;
                midi >= lowestCandidate && midi <= highestCandidate)
                track.points[step].midi = midi;
        }
        state = cameFrom[step][state];
    }
    smoothJitter(track.points);
    return track;
}

std::vector<Detection> detectionsOf(const VoiceTrack &track, std::span<const Detection> hints)
{
    std::vector<Detection> detections;
    for (int frame = frameAt(timeOfStep(track.firstStep));; ++frame) {
        const int step = std::max(0, nearestInt(timeOfFrame(frame) / timeOfStep(1)) - track.firstStep);
        if (step >= countOf(track.points))
            return detections;
        if (const VoicePoint &point = track.points[step]; point.midi) {
            const Detection *hint = hintNear(hintsInFrame(hints, frame), *point.midi);
            detections.push_back({.frame = frame, .midi = *point.midi, .level = point.level});
            if (hint != nullptr)
                detections.back().onset = hint->onset;
            continue;
        }
        // A note may start in the very gap that parts it from the last.
        for (Detection hint : hintsInFrame(hints, frame)) {
            hint.confidence = leastUsefulConfidence;
            if (hint.onset > 0.5F)
                detections.push_back(hint);
        }
    }
}

} // namespace pitchsail
