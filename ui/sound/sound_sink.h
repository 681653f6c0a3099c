#pragma once

#include <functional>
#include <span>

namespace pitchsail {

/// Takes one channel at the working rate as it arrives, on the sound thread.
using SoundSink = std::function<void(std::span<const float>)>;

} // namespace pitchsail
