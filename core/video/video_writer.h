#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace pitchsail {

enum class VideoType { Gif, Mp4 };

/// Encodes pictures as an animation, in memory. Throws InputError if it cannot.
class VideoWriter {
public:
    /// An MP4's width and height must be even.
    VideoWriter(VideoType type, int width, int height, int framesPerSecond);
    /// An MP4 with one channel of sound at the working rate, which starts with the first picture.
    VideoWriter(int width, int height, int framesPerSecond, std::vector<float> sound);
    ~VideoWriter();

    /// Pixels are 0xAARRGGBB, row by row from the top; alpha is ignored.
    void addFrame(std::span<const std::uint32_t> pixels);
    /// The bytes of the file. An MP4 has its index at the front, so that it streams.
    std::string finish();

private:
    VideoWriter(VideoType type, int width, int height, int framesPerSecond, std::vector<float> sound);

    struct Encoder;
    std::unique_ptr<Encoder> m_encoder;
};

} // namespace pitchsail
