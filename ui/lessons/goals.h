#pragma once

#include "ui/lessons/quantities.h"

namespace pitchsail {

/// One line for each quantity, such as "The notes at the cursor: C4 E4".
QString goalsText(const std::vector<Goal> &goals, const Notation &notation);

/// From text such as "2" or "± 0,5 Hz". Throws InputError.
double toleranceFrom(const QString &typed, const QString &quantity);

/// Goals that a state meets, on the quantities of `goals` and on `added`, if that is not null. Those on a quantity
/// that already hold stay as they are; the others take its present values and keep their tolerance.
/// Throws InputError if a quantity has no value.
std::vector<Goal> goalsSolvedBy(const State &state, Results &results, const std::vector<Goal> &goals,
                                const LessonQuantity *added);

} // namespace pitchsail
