#include "core/recording/octave_histogram.h"

#include "core/analysis/fft.h"

#include <algorithm>
#include <numeric>

namespace pitchsail {
namespace {

using CentBins = std::array<double, octaveCents>;

void addToBins(CentBins &bins, double cents, double weight)
{
    const int below = floorInt(cents);
    bins[modulo(below, octaveCents)] += weight * (below + 1 - cents);
    bins[modulo(below + 1, octaveCents)] += weight * (cents - below);
}

/// Up to `reach` values on either side of one.
std::span<const double> valuesAround(const std::vector<double> &values, int index, int reach)
{
    const int first = std::max(0, index - reach);
    return std::span(values).subspan(first, std::min(countOf(values), index + reach + 1) - first);
}

double rangeOfValues(std::span<const double> values)
{
    const auto [lowest, highest] = std::ranges::minmax(values);
    return highest - lowest;
}

void addLineToBins(CentBins &bins, const PitchLine &line)
{
    constexpr Seconds halfVibratoCycle{0.08};
    constexpr Cents steadyRange{8};
    constexpr Cents usualDrift{20};
    if (line.size() < 2 || line.back().time - line.front().time < halfVibratoCycle)
        return;
    const Seconds spacing = line[1].time - line[0].time;
    const int reach = ceilInt(halfVibratoCycle / spacing);

    std::vector<double> cents;
    for (const CurvePoint &point : line)
        cents.push_back(absoluteCents(point.pitch).value());
    std::vector<double> centres;
    for (int i = 0; i < countOf(cents); ++i) {
        const std::span cycle = valuesAround(cents, i, reach);
        centres.push_back(std::accumulate(cycle.begin(), cycle.end(), 0.0) / countOf(cycle));
    }
    for (int i = 0; i < countOf(cents); ++i) {
        // A steady pitch is taken as it is, so that the note before or after cannot pull it.
        if (rangeOfValues(valuesAround(cents, i, reach / 2)) < steadyRange.value()) {
            addToBins(bins, cents[i], spacing.value());
            continue;
        }
        const double drift = rangeOfValues(valuesAround(centres, i, reach / 2)) / usualDrift.value();
        addToBins(bins, centres[i], spacing.value() * std::exp(-squared(drift) / 2));
    }
}

CentBins smoothedBins(const CentBins &bins, Cents deviation)
{
    CentBins smooth{};
    const int reach = ceilInt(5 * deviation.value());
    for (int offset = -reach; offset <= reach; ++offset) {
        const double weight = std::exp(-squared(offset / deviation.value()) / 2);
        for (int bin = 0; bin < octaveCents; ++bin)
            smooth[bin] += weight * bins[modulo(bin + offset, octaveCents)];
    }
    if (const double tallest = std::ranges::max(smooth); tallest > 0)
        std::ranges::transform(smooth, smooth.begin(), [&](double height) { return height / tallest; });
    return smooth;
}

/// The lowest height on the way from a bin to a higher one, going up (1) or down (−1).
double valleyBeside(const CentBins &heights, int bin, int direction)
{
    double lowest = heights[bin];
    for (int step = 1; step < octaveCents; ++step) {
        const double height = heights[modulo(bin + direction * step, octaveCents)];
        if (height > heights[bin])
            break;
        lowest = std::min(lowest, height);
    }
    return lowest;
}

std::vector<Cents> peaksOfBins(const CentBins &heights)
{
    // How far a peak must rise above its valleys: as a share of the tallest, and of itself.
    constexpr double leastRise = 0.04;
    constexpr double leastOwnRise = 0.2;
    // Beside a peak this many times as tall, a small one is that note's scoop or its sag.
    constexpr Cents shoulderReach{40};
    constexpr double shoulderRatio = 2;

    std::vector<Cents> peaks;
    for (int bin = 0; bin < octaveCents; ++bin) {
        const auto beside = [&](int offset) { return heights[modulo(bin + offset, octaveCents)]; };
        const double height = heights[bin];
        if (height <= beside(-1) || height < beside(1))
            continue;
        const double rise = height - std::max(valleyBeside(heights, bin, -1), valleyBeside(heights, bin, 1));
        bool shoulder = false;
        for (int offset = 1; offset <= shoulderReach.value(); ++offset)
            shoulder = shoulder || std::max(beside(-offset), beside(offset)) > shoulderRatio * height;
        if (shoulder || rise < std::max(leastRise, leastOwnRise * height))
            continue;
        const Vertex top = vertexOf(static_cast<float>(beside(-1) - height), 0, static_cast<float>(beside(1) - height));
        peaks.push_back(foldedIntoOctave(Cents(bin + static_cast<double>(top.offset))));
    }
    std::ranges::sort(peaks);
    return peaks;
}

/// Narrow for a keyboard, whose peaks are sharp; wide for a voice, each of whose notes would otherwise be a peak.
Cents smoothingFor(const CentBins &bins)
{
    constexpr Cents narrowest{4};
    constexpr Cents widest{20};
    const std::vector<Cents> peaks = peaksOfBins(smoothedBins(bins, Cents(14)));
    if (peaks.empty())
        return widest;
    Cents scatter;
    for (int bin = 0; bin < octaveCents; ++bin)
        scatter = scatter + abs(stepRoundOctave(Cents(bin), peaks[nearestRoundOctave(peaks, Cents(bin))])) * bins[bin];
    return std::clamp(scatter / std::accumulate(bins.begin(), bins.end(), 0.0), narrowest, widest);
}

} // namespace

OctaveHistogram octaveHistogram(std::span<const PitchLine> lines)
{
    CentBins bins{};
    for (const PitchLine &line : lines)
        addLineToBins(bins, line);
    OctaveHistogram histogram;
    histogram.smoothing = smoothingFor(bins);
    histogram.heights = smoothedBins(bins, histogram.smoothing);
    histogram.peaks = peaksOfBins(histogram.heights);
    return histogram;
}

} // namespace pitchsail
