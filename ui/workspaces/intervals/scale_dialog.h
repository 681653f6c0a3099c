#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace pitchsail {

/// Lets the user edit the current tuning and the key map as text, and says what is wrong as they type.
void editScale(QWidget *parent, Session &session);

} // namespace pitchsail
