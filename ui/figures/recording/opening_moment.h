#pragma once

#include "ui/document/figure_options.h"
#include "ui/results/results.h"

namespace pitchsail {

/// For a picture of a recording that was told no moment. If no note sounds at the cursor, or it is not
/// in the passage asked for, it moves to a note near the start.
void chooseMoment(FigurePanel &panel, Results &results, bool toldPassage);

} // namespace pitchsail
