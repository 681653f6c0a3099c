#pragma once

#include "core/complex/sweep.h"
#include "core/estimators/estimator.h"
#include "core/interval/interval_methods.h"

#include <QString>

namespace pitchsail {

// Sentences about results that the window, the figures and the command line share.

QString whyIndefinite(PitchStatus status);
QString nameOf(Parameter parameter);
QString unitOf(Parameter parameter);
QString nameOf(Method method);
QString nameOf(PhaseGroup group);
QString toneLabel(int index);
QString verdictOf(const IntervalReading &reading);
QString damageWarning();

} // namespace pitchsail
