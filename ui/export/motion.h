#pragma once

#include "ui/export/figure_exporter.h"

namespace pitchsail {

/// What changes over an animation.
struct Motion {
    enum class Kind { Turn, Passage, Sweep };
    Kind kind = Kind::Turn;
    Parameter parameter;
    int frames = 75;
    int framesPerSecond = 25;

    /// "turn", "passage", or a parameter's name.
    QString name() const;
};

/// The motion of that name, or with no name the one that suits the figure. Throws InputError.
Motion motionNamed(const QString &name, const FigurePanel &panel);

/// A GIF or an MP4. Throws InputError, and Cancelled.
QByteArray animate(FigureExporter &exporter, const FigureRecipe &recipe, const Motion &motion, FileFormat format,
                   const Job &job);

} // namespace pitchsail
