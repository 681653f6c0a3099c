#pragma once

namespace pitchsail {

/// How a level becomes a colour. Each runs from light to dark in steps that look equal.
enum class ColourMap { Viridis, Heat, Blue, Grey };

} // namespace pitchsail
