#include "core/audio/audio_reader.h"

#include "core/audio/decoders.h"
#include "core/support/number_text.h"

#include <array>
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

std::string signatureOf(const std::filesystem::path &path)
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
    std::string signature(4, '\0');
    if (file.read(signature.data(), 4).gcount() == 0)
        throw InputError("the file is empty");
    return signature;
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

} // namespace

void checkDuration(Seconds duration)
{
    if (duration > longestRecording)
        throw InputError("it lasts %1 hours or more, and the limit is four hours",
                         {fixedText(duration.value() / 3600, 2)});
}

std::unique_ptr<AudioReader> openAudio(const std::filesystem::path &path)
{
    // libsndfile also claims MP3, but silently cuts some of those short.
    constexpr std::array<std::string_view, 9> sndfileSignatures{"RIFF", "RIFX", "RF64", "riff", "FORM",
                                                                ".snd", "dns.", "fLaC", "OggS"};
    std::unique_ptr<AudioReader> reader;
    if (std::ranges::count(sndfileSignatures, signatureOf(path)) > 0)
        reader = openWithSndfile(path);
    if (!reader)
        reader = openWithFfmpeg(path);
    if (!reader)
        throw InputError("it is not audio in any known format, or its header is damaged");
    checkFormat(reader->format());
    return reader;
}

std::unique_ptr<AudioReader> openSamples(std::shared_ptr<const Samples> samples)
{
    return std::make_unique<SampleReader>(std::move(samples));
}

} // namespace pitchsail
