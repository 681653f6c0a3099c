#pragma once

#include "ui/figures/axes.h"
#include "ui/figures/catalogue.h"

namespace pitchsail {

QString citationOf(Experiment experiment);
/// Which harmonic or band.
QString seriesNameOf(const Trial &trial);

/// A click loads the stimulus of the trial that it is nearest to, and plays it.
Interaction loadingTrial(const std::function<Trial(QPointF)> &nearest);

} // namespace pitchsail
