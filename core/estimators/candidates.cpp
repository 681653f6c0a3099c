#include "core/estimators/candidates.h"

#include "core/estimators/harmonic_features.h"

#include <cassert>
#include <cstring>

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

// The scales of HarmonicFeatures.
constexpr float loudestHeight = 1.5F; // the floor is as far below 0
constexpr float heightOutOfRange = -2;
constexpr float contrastDecibelsPerUnit = 15;
constexpr float missHertzPerUnit = 1.5F;
constexpr float missSharePerUnit = 0.008F; // of the frequency, on top of those hertz
constexpr float largestMiss = 1.5F;
constexpr float registerPeak = 2;
constexpr float registerSemitonesPerUnit = 7;
constexpr float suddennessDecibelsPerUnit = 6;

/// Reads features from one spectrum. Inlining is forced, so that each processor's describeHarmonics has its own copy.
struct SpectrumReader {
    const Spectrum &spectrum;
    float floorLevel;

    /// 1 or 0. Multiplying by it is quicker than a branch.
    [[gnu::always_inline]] float inRange(float hertz) const { return hertz < spectrum.topHertz() ? 1 : 0; }
    [[gnu::always_inline]] float heightOf(float level) const
    {
        return std::max(level - floorLevel, 0.0F) * (2 * loudestHeight / dynamicRange) - loudestHeight;
    }
    [[gnu::always_inline]] float heightAt(float hertz) const
    {
        return hertz < spectrum.topHertz() ? heightOf(spectrum.level(spectrum.binOf(hertz))) : heightOutOfRange;
    }
    [[gnu::always_inline]] HarmonicFeatures::Place placeAt(float hertz) const
    {
        const int bin = spectrum.binOf(hertz);
        return {.height = inRange(hertz) * (heightOf(spectrum.level(bin)) - heightOutOfRange) + heightOutOfRange,
                .contrast = inRange(hertz) * spectrum.contrast(bin) * (1 / contrastDecibelsPerUnit)};
    }
    [[gnu::always_inline]] float missAt(float hertz) const
    {
        const float miss =
            (spectrum.nearestPeak(spectrum.binOf(hertz)).hertz - hertz) / (missHertzPerUnit + missSharePerUnit * hertz);
        return inRange(hertz) * std::min(std::max(miss, -largestMiss), largestMiss);
    }
    template <class Series>
    [[gnu::always_inline]] void readSeries(float fundamental, Series &series) const
    {
        int number = 1;
        for (HarmonicFeatures::PlaceAndMiss &harmonic : series.low) {
            const float hertz = fundamental * static_cast<float>(number++);
            harmonic = {.place = placeAt(hertz), .miss = missAt(hertz)};
        }
        for (HarmonicFeatures::Place &harmonic : series.high)
            harmonic = placeAt(fundamental * static_cast<float>(number++));
    }
};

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
    const SpectrumReader main{spectra.main, spectra.main.loudest() - dynamicRange};
    const SpectrumReader slow{spectra.slow, main.floorLevel};
    const SpectrumReader quick{spectra.quick, main.floorLevel};
    HarmonicFeatures described;
    main.readSeries(hertz, described.main);
    slow.readSeries(hertz, described.slow);
    for (int number = 1; float &height : described.quickHeights)
        height = quick.heightAt(hertz * static_cast<float>(number++));
    for (int i = 0; i < countOf(described.rivals); ++i) {
        const float wanted = hertz * HarmonicFeatures::rivalRatios[i];
        described.rivals[i] = SpectrumReader{spectra.suitedTo(wanted), main.floorLevel}.placeAt(wanted);
    }
    for (int i = 0; i < countOf(described.registers); ++i)
        described.registers[i] = std::max(
            0.0F,
            registerPeak - std::abs(candidate.midi - HarmonicFeatures::registerCentres[i]) / registerSemitonesPerUnit);
    described.pitch = pitchFeature(candidate);
    described.salience = salienceFeature(candidate);
    described.height = main.heightOf(candidate.level);
    described.suddenness = (spectra.quick.loudest() - spectra.main.loudest()) / suddennessDecibelsPerUnit;
    assert(features.size() >= harmonicFeatureCount);
    std::memcpy(features.data(), &described, sizeof described);
}

} // namespace pitchsail
