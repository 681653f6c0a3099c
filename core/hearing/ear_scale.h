#pragma once

#include "core/units/units.h"

#include <vector>

namespace pitchsail {

// Glasberg and Moore (1990), with the constants of ANSI S3.4.

/// The equivalent rectangular bandwidth of the auditory filter at a frequency.
inline Hertz erbAt(Hertz frequency)
{
    return Hertz(24.673 * (0.004368 * frequency.value() + 1));
}

/// A place along the cochlea: how many such bandwidths lie below a frequency.
using ErbNumber = Quantity<struct ErbNumberUnit>;

inline ErbNumber erbNumberOf(Hertz frequency)
{
    return ErbNumber(21.366 * std::log10(0.004368 * frequency.value() + 1));
}

inline Hertz frequencyAt(ErbNumber place)
{
    return Hertz((std::pow(10, place.value() / 21.366) - 1) / 0.004368);
}

/// Frequencies at even steps along the cochlea, both ends included.
inline std::vector<Hertz> evenPlaces(Hertz lowest, Hertz highest, int count)
{
    std::vector<Hertz> centres(count);
    for (int index = 0; index < count; ++index)
        centres[index] =
            frequencyAt(erbNumberOf(lowest) + (erbNumberOf(highest) - erbNumberOf(lowest)) * index / (count - 1));
    return centres;
}

} // namespace pitchsail
