#pragma once

#include "ui/session/session.h"

namespace pitchsail {

/// The devices, the volume and the delay. Changes take effect at once, and are remembered.
void showSoundDialog(Session &session, QWidget &window);

/// Applies what was remembered, without opening any device.
void restoreSoundSettings(SoundSystem &sound);

} // namespace pitchsail
