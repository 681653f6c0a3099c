#pragma once

#include "ui/export/figure_exporter.h"

namespace pitchsail {

/// What changes over an animation.
struct Motion {
    static constexpr int usualFrames = 75;
    static constexpr int mostFrames = 1500;

    enum class Kind { Turn, Passage, Sweep, Stages, Balance };
    Kind kind = Kind::Turn;
    Parameter parameter;
    /// Empty for the usual number or, in an MP4 of a passage, for real time.
    std::optional<int> frames;
    int framesPerSecond = 25;
    /// The ends of a sweep, where they are not the parameter's usual ones.
    std::optional<std::pair<double, double>> range;
    /// Whether a still figure shows it, as a strip.
    bool isStrip = false;

    static constexpr int usualStills = 4;

    /// "turn", "passage", "stages", "balance", or a parameter's name, with any range as in phase2=0:270.
    QString name() const;
    bool canHaveSound(FileFormat format) const { return kind == Kind::Passage && format == FileFormat::Mp4; }
    bool changesTheSound() const { return kind == Kind::Sweep || kind == Kind::Balance; }
};

/// How long an animation runs, and whether it sounds.
struct MotionTiming {
    int frames = Motion::usualFrames;
    /// The panel whose passage it follows in real time, with the sound.
    std::optional<int> soundingPanel;
    /// Why a passage has no sound in a format that could hold it.
    QString whySilent;
};

/// The first panel of a recording sets the time.
MotionTiming timingOf(FigureExporter &exporter, const FigureRecipe &recipe, const Motion &motion, FileFormat format);

/// The motion of that name, or with no name the one that suits the figure. Throws InputError.
Motion motionNamed(const QString &name, const FigurePanel &panel);

/// A GIF or an MP4. Throws InputError, and Cancelled.
QByteArray animate(FigureExporter &exporter, const FigureRecipe &recipe, const Motion &motion, FileFormat format,
                   const Job &job);

/// For paper: a panel for each of a few moments of the motion, in place of the recipe's one. Throws InputError.
FigureRecipe stripOf(FigureExporter &exporter, const FigureRecipe &recipe, const Motion &motion);

} // namespace pitchsail
