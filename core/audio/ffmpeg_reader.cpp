#include "core/audio/decoders.h"
#include "core/audio/sound_queue.h"
#include "core/audio/track_clock.h"
#include "core/ffmpeg/ffmpeg.h"

#include <algorithm>
#include <array>
#include <sstream>

namespace pitchsail {
namespace {

/// Containers that hold their own sound. Playlists and other formats that name further files are left out.
constexpr const char *allowedContainers = "wav,w64,aiff,au,caf,flac,ogg,mp3,aac,mov,asf,matroska,avi,flv,mpeg,mpegts,"
                                          "ac3,eac3,amr,wv,ape,tta";

template <class Sample>
void interleave(const AVFrame &frame, double zero, double scale, Samples &out)
{
    const int channels = frame.ch_layout.nb_channels;
    const bool planar = ffmpeg().av_sample_fmt_is_planar(static_cast<AVSampleFormat>(frame.format)) != 0;
    out.resize(static_cast<std::size_t>(frame.nb_samples) * channels);
    for (int channel = 0; channel < channels; ++channel) {
        const Sample *samples =
            reinterpret_cast<const Sample *>(frame.extended_data[planar ? channel : 0]) + (planar ? 0 : channel);
        const std::size_t stride = planar ? 1 : channels;
        for (std::size_t i = 0; i < static_cast<std::size_t>(frame.nb_samples); ++i)
            out[i * channels + channel] = static_cast<float>((static_cast<double>(samples[i * stride]) - zero) * scale);
    }
}

void interleave(const AVFrame &frame, Samples &out)
{
    switch (ffmpeg().av_get_packed_sample_fmt(static_cast<AVSampleFormat>(frame.format))) {
    case AV_SAMPLE_FMT_U8:
        return interleave<std::uint8_t>(frame, 128, 0x1p-7, out);
    case AV_SAMPLE_FMT_S16:
        return interleave<std::int16_t>(frame, 0, 0x1p-15, out);
    case AV_SAMPLE_FMT_S32:
        return interleave<std::int32_t>(frame, 0, 0x1p-31, out);
    case AV_SAMPLE_FMT_S64:
        return interleave<std::int64_t>(frame, 0, 0x1p-63, out);
    case AV_SAMPLE_FMT_DBL:
        return interleave<double>(frame, 0, 1, out);
    default:
        return interleave<float>(frame, 0, 1, out);
    }
}

Seconds timeIn(const AVStream &stream, std::int64_t ticks)
{
    return Seconds(static_cast<double>(ticks) * av_q2d(stream.time_base));
}

bool isSoundTrack(const AVStream *stream)
{
    return stream->codecpar->codec_type == AVMEDIA_TYPE_AUDIO;
}

bool isFilm(const AVStream *stream)
{
    return stream->codecpar->codec_type == AVMEDIA_TYPE_VIDEO
           && (stream->disposition & AV_DISPOSITION_ATTACHED_PIC) == 0;
}

/// In a pause, AMR sends comfort noise or empty frames, which FFmpeg refuses (3GPP TS 26.101 and 26.201).
bool isAmrPause(AVCodecID codec, std::span<const std::uint8_t> packet)
{
    if (packet.empty() || packet.size() > 7 || (codec != AV_CODEC_ID_AMR_NB && codec != AV_CODEC_ID_AMR_WB))
        return false;
    return (packet[0] >> 3 & 15) >= (codec == AV_CODEC_ID_AMR_NB ? 8 : 9);
}

class FfmpegReader : public AudioReader {
public:
    explicit FfmpegReader(PartBytes &bytes) : m_bytes(bytes) {}

