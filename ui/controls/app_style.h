#pragma once

#include "ui/session/session.h"

namespace pitchsail {

/// Gives every widget of the application the session's theme and type size, now and whenever they change.
void followAppearance(Session &session, QWidget &window);

/// Makes the whole window so many steps larger or smaller; 0 brings back the usual size. The size is remembered, and
/// presenting has one of its own.
void zoomWindow(Session &session, const QWidget &window, int steps);

/// The size of a step's text while presenting, against the application's type.
double presentedTextScale(const QWidget &widget);

} // namespace pitchsail
