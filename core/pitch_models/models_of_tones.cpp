#include "core/complex/fundamental.h"
#include "core/complex/rivals.h"
#include "core/pitch_models/pitch_model.h"

namespace pitchsail {

PitchModel vectorModel()
{
    return {.title = forTranslation("Vector addition"),
            .about = forTranslation("Arcela's hypothesis, which often is not what listeners hear."),
            .pitchOf = [](const GeneratedSound &sound, const ModelScale &scale) {
                return computePitchOnly(sound.partials, scale);
            }};
}

PitchModel fundamentalModel()
{
    return {
        .title = forTranslation("Fundamental"),
        .about = forTranslation("The highest frequency of which every tone is a harmonic."),
        .pitchOf = [](const GeneratedSound &sound, const ModelScale &) { return commonFundamental(sound.partials); }};
}

PitchModel autocorrelationModel()
{
    return {.title = forTranslation("Autocorrelation"),
            .about = forTranslation("The delay at which the sound is most like itself."),
            .pitchOf = [](const GeneratedSound &sound, const ModelScale &scale) {
                return autocorrelationPitch(sound.partials, scale.lowestFrequency);
            }};
}

PitchModel templateModel()
{
    return {.title = forTranslation("Harmonic template"),
            .about = forTranslation("The harmonic series that fits the tones best."),
            .pitchOf = [](const GeneratedSound &sound, const ModelScale &scale) {
                return templatePitch(sound.partials, scale.lowestFrequency);
            }};
}

} // namespace pitchsail
