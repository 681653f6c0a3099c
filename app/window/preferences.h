#pragma once

#include "ui/session/session.h"

namespace pitchsail {

/// How pitches are named and shown. Changes take effect at once, and are remembered.
void showPreferences(Session &session, QWidget &window);

/// Applies the remembered theme, sound settings and notation.
void restorePreferences(Session &session);
/// With none, it follows the desktop.
void chooseTheme(Session &session, std::optional<ThemeName> theme);
void reduceMotion(Session &session, bool reduce);

} // namespace pitchsail
