#include "core/video/video_writer.h"

#include "core/audio/audio_reader.h"
#include "core/ffmpeg/ffmpeg.h"
#include "core/support/memory_file.h"
#include "core/support/message.h"
#include "core/support/numeric.h"

#include <array>
#include <unordered_map>

namespace pitchsail {
namespace {

using Pixels = std::span<const std::uint32_t>;

std::array<int, 3> channelsOf(std::uint32_t pixel)
{
    return {static_cast<int>(pixel >> 16U & 0xFFU), static_cast<int>(pixel >> 8U & 0xFFU),
            static_cast<int>(pixel & 0xFFU)};
}

int distance(std::uint32_t a, std::uint32_t b)
{
    const auto [r1, g1, b1] = channelsOf(a);
    const auto [r2, g2, b2] = channelsOf(b);
    return (r1 - r2) * (r1 - r2) + (g1 - g2) * (g1 - g2) + (b1 - b2) * (b1 - b2);
}

/// Two entries of a palette that are mixed in a pattern, so that smooth colour shows no bands.
struct Blend {
    int nearest = 0;
    int other = 0;
    int sixteenths = 0;
};

Blend blendFor(std::uint32_t colour, std::span<const std::uint32_t> palette, int nearest)
{
    constexpr int unnoticed = 16;
    Blend best{.nearest = nearest, .other = nearest};
    const int missed = distance(colour, palette[nearest]);
    double greatestGain = 0;
    for (int other = 0; other < countOf(palette) && missed > unnoticed; ++other) {
        const int apart = distance(palette[nearest], palette[other]);
        if (apart == 0 || apart > 16 * missed) // the pattern would show
            continue;
        const double share = (missed + apart - distance(colour, palette[other])) / (2.0 * apart);
        if (const double gain = share * share * apart; share > 0 && gain > greatestGain) {
            greatestGain = gain;
            best = {.nearest = nearest, .other = other, .sixteenths = nearestInt(16 * share)};
        }
    }
    return best;
}

/// Chooses 256 colours: each next one is the colour that is both most used and worst served by those before.
void fillPalettised(Pixels pixels, AVFrame &frame)
{
    std::unordered_map<std::uint32_t, int> uses;
    for (const std::uint32_t pixel : pixels)
        ++uses[pixel | 0xFF000000U];
    struct Colour {
        std::uint32_t value;
        double weight;
        int error;
    };
    std::vector<Colour> colours;
    colours.reserve(uses.size());
    for (const auto &[value, count] : uses)
        colours.push_back({value, std::sqrt(count), 1 << 20});
    std::ranges::sort(colours, {}, &Colour::value);
    const std::span palette(reinterpret_cast<std::uint32_t *>(frame.data[1]), 256);
    for (int entry = 0; entry < countOf(palette); ++entry) {
        palette[entry] = std::ranges::max(colours, {}, [](const Colour &c) { return c.weight * c.error; }).value;
        for (Colour &colour : colours) {
            if (const int error = distance(colour.value, palette[entry]); error < colour.error) {
                colour.error = error;
                uses[colour.value] = entry;
            }
        }
    }
    std::unordered_map<std::uint32_t, Blend> blends;
    for (const Colour &colour : colours)
        blends[colour.value] = blendFor(colour.value, palette, uses[colour.value]);
    constexpr std::array<int, 16> bayer{0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};
    for (int y = 0; y < frame.height; ++y) {
        for (int x = 0; x < frame.width; ++x) {
            const Blend &blend = blends[pixels[y * frame.width + x] | 0xFF000000U];
            frame.data[0][y * frame.linesize[0] + x] =
                static_cast<std::uint8_t>(bayer[y % 4 * 4 + x % 4] < blend.sixteenths ? blend.other : blend.nearest);
        }
    }
}

/// ITU-R BT.601, with the colour of each square of four pixels averaged.
void fillYuv(Pixels pixels, AVFrame &frame)
{
    for (int y = 0; y < frame.height; y += 2) {
        for (int x = 0; x < frame.width; x += 2) {
            int blue = 0;
            int red = 0;
            for (const auto &[column, row] :
                 {std::pair(x, y), std::pair(x + 1, y), std::pair(x, y + 1), std::pair(x + 1, y + 1)}) {
                const auto [r, g, b] = channelsOf(pixels[row * frame.width + column]);
                frame.data[0][row * frame.linesize[0] + column] =
                    static_cast<std::uint8_t>(16 + (66 * r + 129 * g + 25 * b + 128) / 256);
                blue += 112 * b - 38 * r - 74 * g;
                red += 112 * r - 94 * g - 18 * b;
            }
            frame.data[1][y / 2 * frame.linesize[1] + x / 2] = static_cast<std::uint8_t>(128 + blue / 1024);
            frame.data[2][y / 2 * frame.linesize[2] + x / 2] = static_cast<std::uint8_t>(128 + red / 1024);
        }
    }
}

void require(bool succeeded)
{
    if (!succeeded)
        throw InputError("FFmpeg could not encode the animation");
}

constexpr int videoBufferSize = 1 << 16;

} // namespace

/// One stream of the file.
struct EncodedTrack {
    FfmpegOwned<AVCodecContext> codec;
    FfmpegOwned<AVFrame> frame{ffmpeg().av_frame_alloc()};
    FfmpegOwned<AVPacket> packet{ffmpeg().av_packet_alloc()};
    AVFormatContext *container = nullptr;
    AVStream *stream = nullptr;
    /// Pictures or samples.
    std::int64_t sent = 0;

