#include "core/audio/audio_writer.h"

#include "core/support/memory_file.h"

#include <sndfile.h>

namespace pitchsail {

std::string encodeAudio(std::span<const float> samples, AudioFileType type)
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
    info.channels = 1;
    info.format = (type == AudioFileType::Wav ? SF_FORMAT_WAV : SF_FORMAT_FLAC) | SF_FORMAT_PCM_24;
    MemoryFile memory;
    SNDFILE *file = sf_open_virtual(&io, SFM_WRITE, &info, &memory);
    if (file == nullptr)
        throw InputError("The sound could not be encoded: %1", {sf_strerror(nullptr)});
    sf_command(file, SFC_SET_CLIPPING, nullptr, SF_TRUE);
    sf_writef_float(file, samples.data(), std::ssize(samples));
    sf_close(file);
    return std::move(memory.bytes);
}

} // namespace pitchsail
