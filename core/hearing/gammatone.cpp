#include "core/hearing/gammatone.h"

#include <algorithm>
#include <bit>

namespace pitchsail {
namespace {

Hertz decayRateAt(Hertz centre)
{
    return erbAt(centre) * 1.019;
}

} // namespace

std::complex<float> gammatoneResponse(Hertz centre, Hertz frequency)
{
    // (1 + ix)^−4
    const auto x = static_cast<float>((frequency - centre) / decayRateAt(centre));
    const float size = 1 / ((1 + x * x) * (1 + x * x));
    const float real = (1 - x * x) * size;
    const float imaginary = -2 * x * size;
    return {real * real - imaginary * imaginary, 2 * real * imaginary};
}

FilterBank::FilterBank(std::span<const float> sound) : m_length(static_cast<int>(std::bit_ceil(sound.size() + padding)))
{
    RealFft fft(m_length);
    std::ranges::transform(sound, fft.input().begin(),
                           [this](float sample) { return 2 * sample / static_cast<float>(m_length); });
    const auto bins = fft.run();
    m_spectrum.assign(bins.begin(), bins.end());
    m_spectrum[0] = 0;
}

ComplexFft &FilterBank::transformOf(int size)
{
    return m_transforms.try_emplace(size, size).first->second;
}

Phasors FilterBank::inverse(const Phasors &bins)
{
    ComplexFft &fft = transformOf(countOf(bins));
    std::ranges::copy(bins, fft.input().begin());
    const auto backwards = fft.run();
    Phasors signal(backwards.begin(), backwards.end());
    std::reverse(signal.begin() + 1, signal.end());
    return signal;
}

Samples FilterBank::output(Hertz centre)
{
    Phasors bins(m_length);
    for (int bin = 0; bin < countOf(m_spectrum); ++bin)
        bins[bin] = m_spectrum[bin] * gammatoneResponse(centre, frequencyOf(bin));
    Samples samples(m_length);
    std::ranges::transform(inverse(bins), samples.begin(), [](std::complex<float> value) { return value.real(); });
    return samples;
}

BandSignal FilterBank::band(Hertz centre)
{
    const int reach = ceilInt(decayRateAt(centre) * 5 / frequencyOf(1)); // the response is 57 dB down there
    const int size = static_cast<int>(std::bit_ceil(2U * reach + 1));
    const int middle = nearestInt(centre / frequencyOf(1));
    Phasors bins(size);
    for (int bin = std::max(middle - reach, 0); bin <= std::min(middle + reach, countOf(m_spectrum) - 1); ++bin)
        bins[(bin - middle + size) & (size - 1)] = m_spectrum[bin] * gammatoneResponse(centre, frequencyOf(bin));
    return {.carrier = frequencyOf(middle), .step = timeOfSample(m_length) / size, .samples = inverse(bins)};
}

Phasors FilterBank::autocorrelation(const Phasors &signal)
{
    ComplexFft &fft = transformOf(countOf(signal));
    std::ranges::copy(signal, fft.input().begin());
    const auto scale = static_cast<float>(1 / squared(countOf(signal)));
    Phasors powers(signal.size());
    std::ranges::transform(fft.run(), powers.begin(), [scale](std::complex<float> bin) {
        return (bin.real() * bin.real() + bin.imag() * bin.imag()) * scale;
    });
    return inverse(powers);
}

} // namespace pitchsail
