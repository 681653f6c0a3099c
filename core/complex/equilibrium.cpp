#include "core/complex/equilibrium.h"

namespace pitchsail {

Equilibrium equilibriumOf(const Tone &x, const Tone &y)
{
    Equilibrium result;
    result.ratio = harmonicNumbers(x.frequency, y.frequency);
    result.amplitudeRatio = x.amplitude / y.amplitude;
    result.balancedRatio = squared(y.frequency / x.frequency);
    const double excess = result.amplitudeRatio / result.balancedRatio - 1;
    if (std::abs(excess) > 1e-6)
        result.state = excess > 0 ? EquilibriumState::Low : EquilibriumState::High;
    const auto inCosinePhase = [](const Tone &tone) { return abs(reduced(tone.phase) - Phase(90)) < Phase(1e-6); };
    result.entire = result.state == EquilibriumState::Equilibrium && inCosinePhase(x) && inCosinePhase(y);

    const double lowerCycles = result.ratio ? result.ratio->m : 4;
    const double upperCycles = result.ratio ? result.ratio->n : lowerCycles * (y.frequency / x.frequency);
    result.duration = Seconds(lowerCycles / x.frequency.value());
    result.waveform = {{x.amplitude, lowerCycles, radians(x.phase)}, {y.amplitude, upperCycles, radians(y.phase)}};
    for (const Crossing &crossing : zeroCrossings(result.waveform.derivative())) {
        if (!crossing.rising)
            result.peakAngles.push_back(crossing.angle);
    }
    return result;
}

Complex balanced(Complex tones, bool entire)
{
    if (tones.empty())
        return tones;
    const Tone lowest =
        std::ranges::min(tones, {}, [](const Tone &t) { return std::pair(t.amplitude == 0, t.frequency); });
    for (Tone &tone : tones) {
        tone.amplitude = lowest.amplitude * squared(lowest.frequency / tone.frequency);
        if (entire)
            tone.phase = Phase(90);
    }
    return tones;
}

} // namespace pitchsail
