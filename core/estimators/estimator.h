#pragma once

#include "core/analysis/pyramid.h"

#include <string_view>

namespace pitchsail {

enum class Method { None, Naive, Simple, Hps, Best };

inline constexpr std::array<std::string_view, 5> methodNames{"none", "naive", "simple", "hps", "best"};

/// A pitch that an estimator weighed in one frame. Plain floats, as a long recording holds a million of them.
struct Detection {
    int frame = 0;
    float midi = 0;       ///< fractional, with A4 = 440 Hz
    float confidence = 1; ///< from 0 to 1
    float level = 0;      ///< of its partials together, in decibels below full scale

    bool accepted() const { return confidence >= 0.5F; }
    Hertz frequency() const { return hertzOfMidi(midi); }
};

/// Below this, in decibels, a frame is digital silence or rounding noise.
inline constexpr float silenceLevel = -130;

/// Finds pitches in a stretch of sound. Each thread needs its own.
class Estimator {
public:
    virtual ~Estimator() = default;
    /// Everything that it weighed in frames 0 to sound.frames() − 1, accepted or not, in order of frame.
    virtual std::vector<Detection> estimate(const Pyramid &sound) = 0;
};

/// Null for Method::None.
std::unique_ptr<Estimator> makeEstimator(Method method, Hertz tuning);

} // namespace pitchsail
