#include "core/estimators/candidates.h"

#include "core/estimators/harmonic_features.h"
#include "core/estimators/salience_simd.h"

#include <bit>

namespace pitchsail {
namespace {

constexpr int mostVoters = 64;

float midiOfHertz(float hertz)
{
    return 69 + 12 * std::log2(hertz / 440);
}

struct Voter {
    float hertz;
    float weight;
};

/// The weight that no more than mostVoters pass, to within a sixteenth of an octave.
float leastWeightOf(std::span<const Voter> voters)
{
    constexpr int unusedBits = 19;
    constexpr int lightest = std::bit_cast<int>(1.0F / 2048) >> unusedBits;
    std::array<int, 256> counts{};
    for (const Voter &voter : voters)
        ++counts[std::clamp((std::bit_cast<int>(voter.weight) >> unusedBits) - lightest, 0, 255)];
    for (int step = 255, passing = 0; step > 0; --step) {
        passing += counts[step];
        if (passing >= mostVoters)
            return std::bit_cast<float>((step + lightest) << unusedBits);
    }
    return 0;
}

PeakWeights peakWeightsOf(const FrameSpectra &spectra)
{
    std::array<Voter, 1024> voters; // more than the two spectra can have peaks in their ranges
    std::size_t count = 0;
    const auto isLow = [&](const Spectrum::Peak &peak) { return &spectra.suitedTo(peak.hertz) == &spectra.slow; };
    const std::span low(spectra.slow.peaks().begin(), std::ranges::partition_point(spectra.slow.peaks(), isLow));
    const std::span high(std::ranges::partition_point(spectra.main.peaks(), isLow), spectra.main.peaks().end());
    for (const std::span<const Spectrum::Peak> peaks : {low, high}) {
        for (const Spectrum::Peak &peak : peaks) {
            const float height = std::max(0.0F, 1 + (peak.level - spectra.main.loudest()) * (1.0F / 70));
            voters[count++] = {.hertz = peak.hertz, .weight = height * height * std::min(peak.contrast, 24.0F)};
        }
    }
    const float least = leastWeightOf(std::span(voters).first(count));
    std::size_t kept = 0;
    for (const Voter voter : std::span(voters).first(count)) {
        voters[kept] = voter;
        kept += static_cast<std::size_t>(voter.weight > least);
    }
    // A peak votes for the pitches near its own too.
    constexpr std::array spread{0.0F, 0.22F, 0.7F, 1.05F, 0.7F, 0.22F, 0.0F};
    PeakWeights weights{};
    for (const Voter &voter : std::span(voters).first(kept)) {
        const float place = (midiOfHertz(voter.hertz) - lowestSalienceMidi) * salienceBinsPerSemitone;
        if (place < 2)
            continue;
        const auto bin = static_cast<int>(place);
        const float upper = place - static_cast<float>(bin);
        for (int i = 0; i < 6; ++i)
            weights[bin - 2 + i] += voter.weight * (spread[i + 1] * (1 - upper) + spread[i] * upper);
    }
    return weights;
}

/// Moves a candidate to the mean of what its nearby peaks imply, the louder and closer counting for more.
PITCHSAIL_VECTORISED void refine(const FrameSpectra &spectra, Candidate &candidate)
{
    const float hertz = candidateHertz(candidate);
    float shift = 0;
    float total = 0;
    float power = 0;
    float ownPower = 0;
    for (int number = 1; number <= 8; ++number) {
        const float wanted = hertz * static_cast<float>(number);
        if (wanted > spectra.main.topHertz())
            break;
        const Spectrum &spectrum = spectra.suitedTo(wanted);
        const int bin = spectrum.binOf(wanted);
        const float amplitude = roughExp2((spectrum.level(bin) - spectra.main.loudest()) * (1 / 6.0206F));
        const float miss = spectrum.nearestPeak(bin).hertz / wanted - 1;
        const float weight =
            amplitude * std::max(0.0F, 1 - std::abs(miss) * (1 / 0.016F)) * static_cast<float>(std::min(number, 2));
        power += amplitude * amplitude;
        ownPower += static_cast<float>(std::abs(miss) * static_cast<float>(number) < 0.06F) * amplitude * amplitude;
        shift += weight * miss;
        total += weight;
    }
    if (total > 0)
        candidate.midi += 17.312F * shift / total;
    candidate.level = spectra.main.loudest() + 3.0103F * std::log2(power + 1e-9F);
    candidate.ownLevel = spectra.main.loudest() + 3.0103F * std::log2(ownPower + 1e-7F);
}

} // namespace

void FrameSpectra::measure(const Pyramid &sound, int frame)
{
    main.measure(sound, frame);
    slow.measure(sound, frame);
    quick.measure(sound, frame);
    main.findPeaks(main.loudest() - spectrumDecibels);
    slow.findPeaks(main.loudest() - spectrumDecibels);
}

std::vector<Candidate> findCandidates(const FrameSpectra &spectra)
{
    constexpr std::size_t mostSummits = 160; // they are at least half a semitone apart
    Salience salience;
    const float best = salienceLoops().countVotes(peakWeightsOf(spectra), salience);
    std::array<int, mostSummits> bins;
    const int summits = salienceLoops().listSummits(salience, 0.04F * best, bins.data());
    std::array<Candidate, mostSummits> all;
    std::array<float, mostSummits> merits{};
    int count = 0;
    for (const int bin : std::span(bins).first(summits)) {
        const Vertex vertex = vertexOf(salience[bin - 1], salience[bin], salience[bin + 1]);
        const float midi = lowestSalienceMidi + (static_cast<float>(bin) + vertex.offset) / salienceBinsPerSemitone;
        all[count] = {.midi = midi, .salience = salience[bin] / best};
        // Low pitches gather votes by chance, so they need more to earn a place.
        merits[count] = all[count].salience * std::min(midi + 10, 75.0F);
        count += static_cast<int>(midi >= lowestCandidate && midi <= highestCandidate);
    }
    std::array<int, mostSummits> ranks;
    salienceLoops().rank(merits.data(), count, ranks.data());
    std::vector<Candidate> candidates(mostCandidates + 1);
    for (int i = 0; i < count; ++i)
        candidates[std::min(ranks[i], mostCandidates)] = all[i];
    candidates.resize(std::min(count, mostCandidates));
    for (Candidate &candidate : candidates)
        refine(spectra, candidate);
    return candidates;
}

bool hasPlainRollOff(const FrameSpectra &spectra, const Candidate &candidate)
{
    constexpr float tolerance = 1; // decibels
    const float hertz = candidateHertz(candidate);
    const Spectrum &spectrum = 8 * hertz < spectra.slow.topHertz() ? spectra.slow : spectra.main;
    const auto level = [&](float number) { return spectrum.nearestPeak(spectrum.binOf(hertz * number)).level; };
    const float slope = (level(5) - level(1)) / std::log2(5.0F);
    return 8 * hertz < spectrum.topHertz()
           && std::ranges::all_of(std::array{2.0F, 4.0F, 7.0F, 8.0F}, [&](float number) {
                  return std::abs(level(1) + slope * std::log2(number) - level(number)) < tolerance;
              });
}

} // namespace pitchsail
