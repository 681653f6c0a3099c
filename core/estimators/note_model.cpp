#include "core/estimators/best_estimator.h"
#include "core/estimators/onset_features.h"

#include <stdexcept>

namespace pitchsail {
namespace {

std::string headerOf(const NoteModel &model)
{
    std::string header = "pitchsail note model " + std::to_string(noteFeatureVersion);
    for (const Network *network : {&model.harmonics, &model.context, &model.onsets, &model.screen}) {
        header += ';';
        for (const Network::Layer &layer : network->layers)
            header += ' ' + std::to_string(layer.inputs);
    }
    return header + '\n';
}

} // namespace

Network NoteModel::untrainedOnsets()
{
    return Network::withWidths(std::array{onsetFeatureCount, 128, 64, 1});
}

std::string NoteModel::bytes() const
{
    return headerOf(*this) + harmonics.bytes() + context.bytes() + onsets.bytes() + screen.bytes();
}

NoteModel NoteModel::fromBytes(std::string_view bytes)
{
    NoteModel model;
    const std::string header = headerOf(model);
    if (!bytes.starts_with(header))
        throw std::runtime_error("the note model's weights were trained on other features; ./run train makes new ones");
    bytes.remove_prefix(header.size());
    for (Network *network : {&model.harmonics, &model.context, &model.onsets, &model.screen})
        network->load(bytes);
    return model;
}

} // namespace pitchsail
