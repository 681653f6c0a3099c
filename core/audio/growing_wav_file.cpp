#include "core/audio/growing_wav_file.h"

#include <cerrno>
#include <sndfile.h>
#include <system_error>

namespace pitchsail {
namespace {

[[noreturn]] void throwWriteFailure(SNDFILE *file)
{
    const int cause = errno;
    throw InputError("%1", {cause != 0 ? std::generic_category().message(cause) : sf_strerror(file)});
}

} // namespace

struct GrowingWavFile::Handle {
    std::unique_ptr<SNDFILE, decltype(&sf_close)> file{nullptr, sf_close};
};

GrowingWavFile::GrowingWavFile(const std::filesystem::path &path) : m_handle(std::make_unique<Handle>())
{
    SF_INFO info{};
    info.samplerate = workingRate;
    info.channels = 1;
    info.format = SF_FORMAT_WAV | SF_FORMAT_PCM_24;
    errno = 0;
#ifdef _WIN32
    m_handle->file.reset(sf_wchar_open(path.c_str(), SFM_WRITE, &info));
#else
    m_handle->file.reset(sf_open(path.c_str(), SFM_WRITE, &info));
#endif
    if (!m_handle->file)
        throwWriteFailure(nullptr);
    sf_command(m_handle->file.get(), SFC_SET_CLIPPING, nullptr, SF_TRUE);
    sf_command(m_handle->file.get(), SFC_SET_UPDATE_HEADER_AUTO, nullptr, SF_TRUE);
}

GrowingWavFile::~GrowingWavFile() = default;

void GrowingWavFile::append(std::span<const float> samples)
{
    errno = 0;
    if (sf_writef_float(m_handle->file.get(), samples.data(), std::ssize(samples)) != std::ssize(samples))
        throwWriteFailure(m_handle->file.get());
}

} // namespace pitchsail
