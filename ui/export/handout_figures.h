#pragma once

#include "ui/document/document.h"
#include "ui/export/figure_exporter.h"

namespace pitchsail {

/// The figures of a scene's panes. One that would only give a hint for the window is named instead of drawn.
struct HandoutFigures {
    std::vector<FigureRecipe> drawn;
    /// A sentence that names the others, if there are any.
    QString leftOut;
    /// For a complex: the predicted pitches that the window gives above them.
    QString headline;
};

/// Throws InputError if a figure cannot be finished, as when its recording has gone.
HandoutFigures handoutFiguresOf(const State &state, const FigureOptions &options, FigureExporter &exporter);

/// As "2. Its title", from 1.
QString stepHeading(int number, const LessonStep &step);

} // namespace pitchsail
