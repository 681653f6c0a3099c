#include "core/sound/generated_sound.h"

#include "core/sound/noise_loop.h"
#include "core/sound/oscillator_bank.h"
#include "core/sound/sound_voice.h"

namespace pitchsail {

bool GeneratedSound::differsBetweenEars() const
{
    for (int index = 0; index < countOf(partials); ++index) {
        if (partials[index].amplitude > 0 && sideOf(index) != EarSide::Both)
            return true;
    }
    return noise && noise->turnedAt;
}

GeneratedSound GeneratedSound::inEar(EarSide side) const
{
    GeneratedSound part = *this;
    for (int index = 0; index < countOf(partials); ++index) {
        if (sideOf(index) != EarSide::Both && sideOf(index) != side)
            part.partials[index].amplitude = 0;
    }
    if (part.noise && side == EarSide::Left)
        part.noise->turnedAt.reset();
    part.sides.clear();
    return part;
}

double GeneratedSound::peak() const
{
    double total = (noise ? noiseCrest * noise->rootMeanSquare : 0) + (pattern ? pattern->amplitude : 0);
    for (const Tone &partial : partials) {
        if (partial.frequency <= highestSynthesised || change.glide < Cents(0))
            total += partial.amplitude;
    }
    return total * (1 + change.modulationDepth);
}

GeneratedSound GeneratedSound::scaled(double factor) const
{
    GeneratedSound result = *this;
    for (Tone &partial : result.partials)
        partial.amplitude *= factor;
    if (result.noise)
        result.noise->rootMeanSquare *= factor;
    if (result.pattern)
        result.pattern->amplitude *= factor;
    return result;
}

Samples renderSound(const GeneratedSound &sound, Seconds duration)
{
    Samples samples(sampleAt(duration));
    SoundVoice(sound).addTo(samples);
    const std::int64_t fade = std::min<std::int64_t>(sampleAt(Seconds(0.01)), std::ssize(samples) / 2);
    for (std::int64_t i = 0; i < fade; ++i) {
        const auto gain =
            static_cast<float>(squared(std::sin(pi / 2 * static_cast<double>(i) / static_cast<double>(fade))));
        samples[i] *= gain;
        samples[samples.size() - 1 - i] *= gain;
    }
    return samples;
}

std::vector<Samples> renderChannels(const GeneratedSound &sound, Seconds duration)
{
    if (!sound.differsBetweenEars())
        return {renderSound(sound, duration)};
    return {renderSound(sound.inEar(EarSide::Left), duration), renderSound(sound.inEar(EarSide::Right), duration)};
}

} // namespace pitchsail
