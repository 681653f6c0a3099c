#pragma once

#include "ui/session/session.h"

namespace pitchsail {

/// Lists what the microphone has heard, to be opened, saved elsewhere or deleted.
void showTakes(Session &session, QWidget *parent);

/// Offers to save the take that is only in memory. True if it was saved or given up.
bool offerToSaveTake(Session &session, QWidget *parent);

} // namespace pitchsail
