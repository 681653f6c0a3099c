#pragma once

#include "core/audio/audio_reader.h"
#include "core/support/job.h"

namespace pitchsail {

enum class AudioFileType { Wav, Flac, Mp3 };

/// The bytes of a mono file at the working rate. WAV and FLAC have 24 bits.
std::string encodeAudio(std::span<const float> samples, AudioFileType type);
/// The same for one channel, or for the left and the right, of one length.
std::string encodeChannels(std::span<const Samples> channels, AudioFileType type);

/// Fills a buffer with a sound's samples from the given one on.
using SampleSupply = std::function<void(std::int64_t first, std::span<float> samples)>;

/// The same for a long sound, which is read a piece at a time.
std::string encodeLongAudio(std::int64_t length, const SampleSupply &read, AudioFileType type, const Job &job);

} // namespace pitchsail
