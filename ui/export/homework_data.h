#pragma once

#include "ui/export/handout_figures.h"

#include <QJsonObject>

namespace pitchsail {

/// All that the page's script needs, as assets/web/parts.js describes it. `stills` has each step's figures as they
/// are on the page. The sliders share so many bytes between them.
QJsonObject homeworkData(const Document &lesson, const std::vector<std::vector<FigureRecipe>> &stills, qsizetype room,
                         FigureExporter &exporter, const Job &job);

} // namespace pitchsail
