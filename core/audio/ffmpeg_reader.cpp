#include "core/audio/decoders.h"
#include "core/ffmpeg/ffmpeg.h"

#include <array>
#include <fstream>
#include <sstream>

namespace pitchsail {
namespace {

/// Containers that hold their own sound. Playlists and other formats that name further files are left out.
constexpr const char *allowedContainers = "wav,w64,aiff,au,caf,flac,ogg,mp3,aac,mov,asf,matroska,avi,flv,mpeg,mpegts,"
                                          "ac3,eac3,amr,wv,ape,tta";

template <class Sample>
void appendFrame(const AVFrame &frame, int channels, double zero, double scale, Samples &out)
{
    const int present = frame.ch_layout.nb_channels;
    const bool planar = ffmpeg().av_sample_fmt_is_planar(static_cast<AVSampleFormat>(frame.format)) != 0;
    const std::size_t start = out.size();
    out.resize(start + static_cast<std::size_t>(frame.nb_samples) * channels);
    for (int channel = 0; channel < channels; ++channel) {
        const int source = channel % present; // a broadcast may change its channels in mid-stream
        const Sample *samples =
            reinterpret_cast<const Sample *>(frame.extended_data[planar ? source : 0]) + (planar ? 0 : source);
        const std::size_t stride = planar ? 1 : present;
        for (std::size_t i = 0; i < static_cast<std::size_t>(frame.nb_samples); ++i)
            out[start + i * channels + channel] =
                static_cast<float>((static_cast<double>(samples[i * stride]) - zero) * scale);
    }
}

class FfmpegReader : public AudioReader {
public:
    explicit FfmpegReader(const std::filesystem::path &path)
        : m_file(path, std::ios::binary), m_size(static_cast<std::int64_t>(std::filesystem::file_size(path)))
    {
    }

    bool open()
    {
        if (!openContainer())
            return false;
        const AVCodec *decoder = nullptr;
        m_streamIndex = ffmpeg().av_find_best_stream(m_container.get(), AVMEDIA_TYPE_AUDIO, -1, -1, &decoder, 0);
        if (m_streamIndex < 0 && hasVideo())
            throw InputError("it has pictures but no soundtrack");
        if (m_streamIndex < 0)
            return false;
        for (int i = 0; i < static_cast<int>(m_container->nb_streams); ++i)
            m_container->streams[i]->discard = i == m_streamIndex ? AVDISCARD_DEFAULT : AVDISCARD_ALL;
        const AVStream &stream = *m_container->streams[m_streamIndex];
        m_codec.reset(ffmpeg().avcodec_alloc_context3(decoder));
        ffmpeg().avcodec_parameters_to_context(m_codec.get(), stream.codecpar);
        m_codec->pkt_timebase = stream.time_base;
        if (ffmpeg().avcodec_open2(m_codec.get(), decoder, nullptr) < 0)
            return false;
        // The first frame knows the real rate and channels; some headers understate them.
        if (!receiveFrame())
            throw InputError("it holds no sound that can be decoded");
        m_format = {m_frame->sample_rate, m_frame->ch_layout.nb_channels, statedDuration(stream)};
        keepFrame();
        return true;
    }

    AudioFormat format() const override { return m_format; }

    int read(std::span<float> interleaved) override
    {
        while (m_pending.size() < interleaved.size() && receiveFrame())
            keepFrame();
        std::int64_t frames = std::min(std::ssize(interleaved), std::ssize(m_pending)) / m_format.channels;
        // An MP4 states its exact length; its last AAC frame is padding beyond that.
        if (m_format.statedDuration && containerIs("mov") && m_pending.size() < interleaved.size()) {
            const std::int64_t left =
                std::llround(m_format.statedDuration->value() * m_format.sampleRate) - m_framesRead;
            if (frames - left < 4096)
                frames = std::clamp<std::int64_t>(left, 0, frames);
        }
        const auto end = m_pending.begin() + frames * m_format.channels;
        std::copy(m_pending.begin(), end, interleaved.begin());
        m_pending.erase(m_pending.begin(), end);
        m_framesRead += frames;
        return static_cast<int>(frames);
    }

    bool damaged() const override
    {
        const Seconds decoded(static_cast<double>(m_framesRead) / m_format.sampleRate);
        return m_hadErrors || (m_format.statedDuration && decoded < *m_format.statedDuration * 0.995 - Seconds(0.15));
    }

private:
    static int readBytes(void *opaque, std::uint8_t *buffer, int size)
    {
        std::ifstream &file = static_cast<FfmpegReader *>(opaque)->m_file;
        const auto count = static_cast<int>(file.read(reinterpret_cast<char *>(buffer), size).gcount());
        file.clear();
        return count > 0 ? count : AVERROR_EOF;
    }

    static std::int64_t seekBytes(void *opaque, std::int64_t offset, int whence)
    {
        auto &self = *static_cast<FfmpegReader *>(opaque);
        if (whence == AVSEEK_SIZE)
            return self.m_size;
        if (whence == SEEK_CUR)
            offset += self.m_file.tellg();
        else if (whence == SEEK_END)
            offset += self.m_size;
        const bool moved = self.m_file.seekg(offset).good();
        self.m_file.clear();
        return moved ? offset : -1;
    }

