#include "ui/document/workspaces/stimulus.h"

namespace pitchsail {

GeneratedSound Stimulus::sound(int seed) const
{
    const auto patterned = [this](PatternKind pattern) {
        return GeneratedSound{.pattern = TimePattern{.kind = pattern, .rate = rate, .cycles = cycles, .rise = rise}};
    };
    switch (kind) {
    case SoundKind::RippledNoise:
        return {.noise = Noise{.seed = seed,
                               .ripple = {.delay = Seconds(1 / rate.value()), .gain = rippleGain, .passes = passes}}};
    case SoundKind::ModulatedNoise:
        return {.noise = Noise{.seed = seed}, .change = {.modulationRate = rate, .modulationDepth = depth}};
    case SoundKind::Clicks:
        return patterned(PatternKind::Clicks);
    case SoundKind::AlternatingClicks:
        return patterned(PatternKind::AlternatingClicks);
    case SoundKind::ClicksInFours:
        return patterned(PatternKind::ClicksInFours);
    case SoundKind::Pips:
        return patterned(PatternKind::Pips);
    case SoundKind::ShepardSteps:
        return patterned(PatternKind::ShepardSteps);
    case SoundKind::RissetGlide:
        return patterned(PatternKind::RissetGlide);
    case SoundKind::Tones:
        break;
    }
    return {};
}

Noise Masker::over(std::span<const Tone> tones, int seed) const
{
    double power = 0;
    for (const Tone &tone : tones)
        power += squared(tone.amplitude) / 2;
    return {.colour = colour,
            .edge = edge,
            .rootMeanSquare = std::min(std::sqrt(power) * amplitudeRatio(level), largestAmplitude),
            .seed = seed};
}

} // namespace pitchsail
