#include "core/recording/spectrogram.h"

#include <bit>
#include <numeric>

namespace pitchsail {
namespace {

/// After Harris (1978). The phase is 0 at the middle of the window, and ±π at its ends.
double windowWeight(WindowShape shape, double phase)
{
    switch (shape) {
    case WindowShape::Hann:
        return 0.5 + 0.5 * std::cos(phase);
    case WindowShape::Hamming:
        return 0.54 + 0.46 * std::cos(phase);
    case WindowShape::Blackman:
        return 0.42 + 0.5 * std::cos(phase) + 0.08 * std::cos(2 * phase);
    case WindowShape::Rectangular:
        break;
    }
    return 1;
}

std::vector<float> windowWeights(const SpectrumWindow &window)
{
    std::vector<float> weights(std::max<std::int64_t>(sampleAt(window.length), 2));
    for (int i = 0; i < countOf(weights); ++i)
        weights[i] = static_cast<float>(windowWeight(window.shape, turn * ((i + 0.5) / countOf(weights) - 0.5)));
    const auto scale = static_cast<float>(2 / std::accumulate(weights.begin(), weights.end(), 0.0));
    for (float &weight : weights)
        weight *= scale;
    return weights;
}

} // namespace

float AmplitudeSpectrum::peakBetween(Hertz low, Hertz high) const
{
    const int last = countOf(amplitudes) - 1;
    const int from = std::max(0, ceilInt(low / step));
    const int to = std::min(last, floorInt(high / step));
    if (from <= to)
        return *std::max_element(amplitudes.begin() + from, amplitudes.begin() + to + 1);
    const double middle = (low / step + high / step) / 2;
    const int below = floorInt(middle);
    return below < 0 || below >= last
               ? 0
               : std::lerp(amplitudes[below], amplitudes[below + 1], static_cast<float>(middle - below));
}

SpectrumMeter::SpectrumMeter(const SpectrumWindow &window, int padding)
    : m_weights(windowWeights(window)), m_fft(static_cast<int>(std::bit_ceil(m_weights.size() * padding)))
{
}

AmplitudeSpectrum SpectrumMeter::measure(const Recording &recording, std::int64_t centre, Hertz top)
{
    const std::span<float> sound = m_fft.input().first(m_weights.size());
    recording.readSound(centre - std::ssize(sound) / 2, sound);
    std::ranges::transform(sound, m_weights, sound.begin(), std::multiplies());
    const std::span<const std::complex<float>> bins = m_fft.run();
    AmplitudeSpectrum spectrum{.step = Hertz(1.0 * workingRate / m_fft.size())};
    spectrum.amplitudes.resize(std::min(countOf(bins), ceilInt(top / spectrum.step) + 1));
    std::ranges::transform(
        bins.first(spectrum.amplitudes.size()), spectrum.amplitudes.begin(),
        [](std::complex<float> bin) { return std::sqrt(squared(bin.real()) + squared(bin.imag())); });
    return spectrum;
}

void Spectrogram::cover(const Recording &recording, Seconds from, Seconds to)
{
    const std::int64_t first = sampleAt(from) / plan.hop;
    const std::int64_t last = sampleAt(to) / plan.hop + 1;
    std::erase_if(columns, [=](const auto &column) { return column.first < first || column.first > last; });
    std::optional<SpectrumMeter> meter;
    for (std::int64_t column = first; column <= last; ++column) {
        if (columns.contains(column))
            continue;
        if (!meter)
            meter.emplace(plan.window, 2);
        const AmplitudeSpectrum spectrum = meter->measure(recording, column * plan.hop, plan.edges.back());
        std::vector<float> levels(plan.edges.size() - 1);
        for (int row = 0; row < countOf(levels); ++row)
            levels[row] = 20 * std::log10(std::max(spectrum.peakBetween(plan.edges[row], plan.edges[row + 1]), 1e-10F));
        columns[column] = std::move(levels);
    }
}

} // namespace pitchsail
