#pragma once

extern "C" {
#include <libavcodec/avcodec.h>
#include <libavformat/avformat.h>
#include <libavutil/opt.h>
}

#include <memory>

// clang-format off
#define PITCHSAIL_FFMPEG_FUNCTIONS(X) \
    X(av_log_set_level) X(av_malloc) X(av_freep) X(av_strdup) X(av_frame_alloc) X(av_frame_free) \
    X(av_frame_get_buffer) X(av_frame_make_writable) X(av_get_packed_sample_fmt) X(av_sample_fmt_is_planar) \
    X(av_packet_alloc) X(av_packet_free) X(av_packet_unref) X(av_packet_rescale_ts) X(avcodec_alloc_context3) \
    X(avcodec_free_context) X(avcodec_parameters_to_context) X(avcodec_parameters_from_context) X(avcodec_open2) \
    X(avcodec_send_packet) X(avcodec_receive_frame) X(avcodec_send_frame) X(avcodec_receive_packet) \
    X(avcodec_find_encoder_by_name) X(avio_alloc_context) X(avio_context_free) X(avformat_alloc_context) \
    X(avformat_open_input) X(avformat_close_input) X(avformat_find_stream_info) X(avcodec_find_decoder) \
    X(av_read_frame) X(avformat_alloc_output_context2) X(avformat_free_context) X(avformat_new_stream) \
    X(avformat_write_header) X(av_interleaved_write_frame) X(av_write_trailer) X(av_dict_get) X(av_opt_set) \
    X(av_channel_layout_default)
// clang-format on

namespace pitchsail {

/// FFmpeg's functions, loaded on first use. Linking its hundred-odd libraries would add more to every start
/// than analysing five minutes of WAV takes.
struct Ffmpeg {
// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a name being declared
#define PITCHSAIL_DECLARE(name) decltype(&::name) name = nullptr;
    PITCHSAIL_FFMPEG_FUNCTIONS(PITCHSAIL_DECLARE)
#undef PITCHSAIL_DECLARE
};

/// Throws InputError if the libraries are not installed.
const Ffmpeg &ffmpeg();

struct FfmpegDeleter {
    void operator()(AVFrame *frame) const { ffmpeg().av_frame_free(&frame); }
    void operator()(AVPacket *packet) const { ffmpeg().av_packet_free(&packet); }
    void operator()(AVCodecContext *codec) const { ffmpeg().avcodec_free_context(&codec); }
    void operator()(AVIOContext *io) const;
    void operator()(AVFormatContext *container) const;
};

template <class T>
using FfmpegOwned = std::unique_ptr<T, FfmpegDeleter>;

} // namespace pitchsail
