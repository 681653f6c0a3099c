#include "core/estimators/harmonic_features.h"

#include "core/support/simd.h"

#include <cassert>
#include <cstring>

#define HWY_TARGET_INCLUDE "core/estimators/harmonic_features_simd.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace pitchsail::HWY_NAMESPACE {
namespace {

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

/// Reads features from one spectrum.
struct SpectrumReader {
    const Spectrum &spectrum;
    float floorLevel;

    /// 1 or 0. Multiplying by it is quicker than a branch.
    HWY_INLINE float inRange(float hertz) const { return hertz < spectrum.topHertz() ? 1 : 0; }
    HWY_INLINE float heightOf(float level) const
    {
        return std::max(level - floorLevel, 0.0F) * (2 * loudestHeight / spectrumDecibels) - loudestHeight;
    }
    HWY_INLINE float heightAt(float hertz) const
    {
        return hertz < spectrum.topHertz() ? heightOf(spectrum.level(spectrum.binOf(hertz))) : heightOutOfRange;
    }
    HWY_INLINE HarmonicFeatures::Place placeAt(float hertz) const
    {
        const int bin = spectrum.binOf(hertz);
        return {.height = inRange(hertz) * (heightOf(spectrum.level(bin)) - heightOutOfRange) + heightOutOfRange,
                .contrast = inRange(hertz) * spectrum.contrast(bin) * (1 / contrastDecibelsPerUnit)};
    }
    HWY_INLINE float missAt(float hertz) const
    {
        const float miss =
            (spectrum.nearestPeak(spectrum.binOf(hertz)).hertz - hertz) / (missHertzPerUnit + missSharePerUnit * hertz);
        return inRange(hertz) * std::min(std::max(miss, -largestMiss), largestMiss);
    }
    template <class Series>
    HWY_INLINE void readSeries(float fundamental, Series &series) const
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

void describe(const FrameSpectra &spectra, const Candidate &candidate, std::span<float> features)
{
    const float hertz = candidateHertz(candidate);
    const SpectrumReader main{spectra.main, spectra.main.loudest() - spectrumDecibels};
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

} // namespace
} // namespace pitchsail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace pitchsail {

void describeHarmonics(const FrameSpectra &spectra, const Candidate &candidate, std::span<float> features)
{
    PITCHSAIL_FASTEST(describe)(spectra, candidate, features);
}

} // namespace pitchsail
#endif
