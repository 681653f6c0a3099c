#pragma once

#include "core/estimators/context.h"
#include "core/estimators/estimator.h"
#include "core/estimators/network.h"

namespace pitchsail {

/// Stands for the order and scales of all the features. Weights are saved with it, and refused under any other.
inline constexpr int noteFeatureVersion = 3;

/// A candidate to which the screen gives lower log-odds than this goes no further.
inline constexpr float leastScreenedOdds = -4;

/// The learned stages. The program in training/ makes their weights from sound that it generates.
struct NoteModel {
    Network harmonics = Network::withWidths(std::array{harmonicFeatureCount, 192, 96, summaryWidth, 1});
    Network context = Network::withWidths(std::array{contextFeatureCount, 128, 64, 1});
    Network onsets = untrainedOnsets();
    /// A small forerunner of `harmonics`, which spares it the hopeless candidates.
    Network screen = Network::withWidths(std::array{harmonicFeatureCount, 32, 1});

    static Network untrainedOnsets();
    /// The version and the widths of the layers, and then the weights.
    std::string bytes() const;
    /// Throws std::runtime_error for weights of another version or shape.
    static NoteModel fromBytes(std::string_view bytes);

    static constexpr auto releasedMembers() { return std::tuple(&NoteModel::harmonics, &NoteModel::context); }
};

const NoteModel &builtInNoteModel();

struct FrameLevels;
struct QuickNoteModel;

/// Spectral peaks propose candidates. One network judges each by its harmonics, and a second judges it again
/// knowing what the first made of the other candidates and of the frames around. A third says where notes start.
class BestEstimator : public Estimator {
public:
    explicit BestEstimator(const NoteModel &model);
    std::vector<Detection> estimate(const Pyramid &sound) override;

    /// The first stage, for the sound's frames and contextFrames more at each end.
    std::span<const FrameOpinions> firstOpinions(const Pyramid &sound);

    /// Of the same frames, once that has been called.
    std::span<const FrameLevels> levels() const;

private:
    std::vector<Detection> withOnsets(std::span<const Detection> found);
    void weighFrame(const Pyramid &sound, int frame, const FrameOpinions *previous, FrameOpinions &result);

    std::shared_ptr<QuickNoteModel> m_model;
    FrameSpectra m_spectra;
    std::vector<FrameOpinions> m_frames;
    std::shared_ptr<std::vector<FrameLevels>> m_levels;
    std::vector<float> m_features;
    std::vector<Opinion> m_opinions;
};

} // namespace pitchsail
