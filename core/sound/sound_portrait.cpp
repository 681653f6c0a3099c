#include "core/sound/sound_portrait.h"

#include "core/analysis/fft.h"
#include "core/sound/sound_voice.h"

namespace pitchsail {

SoundPortrait portraitOf(const GeneratedSound &sound, Seconds duration)
{
    constexpr int length = SoundPortrait::fftLength;
    SoundPortrait portrait{.samples = Samples(std::max<std::int64_t>(sampleAt(duration), length))};
    SoundVoice(sound.atFullLevel()).addTo(portrait.samples);
    ComplexFft fft(length);
    std::vector<double> powers(length / 2, 1e-30);
    for (int start = 0;
         start + length
         <= (sound.pattern && sound.pattern->kind >= PatternKind::ShepardSteps ? length : countOf(portrait.samples));
         start += length / 2) {
        for (int i = 0; i < length; ++i)
            fft.input()[i] = portrait.samples[start + i] * static_cast<float>(squared(std::sin(pi * i / length)));
        const auto bins = fft.run();
        for (std::size_t bin = 0; bin < powers.size(); ++bin)
            powers[bin] += std::norm(bins[bin]);
    }
    const double strongest = std::ranges::max(powers);
    for (const double power : powers)
        portrait.levels.push_back(decibelsOf(std::sqrt(power / strongest)));
    return portrait;
}

} // namespace pitchsail
