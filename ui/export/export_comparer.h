#pragma once

#include "ui/export/figure_exporter.h"

namespace pitchsail {

/// Tells whether another recipe would have made the same file as one that has just been exported.
class ExportComparer {
public:
    /// `done` made that file, and must outlive this.
    ExportComparer(const FigureExporter &done, FigureRecipe recipe, FileFormat format);

    /// False too if the other cannot be made, or needs slow work that the first did not, since that is not done.
    bool makesTheSame(const FigureRecipe &other);

private:
    /// None if it cannot be had without slow work.
    std::optional<QByteArray> appearanceOf(const FigureRecipe &recipe) const;

    const FigureExporter &m_done;
    FigureRecipe m_recipe;
    FileFormat m_format;
    Results::Mode m_mode = Results::Mode::Background;
    std::optional<QByteArray> m_appearance;
};

} // namespace pitchsail
