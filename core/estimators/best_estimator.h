#pragma once

#include "core/estimators/context.h"
#include "core/estimators/estimator.h"
#include "core/estimators/network.h"

namespace pitchsail {

/// The two learned stages. The program in training/ makes their weights from sound that it generates.
struct NoteModel {
    Network harmonics = Network::withWidths(std::array{harmonicFeatureCount, 192, 96, summaryWidth, 1});
    Network context = Network::withWidths(std::array{contextFeatureCount, 128, 64, 1});
};

const NoteModel &builtInNoteModel();

/// Spectral peaks propose candidates. One network judges each by its harmonics, and a second judges it again
/// knowing what the first made of the other candidates and of the frames around.
class BestEstimator : public Estimator {
public:
    explicit BestEstimator(const NoteModel &model) : m_model(model) {}
    std::vector<Detection> estimate(const Pyramid &sound) override;

    /// The first stage, for the sound's frames and contextFrames more at each end.
    std::span<const FrameOpinions> firstOpinions(const Pyramid &sound);

private:
    void weighFrame(const Pyramid &sound, int frame, const FrameOpinions *previous, FrameOpinions &result);

    const NoteModel &m_model;
    FrameSpectra m_spectra;
    std::vector<FrameOpinions> m_frames;
    std::vector<float> m_features;
    Network::Activations m_activations;
};

} // namespace pitchsail