    /// Once the codec and the frame are described.
    void open(AVFormatContext *file)
    {
        container = file;
        require(ffmpeg().avcodec_open2(codec.get(), codec->codec, nullptr) >= 0
                && ffmpeg().av_frame_get_buffer(frame.get(), 0) >= 0);
        stream = ffmpeg().avformat_new_stream(container, nullptr);
        require(stream != nullptr && ffmpeg().avcodec_parameters_from_context(stream->codecpar, codec.get()) >= 0);
        stream->time_base = codec->time_base;
    }

    void send(const AVFrame *next) const
    {
        require(ffmpeg().avcodec_send_frame(codec.get(), next) >= 0);
        while (ffmpeg().avcodec_receive_packet(codec.get(), packet.get()) == 0) {
            if (codec->codec_type == AVMEDIA_TYPE_VIDEO)
                packet->duration = 1;
            packet->stream_index = stream->index;
            ffmpeg().av_packet_rescale_ts(packet.get(), codec->time_base, stream->time_base);
            require(ffmpeg().av_interleaved_write_frame(container, packet.get()) >= 0);
        }
    }
};

/// To move its index to the front, the MP4 muxer opens its own file again and reads it.
class Rereader {
public:
    explicit Rereader(const MemoryFile &file) : m_file(file) {}

    void serve(AVFormatContext &container)
    {
        m_io.reset(ffmpeg().avio_alloc_context(static_cast<unsigned char *>(ffmpeg().av_malloc(videoBufferSize)),
                                               videoBufferSize, 0, this, read, nullptr, seek));
        container.opaque = m_io.get();
        container.io_open = [](AVFormatContext *self, AVIOContext **io, const char *, int, AVDictionary **) {
            *io = static_cast<AVIOContext *>(self->opaque);
            return 0;
        };
        container.io_close2 = [](AVFormatContext *, AVIOContext *) { return 0; };
    }

private:
    static int read(void *opaque, std::uint8_t *data, int most)
    {
        Rereader &self = *static_cast<Rereader *>(opaque);
        const std::int64_t count = std::min<std::int64_t>(most, std::ssize(self.m_file.bytes) - self.m_position);
        if (count <= 0)
            return AVERROR_EOF;
        std::copy_n(self.m_file.bytes.begin() + self.m_position, count, data);
        self.m_position += count;
        return static_cast<int>(count);
    }
    static std::int64_t seek(void *opaque, std::int64_t offset, int whence)
    {
        if (whence != SEEK_SET)
            return -1;
        static_cast<Rereader *>(opaque)->m_position = offset;
        return offset;
    }

    const MemoryFile &m_file;
    std::int64_t m_position = 0;
    FfmpegOwned<AVIOContext> m_io;
};

struct VideoWriter::Encoder {
    static constexpr int aacFrameSamples = 1024;

    MemoryFile file;
    Rereader rereader{file};
    FfmpegOwned<AVIOContext> io;
    FfmpegOwned<AVFormatContext> container;
    EncodedTrack pictures;
    EncodedTrack sound;
    std::vector<float> samples;
    bool finished = false;

    void openSound()
    {
        const AVCodec *kind = ffmpeg().avcodec_find_encoder_by_name("aac");
        require(kind != nullptr);
        sound.codec.reset(ffmpeg().avcodec_alloc_context3(kind));
        AVCodecContext &codec = *sound.codec;
        ffmpeg().av_channel_layout_default(&codec.ch_layout, 1);
        ffmpeg().av_channel_layout_default(&sound.frame->ch_layout, 1);
        sound.frame->format = codec.sample_fmt = AV_SAMPLE_FMT_FLTP;
        sound.frame->sample_rate = codec.sample_rate = workingRate;
        sound.frame->nb_samples = aacFrameSamples;
        codec.time_base = {1, workingRate};
        codec.bit_rate = 128000;
        codec.flags |= AV_CODEC_FLAG_GLOBAL_HEADER;
        sound.open(container.get());
    }

