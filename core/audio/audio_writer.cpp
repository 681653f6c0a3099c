#include "core/audio/audio_writer.h"

#include "core/support/memory_file.h"

#include <sndfile.h>

namespace pitchsail {

namespace {

/// The supply gives the channels interleaved, and its places and `length` count frames.
std::string encodeFrames(std::int64_t length, int channels, const SampleSupply &read, AudioFileType type,
                         const Job &job)
{
    SF_VIRTUAL_IO io{};
    io.get_filelen = [](void *file) -> sf_count_t { return std::ssize(static_cast<MemoryFile *>(file)->bytes); };
    io.seek = [](sf_count_t offset, int whence, void *file) {
        return static_cast<MemoryFile *>(file)->seek(offset, whence);
    };
    io.read = [](void *, sf_count_t, void *) -> sf_count_t { return 0; };
    io.write = [](const void *data, sf_count_t count, void *file) {
        return static_cast<MemoryFile *>(file)->write(data, count);
    };
    io.tell = [](void *file) { return static_cast<MemoryFile *>(file)->position; };

    SF_INFO info{};
    info.samplerate = workingRate;
    info.channels = channels;
    info.format = (type == AudioFileType::Wav ? SF_FORMAT_WAV : SF_FORMAT_FLAC) | SF_FORMAT_PCM_24;
    if (type == AudioFileType::Mp3)
        info.format = SF_FORMAT_MPEG | SF_FORMAT_MPEG_LAYER_III;
    MemoryFile memory;
    std::unique_ptr<SNDFILE, decltype(&sf_close)> file(sf_open_virtual(&io, SFM_WRITE, &info, &memory), sf_close);
    if (!file)
        throw InputError("The sound could not be encoded: %1", {sf_strerror(nullptr)});
    sf_command(file.get(), SFC_SET_CLIPPING, nullptr, SF_TRUE);
    Samples piece;
    for (std::int64_t first = 0; first < length; first += workingRate) {
        job.report(static_cast<double>(first) / static_cast<double>(length));
        const std::int64_t frames = std::min<std::int64_t>(length - first, workingRate);
        piece.resize(frames * channels);
        read(first, piece);
        if (sf_writef_float(file.get(), piece.data(), frames) != frames)
            throw InputError("The sound could not be encoded: %1", {sf_strerror(file.get())});
    }
    file.reset();
    return std::move(memory.bytes);
}

} // namespace

std::string encodeAudio(std::span<const float> samples, AudioFileType type)
{
    const auto read = [&](std::int64_t first, std::span<float> piece) {
        std::copy_n(samples.begin() + first, piece.size(), piece.begin());
    };
    return encodeLongAudio(std::ssize(samples), read, type, {});
}

std::string encodeChannels(std::span<const Samples> channels, AudioFileType type)
{
    const auto read = [&](std::int64_t first, std::span<float> piece) {
        for (std::size_t i = 0; i < piece.size(); ++i)
            piece[i] = channels[i % channels.size()][first + i / channels.size()];
    };
    return encodeFrames(std::ssize(channels.front()), countOf(channels), read, type, {});
}

std::string encodeLongAudio(std::int64_t length, const SampleSupply &read, AudioFileType type, const Job &job)
{
    return encodeFrames(length, 1, read, type, job);
}

} // namespace pitchsail
