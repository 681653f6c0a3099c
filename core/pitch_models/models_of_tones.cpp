#include "core/complex/fundamental.h"
#include "core/hearing/lag_curve.h"
#include "core/hearing/rival_guesses.h"
#include "core/pitch_models/pitch_model.h"
#include "core/support/message.h"

namespace pitchsail {
namespace {

PitchGuesses certain(std::optional<Hertz> pitch)
{
    return pitch ? PitchGuesses{{.pitch = *pitch, .strength = 1}} : PitchGuesses();
}

/// Measured partials are never exact multiples, so those within 30 dB of the strongest need only be near them.
std::optional<Hertz> measuredFundamental(Complex partials)
{
    if (partials.empty())
        return std::nullopt;
    const Tone loudest = std::ranges::max(partials, {}, &Tone::amplitude);
    std::erase_if(partials,
                  [&](const Tone &tone) { return tone.amplitude < loudest.amplitude * amplitudeRatio(Decibels(-30)); });
    for (int number = 1; loudest.frequency / number > Hertz(20); ++number) {
        const Hertz pitch = loudest.frequency / number;
        if (std::ranges::all_of(partials, [&](const Tone &tone) {
                return std::abs(tone.frequency / pitch - std::max(1.0, std::round(tone.frequency / pitch))) < 0.04;
            }))
            return pitch;
    }
    return std::nullopt;
}

} // namespace

PitchModel vectorModel()
{
    return {.title = forTranslation("Arcela's vectors"),
            .about = forTranslation("Arcela's hypothesis, which often is not what listeners hear."),
            .hear = [](const HeardSound &sound, const ModelScale &scale) {
                Complex tones = sound.partials;
                std::erase_if(tones, [&](const Tone &tone) { return !scale.covers(tone.frequency); });
                return certain(tones.empty() || sound.hasNoSines ? std::nullopt : computePitchOnly(tones, scale));
            }};
}

PitchModel fundamentalModel()
{
    return {.title = forTranslation("Fundamental"),
            .about = forTranslation("The highest frequency of which every tone is a harmonic."),
            .hear = [](const HeardSound &sound, const ModelScale &) {
                return certain(sound.partialsWereGiven ? commonFundamental(sound.partials)
                                                       : measuredFundamental(sound.partials));
            }};
}

PitchModel autocorrelationModel()
{
    return {.title = forTranslation("Autocorrelation"),
            .about = forTranslation("The delay at which the sound is most like itself."),
            .hear = [](const HeardSound &sound, const ModelScale &scale) {
                if (sound.isOnlyPartials)
                    return autocorrelationPitches(sound.partials, scale.lowestFrequency);
                return autocorrelationGuesses(autocorrelationOf(sound, Seconds(1 / scale.lowestFrequency.value())),
                                              sound.partials);
            }};
}

PitchModel templateModel()
{
    return {.title = forTranslation("Harmonic template"),
            .about = forTranslation("The harmonic series that fits the tones best."),
            .hear = [](const HeardSound &sound, const ModelScale &scale) {
                return templatePitches(sound.partials, scale.lowestFrequency);
            }};
}

} // namespace pitchsail
