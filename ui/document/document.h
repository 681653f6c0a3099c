#pragma once

#include "ui/document/figure_options.h"

#include <QList>

namespace pitchsail {

/// Holds when a quantity of the state (see ui/lessons/quantities.h) is within a tolerance of a value.
struct Goal {
    QString quantity;
    double value = 0;
    double tolerance = 0;
    friend bool operator==(const Goal &, const Goal &) = default;
};

struct LessonStep {
    QString title;
    QString text;
    /// Asked before `answer` is revealed. Revealing also shows the solution, if there is one.
    QString question;
    QString answer;
    /// Whether the headline and the captions, which could give the answer away, wait for it.
    bool hidesReadings = false;
    /// A challenge is met when every goal holds.
    std::vector<Goal> goals;
    /// The groups of controls to show when presenting. Empty for those open by default.
    QStringList controls;
    State state;
    std::optional<State> solution;
    /// For the speaker alone.
    QString notes;
    /// A slide shows its title, text and picture in place of the workspace.
    bool isSlide = false;
    QString picture;
    /// The key of the value that a student can move in the homework (see ui/wording/step_slider.h), or "none". Empty
    /// for the one that the solution moves.
    QString slider;
    friend bool operator==(const LessonStep &, const LessonStep &) = default;
};

inline constexpr int mostLessonSteps = 200;
inline constexpr int mostNamedFiles = 2000;

/// What a .pitchsail file holds. Presets and lessons are documents too.
struct Document {
    QString title;
    QString note;
    State state;
    QList<LessonStep> steps;
    /// Only in a document carried by an exported figure.
    std::optional<FigureRecipe> figure;
    /// The step that the state belongs to, from 1. Format 1 did not say.
    std::optional<int> currentStep;
    /// Whether that step's answer is on show.
    bool revealed = false;
    /// What each file that it names held when it was saved, by path. See named_files.h.
    std::map<QString, QString> fingerprints;
    /// During a detour: the step's scene as it was left.
    std::optional<State> sceneLeft;
    /// Whether the step is new, and its scene is whatever is on show. It is not saved.
    bool stepFollowsScene = false;

    /// Null if the state belongs to no step.
    const LessonStep *step() const;
    bool hidesReadings() const { return !revealed && !sceneLeft && step() != nullptr && step()->hidesReadings; }
    bool showsSlide() const
    {
        return !sceneLeft && step() != nullptr && step()->isSlide
               && step()->state.view.workspace == state.view.workspace;
    }
    void forEachPath(const std::function<void(QString &)> &visit);
    friend bool operator==(const Document &, const Document &) = default;
};

} // namespace pitchsail
