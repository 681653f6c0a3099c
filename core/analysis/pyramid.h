#pragma once

#include "core/audio/audio_reader.h"

#include <array>

namespace pitchsail {

/// Frame n is centred on sample 1024·n of the working rate: about 23 ms a frame.
inline constexpr int frameHop = 1024;
inline constexpr Seconds frameDuration{static_cast<double>(frameHop) / workingRate};
/// How many frames of sound on either side the analysis of a frame depends on.
inline constexpr int marginFrames = 32;
inline constexpr int marginSamples = marginFrames * frameHop;

inline Seconds timeOfFrame(double frame)
{
    return frameDuration * frame;
}
inline int frameAt(Seconds time)
{
    return nearestInt(time / frameDuration);
}

/// A stretch of sound at the working rate and at each of nine halvings of it, all aligned in time.
class Pyramid {
public:
    static constexpr int levels = 10;

    /// Takes sound whose sample `lead` is the centre of frame 0, for this many frames and the margins around them.
    /// What the sound does not cover is silence. A constant offset is removed.
    void load(std::span<const float> sound, int lead, int frames);
    /// load() in two steps, between which the sound is appended to the result: a decoder then needs no buffer of its
    /// own, whose fresh pages would cost more than the transform. `lead` is at most marginSamples.
    Samples &startLoading(int lead, int mostFrames);
    void finishLoading(int frames);
    /// Fills the lower levels. Apart from load(), so that a shared source is not kept waiting.
    void decimate();

    int frames() const { return m_frames; }
    /// The part of level 0, margins included, that the sound covers. After changing it, decimate again.
    std::span<float> loaded() { return std::span(m_levels[0]).subspan(m_soundStart, m_soundLength); }
    std::span<const float> loaded() const { return std::span(m_levels[0]).subspan(m_soundStart, m_soundLength); }
    static constexpr double rate(int level) { return static_cast<double>(workingRate) / (1 << level); }
    /// The centre of a frame, which may lie in the margins. 2048 samples may be read on either side at any level.
    const float *at(int level, int frame) const
    {
        return m_levels[level].data() + padding
               + static_cast<std::ptrdiff_t>(frame + marginFrames) * (frameHop >> level);
    }

private:
    static constexpr int padding = 2048;
    std::array<Samples, levels> m_levels;
    int m_frames = 0;
    int m_soundStart = 0;
    int m_soundLength = 0;
};

} // namespace pitchsail
