#include "core/analysis/partials.h"

#include "core/analysis/fft.h"

#include <bit>

namespace pitchsail {
namespace {

/// The four-term Blackman–Harris window at a place from −0.5 to 0.5, with unit area. Its side lobes are 92 dB down.
double blackmanHarris(double place)
{
    return 1
           + (0.48829 * std::cos(turn * place) + 0.14128 * std::cos(2 * turn * place)
              + 0.01168 * std::cos(3 * turn * place))
                 / 0.35875;
}

/// The noise level for each run of `width` bins: a low quantile of the levels around it, which peaks do not lift.
std::vector<float> noiseLevels(const std::vector<float> &levels, int width)
{
    std::vector<float> noise;
    std::vector<float> nearby;
    for (int start = 0; start < countOf(levels); start += width) {
        nearby.assign(levels.begin() + std::max(0, start - width),
                      levels.begin() + std::min(countOf(levels), start + 2 * width));
        const auto quantile = nearby.begin() + std::ssize(nearby) / 3;
        std::ranges::nth_element(nearby, quantile);
        noise.push_back(*quantile);
    }
    return noise;
}

} // namespace

Complex measurePartials(std::span<const float> sound)
{
    const int length = countOf(sound);
    if (length < 16)
        return {};
    RealFft fft(static_cast<int>(std::bit_ceil(sound.size()) * 4));
    const int middle = length / 2;
    for (int i = 0; i < length; ++i) // the middle sample goes first, so that phases refer to it
        fft.input()[modulo(i - middle, fft.size())] =
            static_cast<float>(sound[i] * blackmanHarris(static_cast<double>(i - middle) / length) * 2 / length);
    const std::span<const std::complex<float>> spectrum = fft.run();
    std::vector<float> levels(spectrum.size());
    std::ranges::transform(spectrum, levels.begin(),
                           [](std::complex<float> bin) { return 10 * std::log10(std::norm(bin) + 1e-24F); });

    const int binsPerCycle = fft.size() / length;
    const int lowestBin = 4 * binsPerCycle; // below this lies the lobe of any constant offset
    const int noiseWidth = 48 * binsPerCycle;
    const std::vector<float> noise = noiseLevels(levels, noiseWidth);
    const float faintest = std::max(*std::max_element(levels.begin() + lowestBin, levels.end()) - 70, -140.0F);
    Complex partials;
    for (int bin = lowestBin; bin + 1 < countOf(levels); ++bin) {
        if (levels[bin] <= levels[bin - 1] || levels[bin] < levels[bin + 1]
            || levels[bin] < std::max(faintest, noise[bin / noiseWidth] + 17))
            continue;
        const Vertex vertex = vertexOf(levels[bin - 1], levels[bin], levels[bin + 1]);
        partials.push_back({amplitudeRatio(Decibels(vertex.height)),
                            Hertz((bin + static_cast<double>(vertex.offset)) * workingRate / fft.size()),
                            reduced(phaseFromRadians(std::arg(spectrum[bin]) + pi / 2))});
    }
    return partials;
}

Complex harmonicsAmong(const Complex &partials, Hertz fundamental, int count)
{
    Complex harmonics;
    Hertz spacing = fundamental;
    double loudest = 0;
    for (int number = 1; number <= count; ++number) {
        const Hertz expected = spacing * number;
        const Hertz tolerance = std::min(expected * (number <= 2 ? 0.025 : 0.012), fundamental * 0.2);
        Tone found{0, expected, Phase(0)};
        for (auto partial = std::ranges::lower_bound(partials, expected - tolerance, {}, &Tone::frequency);
             partial != partials.end() && partial->frequency <= expected + tolerance; ++partial) {
            if (partial->amplitude > found.amplitude)
                found = *partial;
        }
        loudest = std::max(loudest, found.amplitude);
        if (found.amplitude > 0.02 * loudest)
            spacing = (spacing + found.frequency / number) / 2;
        harmonics.push_back(found);
    }
    return harmonics;
}

Complex strongest(Complex partials, int count)
{
    std::erase_if(partials, [](const Tone &tone) { return tone.amplitude == 0; });
    std::ranges::sort(partials, std::greater(), &Tone::amplitude);
    partials.resize(std::min(countOf(partials), count));
    std::ranges::sort(partials, {}, &Tone::frequency);
    return partials;
}

} // namespace pitchsail
