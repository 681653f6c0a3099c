#pragma once

#include "core/audio/audio_reader.h"

namespace pitchsail {

/// Each returns null for a file that it does not recognise.
std::unique_ptr<AudioReader> openWithSndfile(const std::filesystem::path &path);
std::unique_ptr<AudioReader> openWithFfmpeg(const std::filesystem::path &path);

} // namespace pitchsail
