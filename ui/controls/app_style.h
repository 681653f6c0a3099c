#pragma once

#include "ui/session/session.h"

namespace pitchsail {

/// Gives every widget of the application the session's theme and type size, now and whenever they change.
void followAppearance(Session &session, QWidget &window);

} // namespace pitchsail
