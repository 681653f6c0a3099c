#include "ui/document/workspaces/stimulus.h"

#include "ui/text/i18n.h"

namespace pitchsail {
namespace {

void requireWithin(const QString &name, double value, double low, double high)
{
    if (!(value >= low && value <= high))
        refuse("%1 must be from %2 to %3, not %4", name, low, high, value);
}

} // namespace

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
    case SoundKind::Huggins:
        return {.noise = Noise{.colour = NoiseColour::LowPass, .edge = Hertz(4000), .seed = seed, .turnedAt = rate}};
    case SoundKind::Tones:
        break;
    }
    return {};
}

void Stimulus::check() const
{
    requireWithin(i18n("The rate in Hz"), rate.value(), 1, 2000);
    requireWithin(i18n("The gain of the echo"), rippleGain, -1, 1);
    requireWithin(i18n("The number of passes"), passes, 0, 128);
    requireWithin(i18n("The depth"), depth, 0, 1);
    requireWithin(i18n("The number of cycles"), cycles, 1, 128);
    requireWithin(i18n("The rise in cents"), rise.value(), -1200, 1200);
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

SoundChange Wavering::change() const
{
    return {.modulationRate = tremoloDepth > 0 ? tremoloRate : Hertz(0),
            .modulationDepth = tremoloDepth,
            .vibratoRate = vibratoDepth > Cents(0) ? vibratoRate : Hertz(0),
            .vibratoDepth = vibratoDepth};
}

void Wavering::check() const
{
    requireWithin(i18n("The rate of the tremolo in Hz"), tremoloRate.value(), 0.1, 2000);
    requireWithin(i18n("The depth of the tremolo"), tremoloDepth, 0, 1);
    requireWithin(i18n("The rate of the vibrato in Hz"), vibratoRate.value(), 0.1, 20);
    requireWithin(i18n("The depth of the vibrato in cents"), vibratoDepth.value(), 0, 1200);
}

} // namespace pitchsail