    /// FFmpeg is given bytes and never a name, so it cannot trust a suffix or follow an address.
    bool openContainer()
    {
        constexpr int bufferSize = 1 << 16;
        m_io.reset(ffmpeg().avio_alloc_context(static_cast<unsigned char *>(ffmpeg().av_malloc(bufferSize)), bufferSize,
                                               0, this, readBytes, nullptr, seekBytes));
        AVFormatContext *container = ffmpeg().avformat_alloc_context();
        container->pb = m_io.get();
        container->format_whitelist = ffmpeg().av_strdup(allowedContainers);
        container->protocol_whitelist = ffmpeg().av_strdup("none");
        if (ffmpeg().avformat_open_input(&container, "", nullptr, nullptr) < 0)
            return false;
        m_container.reset(container);
        return ffmpeg().avformat_find_stream_info(container, nullptr) >= 0;
    }

    bool containerIs(std::string_view name) const
    {
        return std::string_view(m_container->iformat->name).starts_with(name);
    }

    bool hasVideo() const
    {
        return std::ranges::any_of(
            std::span(m_container->streams, m_container->nb_streams),
            [](const AVStream *stream) { return stream->codecpar->codec_type == AVMEDIA_TYPE_VIDEO; });
    }

    std::optional<Seconds> statedDuration(const AVStream &stream) const
    {
        if (m_container->duration_estimation_method == AVFMT_DURATION_FROM_BITRATE)
            return std::nullopt;
        // Apple's encoders give the true length in a tag: a zero, the delay, the padding and the samples, in hex.
        if (const AVDictionaryEntry *tag = ffmpeg().av_dict_get(m_container->metadata, "iTunSMPB", nullptr, 0)) {
            std::istringstream words(tag->value);
            std::array<std::uint64_t, 4> numbers{};
            for (std::uint64_t &number : numbers)
                words >> std::hex >> number;
            if (numbers[3] > 0 && stream.codecpar->sample_rate > 0 && stream.duration > 0) {
                const double tagged = static_cast<double>(numbers[3]) / stream.codecpar->sample_rate;
                if (std::abs(static_cast<double>(stream.duration) * av_q2d(stream.time_base) - tagged) < 0.5)
                    return Seconds(tagged);
            }
        }
        if (stream.duration > 0)
            return Seconds(static_cast<double>(stream.duration) * av_q2d(stream.time_base));
        if (m_container->duration > 0 && !hasVideo())
            return Seconds(static_cast<double>(m_container->duration) / AV_TIME_BASE);
        return std::nullopt;
    }

    bool receiveFrame()
    {
        for (int failures = 0; failures < 1000;) {
            const int result = ffmpeg().avcodec_receive_frame(m_codec.get(), m_frame.get());
            if (result == 0 && m_frame->ch_layout.nb_channels > 0)
                return true;
            if (result == AVERROR_EOF || (m_drained && result == AVERROR(EAGAIN)))
                return false;
            if (result != AVERROR(EAGAIN) || !sendPacket()) {
                m_hadErrors = true;
                ++failures;
            }
        }
        return false;
    }

    bool sendPacket()
    {
        const int result = ffmpeg().av_read_frame(m_container.get(), m_packet.get());
        if (result < 0) {
            m_drained = true;
            ffmpeg().avcodec_send_packet(m_codec.get(), nullptr);
            return result == AVERROR_EOF;
        }
        const bool sent =
            m_packet->stream_index != m_streamIndex || ffmpeg().avcodec_send_packet(m_codec.get(), m_packet.get()) >= 0;
        ffmpeg().av_packet_unref(m_packet.get());
        return sent;
    }

    void keepFrame()
    {
        const int channels = m_format.channels;
        if (m_frame->sample_rate != m_format.sampleRate)
            throw InputError("its sample rate changes from %1 to %2 Hz part of the way through",
                             {std::to_string(m_format.sampleRate), std::to_string(m_frame->sample_rate)});
        switch (ffmpeg().av_get_packed_sample_fmt(static_cast<AVSampleFormat>(m_frame->format))) {
        case AV_SAMPLE_FMT_U8:
            return appendFrame<std::uint8_t>(*m_frame, channels, 128, 0x1p-7, m_pending);
        case AV_SAMPLE_FMT_S16:
            return appendFrame<std::int16_t>(*m_frame, channels, 0, 0x1p-15, m_pending);
        case AV_SAMPLE_FMT_S32:
            return appendFrame<std::int32_t>(*m_frame, channels, 0, 0x1p-31, m_pending);
        case AV_SAMPLE_FMT_S64:
            return appendFrame<std::int64_t>(*m_frame, channels, 0, 0x1p-63, m_pending);
        case AV_SAMPLE_FMT_DBL:
            return appendFrame<double>(*m_frame, channels, 0, 1, m_pending);
        default:
            return appendFrame<float>(*m_frame, channels, 0, 1, m_pending);
        }
    }

    std::ifstream m_file;
    std::int64_t m_size;
    FfmpegOwned<AVIOContext> m_io;
    FfmpegOwned<AVFormatContext> m_container;
    FfmpegOwned<AVCodecContext> m_codec;
    FfmpegOwned<AVPacket> m_packet{ffmpeg().av_packet_alloc()};
    FfmpegOwned<AVFrame> m_frame{ffmpeg().av_frame_alloc()};
    AudioFormat m_format;
    Samples m_pending;
    std::int64_t m_framesRead = 0;
    int m_streamIndex = -1;
    bool m_drained = false;
    bool m_hadErrors = false;
};

} // namespace

std::unique_ptr<AudioReader> openWithFfmpeg(const std::filesystem::path &path)
{
    auto reader = std::make_unique<FfmpegReader>(path);
    return reader->open() ? std::move(reader) : nullptr;
}

} // namespace pitchsail
