#include "core/hearing/correlogram.h"

#include "core/hearing/gammatone.h"

#include <algorithm>
#include <numeric>

namespace pitchsail {

Correlogram correlogramOf(const HeardSound &sound)
{
    constexpr Hertz hairCellLimit{1000};
    const std::size_t length =
        std::min<std::size_t>(sound.samples.size(), (sound.isOnlyPartials ? 8192 : 16384) - FilterBank::padding);
    const int lags = std::min(static_cast<int>(sampleAt(Seconds(0.034))), static_cast<int>(length / 2));
    FilterBank bank(tapered(std::span(sound.samples).first(length)));
    const Samples taper = tapered(Samples(length, 1));
    const double taperArea = std::accumulate(taper.begin(), taper.end(), 1e-9);
    RealFft fft(bank.length());
    // The autocorrelation of what is in the transform's input, by way of its power spectrum.
    const auto correlated = [&](Hertz limit) {
        const auto bins = fft.run();
        const auto perBin = static_cast<float>(workingRate / limit.value() / fft.size());
        std::ranges::fill(fft.input(), 0.0F);
        for (int bin = 0; bin < countOf(bins); ++bin) {
            const float place = perBin * static_cast<float>(bin);
            fft.input()[bin] = (bins[bin].real() * bins[bin].real() + bins[bin].imag() * bins[bin].imag())
                               / ((1 + place * place) * (1 + place * place)) / (bin == 0 ? 2.0F : 1.0F);
        }
        std::vector<float> values(lags);
        std::ranges::transform(fft.run().first(lags), values.begin(),
                               [](std::complex<float> sum) { return sum.real(); });
        return values;
    };
    std::ranges::copy(taper, fft.input().begin());
    const std::vector<float> overlap = correlated(Hertz(1e9));
    Correlogram result{.centres = evenPlaces(Hertz(80), Hertz(8000), 60),
                       .summary = {.values = std::vector<float>(lags)}};
    for (const Hertz centre : result.centres) {
        const std::span<float> firing = fft.input();
        std::ranges::transform(bank.output(centre), firing.begin(), [](float value) { return std::max(value, 0.0F); });
        const auto mean = static_cast<float>(std::accumulate(firing.begin(), firing.end(), 0.0) / taperArea);
        for (std::size_t i = 0; i < length; ++i)
            firing[i] -= mean * taper[i];
        LagCurve &channel = result.channels.emplace_back(LagCurve{.values = correlated(hairCellLimit)});
        for (int lag = 0; lag < lags; ++lag) {
            channel.values[lag] /= overlap[lag];
            result.summary.values[lag] += channel.values[lag];
        }
    }
    const float whole = lags > 0 ? std::max(result.summary.values[0], 1e-30F) : 1;
    for (float &value : result.summary.values)
        value /= whole;
    return result;
}

PitchGuesses periodicityPitches(const Correlogram &correlogram)
{
    constexpr double faintest = 0.15;
    PitchGuesses peaks = correlogram.summary.peaks();
    const std::vector<float> &values = correlogram.summary.values;
    const auto dipped =
        static_cast<double>(std::ranges::find_if(values, [](float value) { return value < 0; }) - values.begin());
    std::erase_if(peaks, [&](const PitchGuess &peak) {
        return peak.strength < faintest || peak.pitch.value() * dipped > workingRate;
    });
    for (PitchGuess &peak : peaks)
        peak.strength *= std::exp(-40 / peak.pitch.value());
    return bestOf(peaks);
}

} // namespace pitchsail
