#include "core/hearing/audibility.h"

#include "core/analysis/fft.h"
#include "core/hearing/ear_scale.h"
#include "core/hearing/virtual_pitch.h"
#include "core/sound/oscillator_bank.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace pitchsail {

namespace {

/// A partial is lost this far under what the others excite at its place.
constexpr Decibels maskedByNeighbours{15};

/// Glasberg and Moore's rounded exponential, as a weight of power.
double filterWeight(Hertz centre, Hertz frequency)
{
    const double out = 4 * (abs(frequency - centre) / erbAt(centre));
    return (1 + out) * std::exp(-out);
}

Complex withSidebands(const Complex &tones, const SoundChange &change)
{
    Complex all = tones;
    for (const Tone &tone : tones) {
        for (const double side : {-1.0, 1.0})
            all.push_back({.amplitude = tone.amplitude * change.modulationDepth / 2,
                           .frequency = abs(tone.frequency + change.modulationRate * side)});
    }
    return all;
}

/// Those at one frequency in one ear are one partial.
std::vector<std::pair<Tone, EarSide>> tonesInSamples(const HeardSound &sound)
{
    const GeneratedSound source = sound.source.atFullLevel();
    const Complex given = sound.partialsWereGiven ? withSidebands(source.partials, source.change) : sound.partials;
    const int count = countOf(sound.partials);
    std::vector<std::pair<Tone, EarSide>> tones;
    for (int index = 0; index < countOf(given); ++index) {
        const Tone &tone = given[index];
        const EarSide side = source.sideOf(index < count ? index : (index - count) / 2);
        const auto same = std::ranges::find_if(tones, [&](const auto &other) {
            return other.second == side && abs(other.first.frequency - tone.frequency) < Hertz(0.001);
        });
        if (same != tones.end()) {
            const std::complex<double> sum = std::polar(same->first.amplitude, radians(same->first.phase))
                                             + std::polar(tone.amplitude, radians(tone.phase));
            same->first = {std::abs(sum), tone.frequency, phaseFromRadians(std::arg(sum))};
        } else if (tone.frequency >= Hertz(1) && tone.frequency <= highestSynthesised) {
            tones.emplace_back(tone, side);
        }
    }
    std::erase_if(tones, [](const auto &tone) { return tone.first.amplitude < 1e-9; });
    std::ranges::sort(tones, {}, [](const auto &tone) { return tone.first.frequency; });
    return tones;
}

} // namespace

NoiseFloor::NoiseFloor(std::span<const float> sound)
{
    if (sound.size() < 256)
        return;
    RealFft fft(static_cast<int>(std::bit_ceil(sound.size())));
    // Hann's window squared, whose leakage dies away fast enough to see between the partials.
    double windowPower = 0;
    for (std::size_t i = 0; i < sound.size(); ++i) {
        const double weight =
            squared(squared(std::sin(pi * static_cast<double>(i) / static_cast<double>(sound.size()))));
        fft.input()[i] = static_cast<float>(sound[i] * weight);
        windowPower += squared(weight);
    }
    m_binWidth = Hertz(1.0 * workingRate / fft.size());
    for (const std::complex<float> bin : fft.run())
        m_power.push_back(static_cast<float>(4 * std::norm(bin) / windowPower / fft.size()));

    // A quarter of the bins of noise lie under this share of their mean, and peaks hardly move that quarter.
    constexpr float lowerQuartile = 0.2877F;
    constexpr int step = 12;
    m_floor.resize(m_power.size());
    std::vector<float> nearby;
    for (int start = 0; start < countOf(m_power); start += step) {
        nearby.assign(m_power.begin() + std::max(0, start - 2 * step),
                      m_power.begin() + std::min(countOf(m_power), start + 3 * step));
        const auto quartile = nearby.begin() + std::ssize(nearby) / 4;
        std::ranges::nth_element(nearby, quartile);
        std::fill_n(m_floor.begin() + start, std::min(step, countOf(m_power) - start), *quartile / lowerQuartile);
    }
}

double NoiseFloor::amplitudeAt(Hertz frequency) const
{
    const Hertz reach = erbAt(frequency) * 3;
    const int last = std::min(floorInt((frequency + reach) / m_binWidth), countOf(m_floor) - 1);
    double power = 0;
    for (int bin = std::max(0, ceilInt((frequency - reach) / m_binWidth)); bin <= last; ++bin)
        power += m_floor[bin] * filterWeight(frequency, m_binWidth * bin);
    return std::sqrt(power);
}

std::optional<Hertz> NoiseFloor::edgePitch() const
{
    constexpr double inside = 0.035; // Hartmann and others (2019) found 2 to 5%
    if (m_floor.empty())
        return std::nullopt;
    const auto meanBetween = [&](Hertz from, Hertz to) {
        const auto first = m_floor.begin() + nearestInt(from / m_binWidth);
        const auto end = m_floor.begin() + nearestInt(to / m_binWidth) + 1;
        return std::accumulate(first, end, 0.0) / static_cast<double>(end - first);
    };
    const float level = std::ranges::max(m_floor);
    const auto isNoise = [&](float power) { return power > level / 100; };
    const Hertz lowest = m_binWidth * static_cast<double>(std::ranges::find_if(m_power, isNoise) - m_power.begin());
    const Hertz highest =
        m_binWidth
        * static_cast<double>(m_power.rend() - std::ranges::find_if(m_power.rbegin(), m_power.rend(), isNoise) - 1);
    for (const auto &[edge, inwards] : {std::pair(highest, -1.0), std::pair(lowest, 1.0)}) {
        if (edge < Hertz(100) || edge > Hertz(3500))
            continue;
        const auto [from, to] = std::minmax({edge * (1 + inwards * 0.02), edge * (1 + inwards * 0.25)});
        if (meanBetween(from, to) > level / 20)
            return edge * (1 + inwards * inside);
    }
    return std::nullopt;
}

Decibels Audibility::thresholdAt(Hertz frequency) const
{
    return std::max(thresholdInQuiet(frequency), fullScale + decibelsOf(noise.amplitudeAt(frequency) + 1e-12));
}

Audibility audibilityOf(const HeardSound &sound)
{
    const std::vector<std::pair<Tone, EarSide>> tones = tonesInSamples(sound);
    Audibility found;
    if (!sound.partialsWereGiven || sound.source.noise)
        found.noise = NoiseFloor(sound.samples);
    double loudest = 1e-9;
    for (const auto &[tone, side] : tones)
        loudest = std::max(loudest, tone.amplitude);
    for (const Hertz place : evenPlaces(Hertz(50), Hertz(15000), 40))
        loudest = std::max(loudest, found.noise.amplitudeAt(place));
    found.fullScale = sound.level - decibelsOf(loudest);
    if (sound.hasNoSines)
        return found;
    for (const auto &[tone, side] : tones) {
        double others = 1e-30;
        for (const auto &[other, itsSide] : tones) {
            if (&other != &tone && (side == itsSide || side == EarSide::Both || itsSide == EarSide::Both))
                others += squared(other.amplitude) * filterWeight(tone.frequency, other.frequency);
        }
        const Decibels level = found.fullScale + decibelsOf(tone.amplitude);
        const Decibels sensation = level - found.thresholdAt(tone.frequency);
        found.partials.push_back(
            {.frequency = tone.frequency,
             .level = level,
             .sensation = sensation,
             .isMasked = sensation < Decibels(0) || decibelsOf(std::sqrt(others) / tone.amplitude) > maskedByNeighbours,
             .side = side});
    }
    return found;
}

} // namespace pitchsail