    bool open(int track)
    {
        if (!openContainer())
            return false;
        const std::vector<AVStream *> tracks = soundTracks();
        if (tracks.empty() && std::ranges::any_of(streams(), isFilm))
            throw InputError("it has pictures but no soundtrack");
        if (tracks.empty())
            return false;
        checkTrack(track, countOf(tracks));
        m_stream = tracks[track - 1];
        const auto film = std::ranges::find_if(streams(), isFilm);
        m_film = isBroadcast() && film != streams().end() ? *film : nullptr;
        for (AVStream *stream : streams())
            stream->discard = stream == m_stream || stream == m_film ? AVDISCARD_DEFAULT : AVDISCARD_ALL;
        m_clock = TrackClock(startOfOthers(), isBroadcast());
        // The first frame knows the real rate and channels; some headers understate them.
        if (!openCodec() || !receiveFrame())
            throw UndecodableTrack(InputError("it holds no sound that can be decoded"), countOf(tracks));
        m_format = {.sampleRate = m_frame->sample_rate,
                    .channels = m_frame->ch_layout.nb_channels,
                    .statedDuration = statedDuration(),
                    .track = track,
                    .tracks = countOf(tracks)};
        if (m_format.statedDuration)
            *m_format.statedDuration = *m_format.statedDuration + m_lateStart;
        m_queue = SoundQueue(m_format);
        return true;
    }

    AudioFormat format() const override { return m_format; }

    int read(std::span<float> interleaved) override
    {
        while (!m_ended && m_queue.frames() < std::ssize(interleaved) / m_format.channels + mostPadding)
            queueMore();
        const int frames = m_queue.take(interleaved);
        m_framesRead += frames;
        return frames;
    }

    bool damaged() const override
    {
        const Seconds decoded(static_cast<double>(m_framesRead) / m_format.sampleRate);
        const bool mayEndEarly = m_format.statedDuration && m_clock.warnings().empty();
        return m_hadErrors || (mayEndEarly && decoded < *m_format.statedDuration * 0.995 - Seconds(0.15));
    }

    std::vector<Message> warnings() const override
    {
        std::vector<Message> all = m_queue.warnings();
        std::ranges::copy(m_clock.warnings(), std::back_inserter(all));
        if (countOf(soundTracks()) > m_format.tracks)
            all.emplace_back(
                std::string(forTranslation("another sound track starts part of the way through, and was left out")));
        return all;
    }

private:
    static constexpr int mostPadding = 4096;

    static int readBytes(void *bytes, std::uint8_t *buffer, int size)
    {
        const auto count = static_cast<int>(static_cast<PartBytes *>(bytes)->read(buffer, size));
        return count > 0 ? count : AVERROR_EOF;
    }

    static std::int64_t seekBytes(void *opaque, std::int64_t offset, int whence)
    {
        auto &bytes = *static_cast<PartBytes *>(opaque);
        return whence == AVSEEK_SIZE ? bytes.size() : bytes.seek(offset, whence & ~AVSEEK_FORCE);
    }

