#include "core/audio/audio_reader.h"

#include "core/audio/decoders.h"
#include "core/support/number_text.h"

#include <algorithm>
#include <fstream>

namespace pitchsail {
namespace {

class SampleReader : public AudioReader {
public:
    explicit SampleReader(std::shared_ptr<const Samples> samples) : m_samples(std::move(samples)) {}
    AudioFormat format() const override { return {workingRate, 1, timeOfSample(std::ssize(*m_samples))}; }
    int read(std::span<float> interleaved) override
    {
        const std::int64_t count = std::min(std::ssize(interleaved), std::ssize(*m_samples) - m_position);
        std::copy_n(m_samples->begin() + m_position, count, interleaved.begin());
        m_position += count;
        return static_cast<int>(count);
    }

private:
    std::shared_ptr<const Samples> m_samples;
    std::ptrdiff_t m_position = 0;
};

void checkReadable(const std::filesystem::path &path)
{
    std::error_code error;
    const std::filesystem::file_status status = std::filesystem::status(path, error);
    if (status.type() == std::filesystem::file_type::not_found)
        throw InputError("there is no such file");
    if (std::filesystem::is_directory(status))
        throw InputError("it is a folder, not a file");
    if (!error && !std::filesystem::is_regular_file(status))
        throw InputError("it is not an ordinary file");
    std::ifstream file(path, std::ios::binary);
    if (!file)
        throw InputError("there is no permission to read it");
    if (file.peek() == std::ifstream::traits_type::eof())
        throw InputError("the file is empty");
}

/// Above the dither of a silent 16-bit track.
constexpr float faintestSound = 3e-4F;

/// Reads no further than the first sound.
float peakUpToSound(AudioReader &reader)
{
    const int channels = reader.format().channels;
    Samples some(4096 * static_cast<std::size_t>(channels));
    float peak = 0;
    for (int frames = 1; frames > 0 && peak < faintestSound;) {
        frames = reader.read(some);
        for (const float sample : std::span(some).first(static_cast<std::size_t>(frames) * channels))
            peak = std::max(peak, std::abs(sample));
    }
    return peak;
}

/// If none has sound, the least faint.
int firstTrackWithSound(const std::filesystem::path &path, int tracks)
{
    int best = 1;
    float bestPeak = -1;
    for (int track = 1; track <= tracks && bestPeak < faintestSound; ++track) {
        try {
            if (const float peak = peakUpToSound(*openParts(path, track, false)); peak > bestPeak) {
                best = track;
                bestPeak = peak;
            }
        } catch (const InputError &) {
            continue;
        }
    }
    return best;
}

} // namespace

void checkTrack(int track, int tracks)
{
    if (track < 1 || track > tracks)
        throw InputError("it has no sound track %1, only %2", {std::to_string(track), std::to_string(tracks)});
}

void checkFormat(const AudioFormat &format)
{
    if (format.sampleRate < lowestSampleRate || format.sampleRate > highestSampleRate)
        throw InputError("its sample rate is %1 Hz, outside the range of 4000 to 384000 Hz",
                         {std::to_string(format.sampleRate)});
    if (format.channels < 1 || format.channels > mostChannels)
        throw InputError("it has %1 channels, and the limit is 32", {std::to_string(format.channels)});
    if (format.statedDuration)
        checkDuration(*format.statedDuration);
}

void checkDuration(Seconds duration)
{
    if (duration > longestRecording)
        throw InputError("it lasts %1 hours or more, and the limit is four hours",
                         {fixedText(duration.value() / 3600, 2)});
}

std::unique_ptr<AudioReader> openAudio(const std::filesystem::path &path)
{
    return openTrack(path, 0);
}

std::unique_ptr<AudioReader> openTrack(const std::filesystem::path &path, int track)
{
    checkReadable(path);
    if (track != 0)
        return openParts(path, track, false);
    int tracks = 0;
    try {
        std::unique_ptr<AudioReader> first = openParts(path, 1, false);
        tracks = first->format().tracks;
        if (tracks == 1)
            return first;
    } catch (const UndecodableTrack &failure) {
        tracks = failure.tracks;
        if (tracks == 1)
            throw;
    }
    return openParts(path, firstTrackWithSound(path, tracks), true);
}

std::unique_ptr<AudioReader> openSamples(std::shared_ptr<const Samples> samples)
{
    return std::make_unique<SampleReader>(std::move(samples));
}

} // namespace pitchsail
