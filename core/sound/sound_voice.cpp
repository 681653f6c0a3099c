#include "core/sound/sound_voice.h"

#include "core/sound/noise_loop.h"
#include "core/sound/oscillator_bank.h"

#include <array>
#include <complex>

namespace pitchsail {
namespace {

constexpr std::size_t sliceLength = 64;
constexpr double glideSamples = 0.012 * workingRate;
/// How far an oscillator may detune, in hertz, while it moves to the phase that the complex asks for.
constexpr double steeringHertz = 1.5;
constexpr double inaudible = 1e-7;

/// All of a noise but its level.
std::optional<Noise> shapeOf(std::optional<Noise> noise)
{
    if (noise)
        noise->rootMeanSquare = 1;
    return noise;
}

double radiansPerSample(Hertz frequency)
{
    return turn * frequency.value() / workingRate;
}

} // namespace

SoundVoice::SoundVoice(const GeneratedSound &sound)
{
    follow(sound);
    // An empty slice with a whole share puts everything at its target, so the first sample is already right.
    addPartials({}, sound, 1);
    addNoise({}, m_target, 1);
    addPatterns({}, sound.pattern, 1);
    modulate({}, sound.change, 1);
}

void SoundVoice::follow(const GeneratedSound &sound)
{
    Target target{.sound = sound, .noiseLoop = m_target.noiseLoop};
    if (shapeOf(sound.noise) != shapeOf(m_target.sound.noise))
        target.noiseLoop = sound.noise ? std::make_shared<Samples>(noiseLoop(*sound.noise)) : nullptr;
    const std::scoped_lock lock(m_mutex);
    m_target = std::move(target);
}

bool SoundVoice::addTo(std::span<float> buffer)
{
    const Target target = [&] {
        const std::scoped_lock lock(m_mutex);
        return m_target;
    }();
    for (std::size_t start = 0; start < buffer.size(); start += sliceLength) {
        std::array<float, sliceLength> samples{};
        const std::span slice(samples.data(), std::min(sliceLength, buffer.size() - start));
        // Every level moves by the same share of its way, so their total stays within the headroom.
        const double share = 1 - std::exp(-static_cast<double>(slice.size()) / glideSamples);
        addPartials(slice, target.sound, share);
        addNoise(slice, target, share);
        addPatterns(slice, target.sound.pattern, share);
        modulate(slice, target.sound.change, share);
        std::ranges::transform(slice, buffer.subspan(start, slice.size()), buffer.subspan(start).begin(), std::plus());
        m_clock += std::ssize(slice);
    }
    return true;
}

void SoundVoice::addPartials(std::span<float> slice, const GeneratedSound &sound, double share)
{
    const bool steady = sound.change.glide == Cents(0) && sound.change.vibratoDepth == Cents(0);
    const Cents glide = sound.change.glide * timeOfSample(std::ssize(slice)).value();
    const double swing = radiansPerSample(sound.change.vibratoRate) * countOf(slice);
    const Cents swung = sound.change.vibratoDepth * std::sin(m_vibratoAngle + swing / 2);
    const double risen = steady ? 1 : ratioOf(m_glided + glide / 2 + swung);
    m_vibratoAngle = steady ? 0 : std::remainder(m_vibratoAngle + swing, turn);
    m_glided = steady ? Cents(0) : m_glided + glide;
    m_oscillators.resize(std::max(m_oscillators.size(), sound.partials.size()));
    for (std::size_t index = 0; index < m_oscillators.size(); ++index) {
        Oscillator &oscillator = m_oscillators[index];
        const bool wanted =
            index < sound.partials.size() && sound.partials[index].frequency * risen <= highestSynthesised;
        const double wantedAmplitude = wanted ? sound.partials[index].amplitude : 0;
        const bool silent = oscillator.amplitude < inaudible;
        if (silent && wantedAmplitude == 0)
            continue;

        double steering = 0;
        if (wanted) {
            const double wantedStep = radiansPerSample(sound.partials[index].frequency * risen);
            const double wantedAngle = wantedStep * static_cast<double>(m_clock) + radians(sound.partials[index].phase);
            if (silent)
                oscillator = {.step = wantedStep, .angle = wantedAngle};
            oscillator.step += (wantedStep - oscillator.step) * (steady ? share : 1);
            // Phase runs on through a change of frequency, then is eased back, so the sound has the waveform shown.
            constexpr double limit = turn * steeringHertz / workingRate;
            if (steady && std::abs(wantedStep - oscillator.step) < limit / 4)
                steering =
                    std::clamp(std::remainder(wantedAngle - oscillator.angle, turn) / glideSamples, -limit, limit);
        }

        const double reached = std::lerp(oscillator.amplitude, wantedAmplitude, share);
        const double rise = (reached - oscillator.amplitude) / std::max(1, countOf(slice));
        const std::complex<double> rotation = std::polar(1.0, oscillator.step + steering);
        std::complex<double> phasor = std::polar(1.0, oscillator.angle);
        for (float &sample : slice) {
            sample += static_cast<float>(oscillator.amplitude * phasor.imag());
            oscillator.amplitude += rise;
            phasor *= rotation;
        }
        oscillator.amplitude = reached;
        oscillator.angle = std::arg(phasor);
    }
}

void SoundVoice::addNoise(std::span<float> slice, const Target &target, double share)
{
    if (target.noiseLoop && std::ranges::count(m_noises, target.noiseLoop, &NoiseSource::loop) == 0)
        m_noises.push_back({.loop = target.noiseLoop});
    for (NoiseSource &source : m_noises) {
        const double wantedGain = source.loop == target.noiseLoop ? target.sound.noise->rootMeanSquare : 0;
        const double from = std::exchange(source.gain, std::lerp(source.gain, wantedGain, share));
        for (int i = 0; i < countOf(slice); ++i)
            slice[i] += static_cast<float>(from + (source.gain - from) * i / countOf(slice))
                        * (*source.loop)[(m_clock + i) % source.loop->size()];
    }
    std::erase_if(m_noises, [&](const NoiseSource &source) {
        return source.loop != target.noiseLoop && source.gain < inaudible;
    });
}

void SoundVoice::addPatterns(std::span<float> slice, const std::optional<TimePattern> &pattern, double share)
{
    const auto isWanted = [&](const PatternSource &source) { return pattern && source.player.kind() == pattern->kind; };
    if (pattern && std::ranges::none_of(m_patterns, isWanted))
        m_patterns.push_back({.player = PatternPlayer(*pattern)});
    for (PatternSource &source : m_patterns) {
        double wantedGain = 0;
        if (pattern && isWanted(source)) {
            source.player.follow(*pattern);
            wantedGain = pattern->amplitude;
        }
        const double from = std::exchange(source.gain, std::lerp(source.gain, wantedGain, share));
        for (int i = 0; i < countOf(slice); ++i)
            slice[i] += static_cast<float>((from + (source.gain - from) * i / countOf(slice)) * source.player.next());
    }
    std::erase_if(m_patterns,
                  [&](const PatternSource &source) { return !isWanted(source) && source.gain < inaudible; });
}

void SoundVoice::modulate(std::span<float> slice, const SoundChange &change, double share)
{
    const double from = std::exchange(m_modulationDepth, std::lerp(m_modulationDepth, change.modulationDepth, share));
    if (std::max(from, m_modulationDepth) < inaudible)
        return;
    for (int i = 0; i < countOf(slice); ++i) {
        const double depth = from + (m_modulationDepth - from) * i / countOf(slice);
        slice[i] *= static_cast<float>(1 + depth * std::sin(m_modulationAngle));
        m_modulationAngle += radiansPerSample(change.modulationRate);
    }
    m_modulationAngle = std::remainder(m_modulationAngle, turn);
}

} // namespace pitchsail