    void sendSoundUpTo(std::int64_t end)
    {
        AVFrame &frame = *sound.frame;
        while (sound.sent < std::min<std::int64_t>(end, std::ssize(samples))) {
            require(ffmpeg().av_frame_make_writable(&frame) >= 0);
            frame.nb_samples =
                static_cast<int>(std::min<std::int64_t>(aacFrameSamples, std::ssize(samples) - sound.sent));
            std::copy_n(samples.begin() + sound.sent, frame.nb_samples, reinterpret_cast<float *>(frame.data[0]));
            frame.pts = sound.sent;
            sound.sent += frame.nb_samples;
            sound.send(&frame);
        }
    }
};

VideoWriter::VideoWriter(VideoType type, int width, int height, int framesPerSecond)
    : VideoWriter(type, width, height, framesPerSecond, {})
{
}

VideoWriter::VideoWriter(int width, int height, int framesPerSecond, std::vector<float> sound)
    : VideoWriter(VideoType::Mp4, width, height, framesPerSecond, std::move(sound))
{
}

VideoWriter::VideoWriter(VideoType type, int width, int height, int framesPerSecond, std::vector<float> sound)
    : m_encoder(std::make_unique<Encoder>())
{
    const Ffmpeg &library = ffmpeg();
    const bool gif = type == VideoType::Gif;
    const AVCodec *kind = library.avcodec_find_encoder_by_name(gif ? "gif" : "libx264");
    if (kind == nullptr && !gif)
        kind = library.avcodec_find_encoder_by_name("mpeg4");
    AVFormatContext *container = nullptr;
    require(kind != nullptr
            && library.avformat_alloc_output_context2(&container, nullptr, gif ? "gif" : "mp4", nullptr) >= 0);
    Encoder &encoder = *m_encoder;
    encoder.container.reset(container);

    encoder.io.reset(library.avio_alloc_context(
        static_cast<unsigned char *>(library.av_malloc(videoBufferSize)), videoBufferSize, 1, &encoder.file, nullptr,
        [](void *file, auto *data, int count) {
            return static_cast<int>(static_cast<MemoryFile *>(file)->write(data, count));
        },
        [](void *file, std::int64_t offset, int whence) {
            return whence == AVSEEK_SIZE ? -1 : static_cast<MemoryFile *>(file)->seek(offset, whence);
        }));
    container->pb = encoder.io.get();

    encoder.pictures.codec.reset(library.avcodec_alloc_context3(kind));
    AVCodecContext &codec = *encoder.pictures.codec;
    encoder.pictures.frame->width = codec.width = width;
    encoder.pictures.frame->height = codec.height = height;
    encoder.pictures.frame->format = codec.pix_fmt = gif ? AV_PIX_FMT_PAL8 : AV_PIX_FMT_YUV420P;
    codec.time_base = {1, framesPerSecond};
    codec.colorspace = AVCOL_SPC_SMPTE170M;
    codec.bit_rate = kind->id == AV_CODEC_ID_MPEG4 ? std::int64_t{width} * height * 8 : 0;
    codec.flags |= gif ? 0 : AV_CODEC_FLAG_GLOBAL_HEADER;
    encoder.pictures.open(container);
    encoder.samples = std::move(sound);
    if (!encoder.samples.empty())
        encoder.openSound();
    if (!gif) {
        encoder.rereader.serve(*container);
        require(library.av_opt_set(container->priv_data, "movflags", "+faststart", 0) >= 0);
    }
    require(library.avformat_write_header(container, nullptr) >= 0);
}

VideoWriter::~VideoWriter()
{
    if (!m_encoder->finished) // only the trailer frees the frame that the GIF muxer holds back
        ffmpeg().av_write_trailer(m_encoder->container.get());
}

void VideoWriter::addFrame(std::span<const std::uint32_t> pixels)
{
    EncodedTrack &pictures = m_encoder->pictures;
    AVFrame &frame = *pictures.frame;
    require(countOf(pixels) == frame.width * frame.height && ffmpeg().av_frame_make_writable(&frame) >= 0);
    (frame.format == AV_PIX_FMT_PAL8 ? fillPalettised : fillYuv)(pixels, frame);
    frame.pts = pictures.sent++;
    pictures.send(&frame);
    m_encoder->sendSoundUpTo(pictures.sent * workingRate / pictures.codec->time_base.den);
}

std::string VideoWriter::finish()
{
    m_encoder->pictures.send(nullptr);
    m_encoder->sendSoundUpTo(std::ssize(m_encoder->samples));
    if (m_encoder->sound.codec)
        m_encoder->sound.send(nullptr);
    m_encoder->finished = true;
    require(ffmpeg().av_write_trailer(m_encoder->container.get()) >= 0);
    return std::move(m_encoder->file.bytes);
}

} // namespace pitchsail
