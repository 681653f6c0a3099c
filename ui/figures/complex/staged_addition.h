#pragma once

#include "ui/figures/figure.h"

namespace pitchsail {

/// A tone or a sum, as an arrow from black.
struct ColourArrow {
    /// As it is drawn: its value is divided by the drawing's scale.
    Hsv colour;
    /// What it stands for at this stage.
    Tone tone;
    /// Its place in the complex, or Addition::runningSum.
    int index = Addition::runningSum;
    QString name;
    bool isSum = false;
};

/// The tones at some point of their additions, which may lie between two stages.
struct StagedAddition {
    explicit StagedAddition(const ComplexInput &input);

    int additions = 0;
    double stagesDone = 0;
    /// Null where there is nothing to add, or the answer is hidden.
    const Addition *step = nullptr;
    /// Within that addition, from 0 to 4.
    double stage = 0;
    /// Every loudness is divided by this.
    double scale = 1;

    /// The two that are being added, or the one tone.
    std::vector<ColourArrow> pair;
    std::vector<ColourArrow> others;
    /// Where the sum ends before ξ shrinks it, and as it is now. Both are empty until it begins to grow.
    std::optional<Hsv> plainSum;
    std::optional<ColourArrow> sum;

    /// How far each stage has got, from 0 to 1.
    double lowered() const { return std::clamp(std::min(stage, stagesInAddition - stage), 0.0, 1.0); }
    double added() const { return std::clamp(stage - 1, 0.0, 1.0); }
    double shrunk() const { return std::clamp(stage - 2, 0.0, 1.0); }
};

/// The stages still to do, and how far the scene is unrolled.
std::vector<double> glidingValuesOfCube(const State &state, Results &results);

/// The hue of a frequency, in any octave.
double hueOf(Hertz frequency, const ModelScale &scale);

/// Changes a tone's frequency to that of a hue, and keeps its loudness. Past 360° it goes on into the next octave.
void turnToHue(ComplexState &complex, int index, const Tone &held, double hue, double fineness);

} // namespace pitchsail
