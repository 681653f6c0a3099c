#pragma once

#include "core/sound/voice.h"

#include <QImage>

namespace pitchsail {

// Pictures and sounds as addresses that hold their own bytes.

/// As a PNG with a palette, if it has few colours, and otherwise as a JPEG.
QString addressOfPicture(const QImage &picture);
QString addressOfSound(const std::vector<Samples> &channels);

} // namespace pitchsail
