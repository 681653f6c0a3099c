#include "core/audio/oscillator_bank.h"

#include <complex>

namespace pitchsail {
namespace {

constexpr std::size_t sliceLength = 64;
constexpr double glideSamples = 0.012 * workingRate;
/// How far an oscillator may detune, in hertz, while it moves to the phase that the complex asks for.
constexpr double steeringHertz = 1.5;

} // namespace

Complex withinLimit(Complex tones, double limit)
{
    double total = 0;
    for (Tone &tone : tones) {
        if (tone.frequency > highestSynthesised)
            tone = {0, highestSynthesised, tone.phase};
        total += tone.amplitude;
    }
    for (Tone &tone : tones)
        tone.amplitude = total > 0 ? tone.amplitude / total * limit : 0;
    return tones;
}

void OscillatorBank::setTones(const Complex &tones)
{
    Complex scaled = withinLimit(tones, headroom);
    const std::scoped_lock lock(m_mutex);
    m_targets = std::move(scaled);
}

bool OscillatorBank::addTo(std::span<float> buffer)
{
    const Complex targets = [&] {
        const std::scoped_lock lock(m_mutex);
        return m_targets;
    }();
    m_oscillators.resize(std::max(m_oscillators.size(), targets.size()));
    for (std::size_t start = 0; start < buffer.size(); start += sliceLength)
        addSlice(buffer.subspan(start, std::min(sliceLength, buffer.size() - start)), targets);
    return true;
}

void OscillatorBank::addSlice(std::span<float> slice, const Complex &targets)
{
    const auto length = static_cast<double>(slice.size());
    // Every amplitude moves by the same share of its way, so their total stays within the headroom.
    const double share = 1 - std::exp(-length / glideSamples);
    for (std::size_t index = 0; index < m_oscillators.size(); ++index) {
        Oscillator &oscillator = m_oscillators[index];
        const double wantedAmplitude = index < targets.size() ? targets[index].amplitude : 0;
        const bool silent = oscillator.amplitude < 1e-7;
        if (silent && wantedAmplitude == 0)
            continue;
        double steering = 0;
        if (index < targets.size()) {
            const double wantedStep = turn * targets[index].frequency.value() / workingRate;
            const double wantedAngle = wantedStep * static_cast<double>(m_clock) + radians(targets[index].phase);
            if (silent)
                oscillator = {0, wantedStep, wantedAngle};
            oscillator.step += (wantedStep - oscillator.step) * share;
            // Phase runs on through a change of frequency, then is eased back, so the sound has the waveform shown.
            constexpr double limit = turn * steeringHertz / workingRate;
            if (std::abs(wantedStep - oscillator.step) < limit / 4)
                steering =
                    std::clamp(std::remainder(wantedAngle - oscillator.angle, turn) / glideSamples, -limit, limit);
        }
        const double rise = (wantedAmplitude - oscillator.amplitude) * share / length;
        const std::complex<double> rotation = std::polar(1.0, oscillator.step + steering);
        std::complex<double> phasor = std::polar(1.0, oscillator.angle);
        for (float &sample : slice) {
            sample += static_cast<float>(oscillator.amplitude * phasor.imag());
            oscillator.amplitude += rise;
            phasor *= rotation;
        }
        oscillator.angle = std::arg(phasor);
    }
    m_clock += std::ssize(slice);
}

} // namespace pitchsail
