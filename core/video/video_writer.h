#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>

namespace pitchsail {

enum class VideoType { Gif, Mp4 };

/// Encodes pictures as an animation, in memory. Throws InputError if it cannot.
class VideoWriter {
public:
    /// An MP4's width and height must be even.
    VideoWriter(VideoType type, int width, int height, int framesPerSecond);
    ~VideoWriter();

    /// Pixels are 0xAARRGGBB, row by row from the top; alpha is ignored.
    void addFrame(std::span<const std::uint32_t> pixels);
    /// The bytes of the file.
    std::string finish();

private:
    struct Encoder;
    std::unique_ptr<Encoder> m_encoder;
};

} // namespace pitchsail
