#include "core/complex/fundamental.h"

#include "core/units/ratio.h"

#include <numeric>

namespace pitchsail {
namespace {

std::vector<Hertz> audibleFrequencies(std::span<const Tone> tones)
{
    std::vector<Hertz> frequencies;
    for (const Tone &tone : tones) {
        if (tone.amplitude > 0)
            frequencies.push_back(tone.frequency);
    }
    std::ranges::sort(frequencies);
    return frequencies;
}

} // namespace

std::optional<Hertz> commonFundamental(std::span<const Tone> tones)
{
    constexpr std::int64_t highestHarmonic = 100000;
    const std::vector<Hertz> frequencies = audibleFrequencies(tones);
    if (frequencies.empty())
        return std::nullopt;
    std::int64_t lowestHarmonic = 1;
    for (const Hertz frequency : frequencies) {
        // A large fraction lies near any number, so it has to fit more closely to be believed.
        const double value = frequency / frequencies.front();
        std::optional<Ratio> ratio = simplestRatio(value, 1e-9, 2000);
        if (!ratio)
            ratio = simplestRatio(value, 1e-14, highestHarmonic);
        if (!ratio)
            return std::nullopt;
        lowestHarmonic = std::lcm(lowestHarmonic, ratio->denominator);
        if (static_cast<double>(lowestHarmonic) * value > highestHarmonic)
            return std::nullopt;
    }
    return frequencies.front() / static_cast<double>(lowestHarmonic);
}

TimeWindow displayWindow(std::span<const Tone> tones)
{
    constexpr double mostCycles = 256;
    const std::vector<Hertz> frequencies = audibleFrequencies(tones);
    if (frequencies.empty())
        return {Seconds(0.01), false};
    const std::optional<Hertz> fundamental = commonFundamental(tones);
    if (fundamental && frequencies.back() / *fundamental <= mostCycles)
        return {Seconds(1 / fundamental->value()), true};
    const double cycles = std::clamp(mostCycles * (frequencies.front() / frequencies.back()), 1.0, 8.0);
    return {Seconds(cycles / frequencies.front().value()), false};
}

std::optional<FundamentalComparison> compareWithFundamental(std::span<const Tone> tones, const ComputedPitch &pitch,
                                                            const ModelScale &scale)
{
    const std::optional<Hertz> fundamental = commonFundamental(tones);
    if (!fundamental || !pitch.definite())
        return std::nullopt;
    const Qol place = qolOf(Tone{1, *fundamental, Phase(0)}, scale);
    const Qol &found = pitch.result.qol;
    return FundamentalComparison{*fundamental,
                                 centsBetween(*fundamental, pitch.result.afp.frequency),
                                 place,
                                 found,
                                 std::abs(place.quotient - found.quotient) < 1e-6,
                                 floorInt(place.octaves) == floorInt(found.octaves)};
}

} // namespace pitchsail
