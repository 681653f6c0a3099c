#pragma once

#include "core/audio/audio_reader.h"

namespace pitchsail {

enum class AudioFileType { Wav, Flac };

/// The bytes of a 24-bit mono file at the working rate.
std::string encodeAudio(std::span<const float> samples, AudioFileType type);

} // namespace pitchsail
