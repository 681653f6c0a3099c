#pragma once

#include "core/hearing/heard_sound.h"

#include <string_view>

namespace pitchsail {

// Every model of the pitch of a sound, in the order shown: its key, and the function that describes it.
// Adding one takes a line here.
// clang-format off
#define PITCHSAIL_PITCH_MODELS(X) \
    X("vector", vectorModel) \
    X("fundamental", fundamentalModel) \
    X("autocorrelation", autocorrelationModel) \
    X("template", templateModel) \
    X("periodicity", periodicityModel) \
    X("virtual", virtualModel) \
    X("listener", listenerModel) \
    // A released key never changes.
// clang-format on

struct PitchModel {
    /// Filled in from PITCHSAIL_PITCH_MODELS.
    std::string_view key;
    /// A name and a sentence, both marked with forTranslation().
    std::string_view title;
    std::string_view about;
    PitchGuesses (*hear)(const HeardSound &, const ModelScale &) = nullptr;
};

#define PITCHSAIL_DECLARE_MODEL(key, describe) PitchModel describe();
PITCHSAIL_PITCH_MODELS(PITCHSAIL_DECLARE_MODEL)
#undef PITCHSAIL_DECLARE_MODEL

/// Arcela's, and then its rivals.
std::span<const PitchModel> pitchModels();
/// Throws InputError if there is none.
const PitchModel &pitchModelNamed(std::string_view key);

} // namespace pitchsail
