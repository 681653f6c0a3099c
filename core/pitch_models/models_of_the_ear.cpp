#include "core/hearing/correlogram.h"
#include "core/hearing/listener.h"
#include "core/hearing/virtual_pitch.h"
#include "core/pitch_models/pitch_model.h"
#include "core/support/message.h"

namespace pitchsail {

PitchModel periodicityModel()
{
    return {
        .title = forTranslation("Periodicity"),
        .about =
            forTranslation("The delay at which the outputs of the ear's filters, summed, are most like themselves."),
        .hear = [](const HeardSound &sound, const ModelScale &) { return periodicityPitches(correlogramOf(sound)); }};
}

PitchModel virtualModel()
{
    return {
        .title = forTranslation("Terhardt's model"),
        .about = forTranslation("Terhardt's: the subharmonic that the audible partials have most in common."),
        .hear = [](const HeardSound &sound, const ModelScale &) { return terhardtPitches(partialsAtLevel(sound)); }};
}

PitchModel listenerModel()
{
    return {.title = forTranslation("Listener model"),
            .about =
                forTranslation("Our best prediction of what people hear: each filter of the ear votes for a period."),
            .hear = [](const HeardSound &sound, const ModelScale &) { return listenerPitches(sound.samples); }};
}

} // namespace pitchsail