    /// FFmpeg is given bytes and never a name, so it cannot trust a suffix or follow an address.
    bool openContainer()
    {
        constexpr int bufferSize = 1 << 16;
        m_io.reset(ffmpeg().avio_alloc_context(static_cast<unsigned char *>(ffmpeg().av_malloc(bufferSize)), bufferSize,
                                               0, &m_bytes, readBytes, nullptr, seekBytes));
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

    bool openCodec()
    {
        const AVCodec *decoder = ffmpeg().avcodec_find_decoder(m_stream->codecpar->codec_id);
        if (decoder == nullptr)
            return false;
        m_codec.reset(ffmpeg().avcodec_alloc_context3(decoder));
        ffmpeg().avcodec_parameters_to_context(m_codec.get(), m_stream->codecpar);
        m_codec->pkt_timebase = m_stream->time_base;
        return ffmpeg().avcodec_open2(m_codec.get(), decoder, nullptr) >= 0;
    }

    bool isBroadcast() const { return containerIs("mpeg"); }

    /// The others have only what FFmpeg guesses from the sizes of their packets.
    bool hasTimestamps() const
    {
        static constexpr std::array names{"mov", "matroska", "mpeg", "asf", "avi", "flv", "ogg"};
        return std::ranges::any_of(names, [this](const char *name) { return containerIs(name); });
    }

    std::span<AVStream *> streams() const { return {m_container->streams, m_container->nb_streams}; }

    std::vector<AVStream *> soundTracks() const
    {
        std::vector<AVStream *> tracks;
        std::ranges::copy_if(streams(), std::back_inserter(tracks), isSoundTrack);
        return tracks;
    }

    std::optional<Seconds> startOfOthers() const
    {
        std::optional<Seconds> earliest;
        for (const AVStream *stream : streams()) {
            if (stream == m_stream || stream->start_time == AV_NOPTS_VALUE || !(isFilm(stream) || isSoundTrack(stream)))
                continue;
            const Seconds start = timeIn(*stream, stream->start_time);
            earliest = std::min(start, earliest.value_or(start));
        }
        return earliest;
    }

    std::optional<Seconds> statedDuration() const
    {
        if (m_container->duration_estimation_method == AVFMT_DURATION_FROM_BITRATE || isBroadcast())
            return std::nullopt;
        const std::optional<Seconds> length = lengthInHeader();
        // So few bytes for so long a time mean that the clock jumps.
        constexpr double fewestBytesPerSecond = 500;
        if (length && hasTimestamps() && *length > longestRecording
            && static_cast<double>(m_bytes.size()) < length->value() * fewestBytesPerSecond)
            return std::nullopt;
        return length;
    }

    std::optional<Seconds> lengthInHeader() const
    {
        const AVStream &stream = *m_stream;
        // Apple's encoders give the true length in a tag: a zero, the delay, the padding and the samples, in hex.
        if (const AVDictionaryEntry *tag = ffmpeg().av_dict_get(m_container->metadata, "iTunSMPB", nullptr, 0)) {
            std::istringstream words(tag->value);
            std::array<std::uint64_t, 4> numbers{};
            for (std::uint64_t &number : numbers)
                words >> std::hex >> number;
            if (numbers[3] > 0 && stream.codecpar->sample_rate > 0 && stream.duration > 0) {
                const double tagged = static_cast<double>(numbers[3]) / stream.codecpar->sample_rate;
                if (std::abs(timeIn(stream, stream.duration).value() - tagged) < 0.5)
                    return Seconds(tagged);
            }
        }
        const bool alone = std::ranges::none_of(streams(), isFilm) && soundTracks().size() == 1;
        // These give one length for all their tracks, and often count it from the clock's zero.
        if (containerIs("matroska") || containerIs("flv") || containerIs("asf") || stream.duration <= 0) {
            if (!alone || m_container->duration <= 0)
                return std::nullopt;
            const std::int64_t start = std::max<std::int64_t>(0, m_container->start_time);
            const Seconds length = stream.duration > 0
                                       ? timeIn(stream, stream.duration)
                                       : Seconds(static_cast<double>(m_container->duration) / AV_TIME_BASE);
            const Seconds late(static_cast<double>(start) / AV_TIME_BASE);
            return late < length ? length - late : length;
        }
        return timeIn(stream, stream.duration);
    }

    /// Leaves it in m_frame, and the silence that comes before it in m_silence.
    bool receiveFrame()
    {
        for (int failures = 0; failures < 1000;) {
            const int result = ffmpeg().avcodec_receive_frame(m_codec.get(), m_frame.get());
            if (result == 0 && m_frame->ch_layout.nb_channels > 0 && m_frame->sample_rate > 0) {
                placeFrame();
                return true;
            }
            if (result == AVERROR_EOF || (m_drained && result == AVERROR(EAGAIN)))
                return false;
            if (result != AVERROR(EAGAIN) || !sendPacket()) {
                m_hadErrors = true;
                ++failures;
            }
        }
        return false;
    }

    void placeFrame()
    {
        if (m_frame->pts != AV_NOPTS_VALUE && hasTimestamps()) {
            const Seconds gap = m_clock.silenceBefore(timeIn(*m_stream, m_frame->pts));
            m_silence = m_silence + gap;
            if (!m_started)
                m_lateStart = gap;
        }
        m_clock.play(Seconds(static_cast<double>(m_frame->nb_samples) / m_frame->sample_rate));
        m_started = true;
        m_holdsFrame = true;
    }

    bool sendPacket()
    {
        const int result = ffmpeg().av_read_frame(m_container.get(), m_packet.get());
        if (result < 0) {
            m_drained = true;
            ffmpeg().avcodec_send_packet(m_codec.get(), nullptr);
            return result == AVERROR_EOF;
        }
        if (m_film != nullptr && m_packet->stream_index == m_film->index && m_packet->dts != AV_NOPTS_VALUE)
            m_clock.notePicture(timeIn(*m_film, m_packet->dts));
        const bool sent = m_packet->stream_index != m_stream->index || decodePacket();
        ffmpeg().av_packet_unref(m_packet.get());
        return sent;
    }

    bool decodePacket()
    {
        const std::span<const std::uint8_t> bytes(m_packet->data, m_packet->size);
        if (isAmrPause(m_codec->codec_id, bytes)) {
            constexpr Seconds amrFrame{0.02};
            m_silence = m_silence + amrFrame;
            m_clock.play(amrFrame);
            return true;
        }
        // An empty packet would tell the decoder that the sound has ended, and one of zeros is padding.
        return bytes.empty() || ffmpeg().avcodec_send_packet(m_codec.get(), m_packet.get()) >= 0
               || std::ranges::all_of(bytes, [](std::uint8_t byte) { return byte == 0; });
    }

    void queueMore()
    {
        // A gap may last hours, so it is queued a little at a time.
        if (const double silent = std::min(std::round(m_silence.value() * m_format.sampleRate), 16384.0); silent > 0) {
            m_samples.assign(static_cast<std::size_t>(silent) * m_format.channels, 0);
            m_queue.add(m_samples, m_format.sampleRate, m_format.channels);
            m_silence = m_silence - Seconds(silent / m_format.sampleRate);
        } else if (m_holdsFrame) {
            m_holdsFrame = false;
            checkFormat({.sampleRate = m_frame->sample_rate, .channels = m_frame->ch_layout.nb_channels});
            interleave(*m_frame, m_samples);
            m_queue.add(m_samples, m_frame->sample_rate, m_frame->ch_layout.nb_channels);
        } else if (!m_exhausted) {
            m_exhausted = !receiveFrame();
        } else {
            finish();
        }
    }

    void finish()
    {
        m_ended = true;
        m_queue.flush();
        // An MP4 states its exact length; its last AAC frame is padding beyond that.
        if (m_format.statedDuration && containerIs("mov")) {
            const std::int64_t excess =
                m_framesRead + m_queue.frames() - std::llround(m_format.statedDuration->value() * m_format.sampleRate);
            if (excess > 0 && excess < mostPadding)
                m_queue.dropLast(excess);
        }
    }

    PartBytes &m_bytes;
    FfmpegOwned<AVIOContext> m_io;
    FfmpegOwned<AVFormatContext> m_container;
    FfmpegOwned<AVCodecContext> m_codec;
    FfmpegOwned<AVPacket> m_packet{ffmpeg().av_packet_alloc()};
    FfmpegOwned<AVFrame> m_frame{ffmpeg().av_frame_alloc()};
    AudioFormat m_format;
    const AVStream *m_stream = nullptr;
    const AVStream *m_film = nullptr;
    TrackClock m_clock{std::nullopt, false};
    SoundQueue m_queue{m_format};
    Samples m_samples;
    Seconds m_silence;
    Seconds m_lateStart;
    std::int64_t m_framesRead = 0;
    bool m_started = false;
    bool m_holdsFrame = false;
    bool m_exhausted = false;
    bool m_ended = false;
    bool m_drained = false;
    bool m_hadErrors = false;
};

} // namespace

std::unique_ptr<AudioReader> openWithFfmpeg(PartBytes &bytes, int track)
{
    auto reader = std::make_unique<FfmpegReader>(bytes);
    return reader->open(track) ? std::move(reader) : nullptr;
}

} // namespace pitchsail
