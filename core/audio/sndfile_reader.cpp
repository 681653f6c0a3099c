#include "core/audio/decoders.h"

#include <regex>
#include <sndfile.h>

namespace pitchsail {
namespace {

using SoundFile = std::unique_ptr<SNDFILE, decltype(&sf_close)>;

PITCHSAIL_VECTORISED void widen(const short *from, float *to, std::ptrdiff_t count)
{
    for (std::ptrdiff_t i = 0; i < count; ++i)
        to[i] = static_cast<float>(from[i]) * (1.0F / 32768);
}

/// libsndfile mends a length that is too large without any error, and tells only its log.
bool logShowsTruncation(SNDFILE *file)
{
    std::string log(16384, '\0');
    log.resize(std::max(0, sf_command(file, SFC_GET_LOG_INFO, log.data(), countOf(log))));
    // Its other remark, "File ended unexpectedly", is also made of some whole Ogg files.
    if (log.find("lacks an end-of-stream") != std::string::npos)
        return true;
    if (log.find("should be") == std::string::npos)
        return false;
    std::smatch match;
    if (!std::regex_search(log, match,
                           std::regex(R"((?:data|SSND|Data Size|Riff size) *: (\d{1,15}) \(should be (\d{1,15})\))")))
        return false;
    const long long stated = std::stoll(match[1]);
    const bool placeholder = stated >= 0x7FFF0000 && stated <= 0xFFFFFFFF && stated % 0x80000000 >= 0x7FFF0000;
    return !placeholder && stated > std::stoll(match[2]) + 1; // programs that write to a pipe leave a placeholder
}

class SndfileReader : public AudioReader {
public:
    SndfileReader(SoundFile file, const SF_INFO &info) : m_file(std::move(file)), m_info(info) {}

    AudioFormat format() const override
    {
        AudioFormat format{m_info.samplerate, m_info.channels, std::nullopt};
        if (lengthIsKnown())
            format.statedDuration = Seconds(static_cast<double>(m_info.frames) / m_info.samplerate);
        return format;
    }

    int read(std::span<float> interleaved) override
    {
        sf_count_t frames = std::ssize(interleaved) / m_info.channels;
        frames = std::min(frames, m_info.frames - m_framesRead); // or it decodes on into whatever is joined to it
        if ((m_info.format & SF_FORMAT_SUBMASK) == SF_FORMAT_PCM_16) {
            // libsndfile's own conversion reads 8 kB at a time and is not vectorised.
            m_shorts.resize(interleaved.size());
            frames = std::max<sf_count_t>(0, sf_readf_short(m_file.get(), m_shorts.data(), frames));
            widen(m_shorts.data(), interleaved.data(), frames * m_info.channels);
        } else {
            frames = std::max<sf_count_t>(0, sf_readf_float(m_file.get(), interleaved.data(), frames));
        }
        m_framesRead += frames;
        return static_cast<int>(frames);
    }

    bool damaged() const override
    {
        const bool endsEarly =
            lengthIsKnown() ? m_framesRead < m_info.frames : (m_info.format & SF_FORMAT_TYPEMASK) == SF_FORMAT_OGG;
        return endsEarly || logShowsTruncation(m_file.get());
    }

private:
    bool lengthIsKnown() const { return m_info.frames < SF_COUNT_MAX / 2; }

    SoundFile m_file;
    SF_INFO m_info;
    std::vector<short> m_shorts;
    sf_count_t m_framesRead = 0;
};

} // namespace

std::unique_ptr<AudioReader> openWithSndfile(PartBytes &bytes)
{
    SF_INFO info{};
    SF_VIRTUAL_IO io{.get_filelen = [](void *part) -> sf_count_t { return static_cast<PartBytes *>(part)->size(); },
                     .seek = [](sf_count_t offset, int whence, void *part) -> sf_count_t {
                         return static_cast<PartBytes *>(part)->seek(offset, whence);
                     },
                     .read = [](void *to, sf_count_t count, void *part) -> sf_count_t {
                         return static_cast<PartBytes *>(part)->read(to, count);
                     },
                     .write = nullptr,
                     .tell = [](void *part) -> sf_count_t { return static_cast<PartBytes *>(part)->position(); }};
    SoundFile file(sf_open_virtual(&io, SFM_READ, &info, &bytes), sf_close);
    if (!file || info.frames == 0)
        return nullptr;
    return std::make_unique<SndfileReader>(std::move(file), info);
}

} // namespace pitchsail
