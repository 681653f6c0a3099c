#include "core/pitch_models/pitch_model.h"

#include <array>

namespace pitchsail {

std::span<const PitchModel> pitchModels()
{
    const auto keyed = [](std::string_view key, PitchModel model) {
        model.key = key;
        return model;
    };
#define PITCHSAIL_LIST_MODEL(key, describe) keyed(key, describe()),
    static const std::array models{PITCHSAIL_PITCH_MODELS(PITCHSAIL_LIST_MODEL)};
#undef PITCHSAIL_LIST_MODEL
    return models;
}

} // namespace pitchsail
