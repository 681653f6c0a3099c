#pragma once

#include "ui/session/session.h"

namespace pitchsail {

/// Tells the session whether the desktop is dark, now and whenever that changes. It must come before the application
/// is given a palette of its own.
void followDesktopTheme(Session &session);

} // namespace pitchsail
