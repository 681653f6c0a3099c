#pragma once

#include "core/recording/analyse.h"

namespace pitchsail {

/// A recording of one note, and which note it is.
struct LabelledNote {
    std::filesystem::path path;
    Note label;
    std::string instrument;
    int row = 0; ///< in the index, for messages
    std::string technique;

    /// Whether it is of a kind that Goodman et al. leave out of Table 6's second row: pizzicato, or the tuba.
    bool isOutlier() const;

    static constexpr auto releasedMembers()
    {
        return std::tuple(&LabelledNote::path, &LabelledNote::label, &LabelledNote::instrument, &LabelledNote::row);
    }
};

struct Accuracy {
    int total = 0;
    int right = 0;
    int rightChroma = 0;

    /// Whether it counts some of the notes of a whole, but not all.
    bool isPartOf(const Accuracy &whole) const { return total > 0 && total < whole.total; }
    double share() const { return total > 0 ? static_cast<double>(right) / total : 0; }
    double chromaShare() const { return total > 0 ? static_cast<double>(rightChroma) / total : 0; }
};

/// Goodman et al., Table 6, Table B1 and Figure 25, for any labelled set. No answer counts as wrong.
struct Evaluation {
    struct Outcome {
        LabelledNote note;
        std::optional<Note> answer;
    };
    struct Failure {
        LabelledNote note;
        Message cause;
    };
    std::vector<Outcome> outcomes;
    /// Files that could not be read. They count neither way.
    std::vector<Failure> failures;

    std::vector<std::string> instruments() const;
    /// For one instrument, or for all.
    Accuracy accuracy(const std::optional<std::string> &instrument = {}) const;
    Accuracy accuracyWithoutOutliers() const;
};

struct SingleNote {
    std::optional<Hertz> pitch;
    bool damaged = false;
    std::vector<Message> warnings;
    int track = 1;
    /// Where there is no pitch because the tone lies above C8 or below A0: roughly where.
    std::optional<Hertz> beyondRange;
    /// What was left out as hum.
    std::optional<MainsHum> hum;

    static constexpr auto releasedMembers() { return std::tuple(&SingleNote::pitch, &SingleNote::damaged); }
};

/// The one pitch of a recording of one note. Throws InputError for a file that cannot be read.
/// Where the paper's methods find no whole shape above the threshold, they take the heaviest in the clearest frame.
SingleNote analyseSingleNote(const AudioSource &source, Method method, const Job &job = {});

/// The same, with the method, voices and shape threshold of these settings.
SingleNote analyseSingleNoteWith(const AudioSource &source, AnalysisSettings settings, const Job &job = {});

Evaluation evaluate(const std::vector<LabelledNote> &notes, Method method, const Job &job = {});
Evaluation evaluateWith(const std::vector<LabelledNote> &notes, const AnalysisSettings &settings, const Job &job = {});

} // namespace pitchsail
