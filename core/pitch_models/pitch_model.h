#pragma once

#include "core/sound/generated_sound.h"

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
    // A released key never changes.
// clang-format on

struct PitchModel {
    /// Filled in from PITCHSAIL_PITCH_MODELS.
    std::string_view key;
    /// A name and a sentence, both marked with forTranslation().
    std::string_view title;
    std::string_view about;
    /// Empty where the model finds no pitch.
    std::optional<Hertz> (*pitchOf)(const GeneratedSound &, const ModelScale &) = nullptr;
};

#define PITCHSAIL_DECLARE_MODEL(key, describe) PitchModel describe();
PITCHSAIL_PITCH_MODELS(PITCHSAIL_DECLARE_MODEL)
#undef PITCHSAIL_DECLARE_MODEL

/// Arcela's, and then its rivals.
std::span<const PitchModel> pitchModels();

} // namespace pitchsail
