#pragma once

#include "ui/figures/answer.h"
#include "ui/results/results.h"

namespace pitchsail {

/// The two predictions of pitch, as the state orders them. The listener model's is the latest that there is.
Answer complexAnswer(const State &state, Results &results);

} // namespace pitchsail
