#include "core/estimators/candidates.h"

#include "core/estimators/harmonic_features.h"

namespace pitchsail {
namespace {

constexpr int mostVoters = 64;
constexpr int votingHarmonics = 12;
constexpr float binsPerSemitone = 8;
constexpr float lowestBinMidi = 19;
constexpr int salienceBins = 91 * 8;

float midiOfHertz(float hertz)
{
    return 69 + 12 * std::log2(hertz / 440);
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
        const float amplitude = std::exp2((spectrum.level(bin) - spectra.main.loudest()) * (1 / 6.0206F));
        const float miss = spectrum.nearestPeak(bin).hertz / wanted - 1;
        const float weight =
            amplitude * std::max(0.0F, 1 - std::abs(miss) / 0.016F) * static_cast<float>(std::min(number, 2));
        power += amplitude * amplitude;
        ownPower += std::abs(miss) * static_cast<float>(number) < 0.06F ? amplitude * amplitude : 0;
        shift += weight * miss;
        total += weight;
    }
    if (total > 0)
        candidate.midi += 17.312F * shift / total;
    candidate.level = spectra.main.loudest() + 10 * std::log10(power + 1e-9F);
    candidate.ownLevel = spectra.main.loudest() + 10 * std::log10(ownPower + 1e-7F);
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
