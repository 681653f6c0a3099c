#include "core/estimators/candidates.h"

#include <cassert>

namespace pitchsail {
namespace {

constexpr int mostVoters = 64;
constexpr int votingHarmonics = 12;
constexpr float binsPerSemitone = 8;
constexpr float lowestBinMidi = 19;
constexpr int salienceBins = 91 * 8;
constexpr float dynamicRange = 80;

float midiOfHertz(float hertz)
{
    return 69 + 12 * std::log2(hertz / 440);
}
float hertzOf(float midi)
{
    return 440 * std::exp2((midi - 69) / 12);
}

struct Voter {
    float hertz;
    float weight;
};

std::vector<Voter> votersOf(const FrameSpectra &spectra)
{
    std::vector<Voter> voters;
    voters.reserve(256);
    for (const Spectrum *spectrum : {&spectra.slow, &spectra.main}) {
        for (const Spectrum::Peak &peak : spectrum->peaks()) {
            const float height = 1 + (peak.level - spectra.main.loudest()) / 70;
            if (height > 0 && &spectra.suitedTo(peak.hertz) == spectrum)
                voters.push_back({peak.hertz, height * height * std::min(peak.contrast, 24.0F)});
        }
    }
    if (voters.size() > mostVoters) {
        std::ranges::nth_element(voters, voters.begin() + mostVoters, std::greater(), &Voter::weight);
        voters.resize(mostVoters);
    }
    return voters;
}

std::array<float, salienceBins> salienceOf(const std::vector<Voter> &voters)
{
    static const auto harmonics = [] {
        std::array<std::pair<float, float>, votingHarmonics> shiftAndWeight;
        for (int i = 0; i < votingHarmonics; ++i)
            shiftAndWeight[i] = {12 * binsPerSemitone * std::log2(static_cast<float>(i + 1)),
                                 std::pow(static_cast<float>(i + 1), -0.75F)};
        return shiftAndWeight;
    }();
    std::array<float, salienceBins> votes{};
    for (const Voter &voter : voters) {
        const float place = (midiOfHertz(voter.hertz) - lowestBinMidi) * binsPerSemitone;
        for (const auto &[shift, weight] : harmonics) {
            const float position = place - shift;
            if (position < 0 || position >= salienceBins - 1)
                continue;
            const auto bin = static_cast<int>(position);
            const float upper = position - static_cast<float>(bin);
            votes[bin] += voter.weight * weight * (1 - upper);
            votes[bin + 1] += voter.weight * weight * upper;
        }
    }
    std::array<float, salienceBins> smoothed{};
    for (int bin = 2; bin + 2 < salienceBins; ++bin)
        smoothed[bin] =
            votes[bin] + 0.7F * (votes[bin - 1] + votes[bin + 1]) + 0.25F * (votes[bin - 2] + votes[bin + 2]);
    return smoothed;
}

/// Moves a candidate to the mean of what its nearby peaks imply, the louder and closer counting for more.
void refine(const FrameSpectra &spectra, Candidate &candidate)
{
    const float hertz = hertzOf(candidate.midi);
    float shift = 0;
    float total = 0;
    float power = 0;
    for (int number = 1; number <= 8; ++number) {
        const float wanted = hertz * static_cast<float>(number);
        if (wanted > spectra.main.topHertz())
            break;
        const Spectrum &spectrum = spectra.suitedTo(wanted);
        const int bin = spectrum.binOf(wanted);
        const float amplitude = std::exp2((spectrum.level(bin) - spectra.main.loudest()) * (1 / 6.0206F));
        const float miss = spectrum.nearestPeak(bin).hertz / wanted - 1;
        const float weight =
            amplitude * std::max(0.0F, 1 - std::abs(miss) / 0.016F) * static_cast<float>(std::min(number, 2));
        power += amplitude * amplitude;
        shift += weight * miss;
        total += weight;
    }
    if (total > 0)
        candidate.midi += 17.312F * shift / total;
    candidate.level = spectra.main.loudest() + 10 * std::log10(power + 1e-9F);
}

} // namespace

void FrameSpectra::measure(const Pyramid &sound, int frame)
{
    main.measure(sound, frame);
    slow.measure(sound, frame);
    quick.measure(sound, frame);
    main.findPeaks(main.loudest() - dynamicRange);
    slow.findPeaks(main.loudest() - dynamicRange);
}

PITCHSAIL_VECTORISED std::vector<Candidate> findCandidates(const FrameSpectra &spectra)
{
    const std::array<float, salienceBins> salience = salienceOf(votersOf(spectra));
    const float best = std::ranges::max(salience);
    std::vector<Candidate> candidates;
    candidates.reserve(128);
    for (int bin = 4; bin + 4 < salienceBins; ++bin) {
        if (salience[bin] <= std::max(salience[bin - 1], 0.04F * best) || salience[bin] < salience[bin + 1])
            continue;
        if (salience[bin] <= std::max({salience[bin - 4], salience[bin - 3], salience[bin - 2], salience[bin + 2],
                                       salience[bin + 3], salience[bin + 4]}))
            continue;
        const Vertex vertex = vertexOf(salience[bin - 1], salience[bin], salience[bin + 1]);
        const float midi = lowestBinMidi + (static_cast<float>(bin) + vertex.offset) / binsPerSemitone;
        if (midi >= lowestCandidate && midi <= highestCandidate)
            candidates.push_back({midi, salience[bin] / best});
    }
    // Low pitches gather votes by chance, so they need more to earn a place.
    const auto merit = [](const Candidate &candidate) {
        return candidate.salience * std::min(candidate.midi + 10, 75.0F);
    };
    std::ranges::sort(candidates, std::greater(), merit);
    candidates.resize(std::min<std::size_t>(candidates.size(), mostCandidates));
    for (Candidate &candidate : candidates)
        refine(spectra, candidate);
    return candidates;
}

bool hasPlainRollOff(const FrameSpectra &spectra, const Candidate &candidate)
{
    constexpr float tolerance = 1; // decibels
    const float hertz = hertzOf(candidate.midi);
    const Spectrum &spectrum = 8 * hertz < spectra.slow.topHertz() ? spectra.slow : spectra.main;
    const auto level = [&](float number) { return spectrum.nearestPeak(spectrum.binOf(hertz * number)).level; };
    const float slope = (level(5) - level(1)) / std::log2(5.0F);
    return 8 * hertz < spectrum.topHertz()
           && std::ranges::all_of(std::array{2.0F, 4.0F, 7.0F, 8.0F}, [&](float number) {
                  return std::abs(level(1) + slope * std::log2(number) - level(number)) < tolerance;
              });
}

PITCHSAIL_VECTORISED void describeHarmonics(const FrameSpectra &spectra, const Candidate &candidate,
                                            std::span<float> features)
{
    const float hertz = hertzOf(candidate.midi);
    const float floorLevel = spectra.main.loudest() - dynamicRange;
    float *next = features.data();
    const auto height = [&](float level) { return std::max(level - floorLevel, 0.0F) * (3 / dynamicRange) - 1.5F; };
    const auto describe = [&](const Spectrum &spectrum, float ratio, bool withMiss) {
        const float wanted = hertz * ratio;
        const int bin = spectrum.binOf(wanted);
        const float inRange = wanted < spectrum.topHertz() ? 1 : 0;
        *next++ = inRange * (height(spectrum.level(bin)) + 2) - 2;
        *next++ = inRange * spectrum.contrast(bin) * (1.0F / 15);
        if (withMiss) {
            const float miss = (spectrum.nearestPeak(bin).hertz - wanted) / (1.5F + 0.008F * wanted);
            *next++ = inRange * std::min(std::max(miss, -1.5F), 1.5F);
        }
    };
    for (int number = 1; number <= 20; ++number)
        describe(spectra.main, static_cast<float>(number), number <= 14);
    for (int number = 1; number <= 12; ++number)
        describe(spectra.slow, static_cast<float>(number), number <= 8);
    for (int number = 1; number <= 8; ++number) {
        const float wanted = hertz * static_cast<float>(number);
        *next++ = wanted < spectra.quick.topHertz() ? height(spectra.quick.level(spectra.quick.binOf(wanted))) : -2;
    }
    // The harmonics of notes an octave, a twelfth, two octaves, a third or a fifth below, and of the neighbours.
    for (const float ratio :
         {1 / 2.0F, 3 / 2.0F, 5 / 2.0F, 7 / 2.0F, 9 / 2.0F, 11 / 2.0F, 13 / 2.0F, 15 / 2.0F, 17 / 2.0F,
          1 / 3.0F, 2 / 3.0F, 4 / 3.0F, 5 / 3.0F, 7 / 3.0F, 8 / 3.0F,  10 / 3.0F, 1 / 4.0F,  3 / 4.0F,
          5 / 4.0F, 7 / 4.0F, 9 / 4.0F, 1 / 5.0F, 2 / 5.0F, 3 / 5.0F,  4 / 5.0F,  6 / 5.0F,  1 / 6.0F,
          5 / 6.0F, 7 / 6.0F, 0.944F,   1.059F,   1.888F,   2.119F})
        describe(spectra.suitedTo(hertz * ratio), ratio, false);
    for (const float centre : {28.0F, 42.0F, 56.0F, 70.0F, 84.0F, 98.0F})
        *next++ = std::max(0.0F, 2 - std::abs(candidate.midi - centre) / 7);
    *next++ = (candidate.midi - 64) / 20;
    *next++ = 2 * candidate.salience - 1;
    *next++ = height(candidate.level);
    *next++ = (spectra.quick.loudest() - spectra.main.loudest()) / 6;
    assert(next == features.data() + harmonicFeatureCount);
}

} // namespace pitchsail
