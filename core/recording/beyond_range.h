#pragma once

#include "core/recording/recording.h"

namespace pitchsail {

/// Looks for a clear tone above C8 or below A0 in some of the frames of a block in which `found` accepts no pitch.
std::vector<Detection> tonesBeyondRange(const Pyramid &sound, int firstFrame, std::span<const Detection> found);

/// Removes the faint pitches that rounding and aliasing make out of such tones.
void dropDistortionOf(std::span<const Detection> tones, std::vector<Detection> &found);

/// Such a tone at about this frame.
std::optional<Hertz> pitchBeyondRange(const Recording &recording, int frame);
/// Such a tone, if the recording has no notes or it fills a tenth of it.
std::optional<Hertz> pitchBeyondRange(const Recording &recording);

} // namespace pitchsail
