#pragma once

#include "ui/document/document.h"

namespace pitchsail {

/// One number of a scene's sound, with its name.
struct SceneValue {
    /// How a step asks for it. A released one never changes.
    QString key;
    QString name;
    QString unit;
    std::function<double(const State &)> get;
    std::function<void(State &, double)> set;
    /// What is worth trying, where no solution says.
    double from = 0;
    double to = 1;
    /// For a choice, whose values are places in this list.
    QStringList choices;

    QString textOf(double value) const;
};

std::vector<SceneValue> valuesOf(const State &scene);
SceneValue firstFormantValue();
SceneValue secondFormantValue();

/// The one thing that a step invites its listener to move, in the homework and on the speaker's screen.
struct StepSlider {
    SceneValue value;
    /// In rising order. The scene can take each, and its own value is among them.
    std::vector<double> positions;
};

/// As a prediction if Reveal will show something new. Empty for a step with no question.
QString questionAsPut(const LessonStep &step);

inline constexpr QLatin1String noSlider("none");

std::optional<StepSlider> sliderOf(const LessonStep &step);

} // namespace pitchsail
