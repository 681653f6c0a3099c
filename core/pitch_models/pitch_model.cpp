#include "core/pitch_models/pitch_model.h"

#include "core/support/message.h"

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

const PitchModel &pitchModelNamed(std::string_view key)
{
    std::string keys;
    for (const PitchModel &model : pitchModels()) {
        if (model.key == key)
            return model;
        keys.append(keys.empty() ? "" : ", ").append(model.key);
    }
    throw InputError("There is no model of pitch named %1; they are %2", {excerpt(key), keys});
}

} // namespace pitchsail
