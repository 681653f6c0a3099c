#pragma once

#include "core/support/message.h"
#include "core/support/released_members.h"
#include "core/units/units.h"

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <span>

namespace pitchsail {

/// Sound is analysed, synthesised and played as one channel at this rate.
inline constexpr int workingRate = 44100;
inline constexpr int lowestSampleRate = 4000;
inline constexpr int highestSampleRate = 384000;
inline constexpr int mostChannels = 32;
inline constexpr int mostTracks = 1000;
inline constexpr Seconds longestRecording{4 * 3600};

using Samples = std::vector<float>;

inline std::int64_t sampleAt(Seconds time)
{
    return std::llround(time.value() * workingRate);
}
inline Seconds timeOfSample(std::int64_t sample)
{
    return Seconds(static_cast<double>(sample) / workingRate);
}

struct AudioFormat {
    int sampleRate = workingRate;
    int channels = 1;
    /// What the header promises, if anything. The file may hold less.
    std::optional<Seconds> statedDuration;
    /// Which of the file's sound tracks this is, counted from 1.
    int track = 1;
    int tracks = 1;

    static constexpr auto releasedMembers()
    {
        return std::tuple(&AudioFormat::sampleRate, &AudioFormat::channels, &AudioFormat::statedDuration);
    }
};

/// A stream of decoded sound.
class AudioReader {
public:
    virtual ~AudioReader() = default;
    virtual AudioFormat format() const = 0;
    /// Fills the buffer with interleaved samples and returns the number of frames, which is 0 at the end.
    virtual int read(std::span<float> interleaved) = 0;
    /// After the end: whether the file was cut short or had parts that could not be decoded.
    virtual bool damaged() const { return false; }
    /// After the end: what else was left out. None repeats the file's name.
    virtual std::vector<Message> warnings() const { return {}; }
};

/// Opens a local file by its content. Throws InputError with the cause, which does not repeat the file's name.
std::unique_ptr<AudioReader> openAudio(const std::filesystem::path &path);
/// The same for one sound track, counted from 1. Track 0 is the first that has sound, which openAudio() takes.
std::unique_ptr<AudioReader> openTrack(const std::filesystem::path &path, int track);

/// Reads samples that are already in memory, at the working rate.
std::unique_ptr<AudioReader> openSamples(std::shared_ptr<const Samples> samples);

/// Throws InputError past the longest recording.
void checkDuration(Seconds duration);

} // namespace pitchsail
