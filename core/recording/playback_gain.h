#pragma once

#include "core/recording/recording.h"

namespace pitchsail {

/// Brings a recording's peak near full scale. A quiet one is lifted by up to 30 dB, so that a class can hear it.
inline float playbackGain(const Recording &recording)
{
    float peak = 0.03F;
    for (const auto &block : recording.blocks)
        peak = std::max(peak, block->soundStep * 32767);
    return 0.95F / peak;
}

} // namespace pitchsail
