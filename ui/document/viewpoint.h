#pragma once

#include "core/units/units.h"

#include <algorithm>

namespace pitchsail {

/// Where a 3D scene is seen from: turned about the vertical, and looked down upon.
struct Viewpoint {
    Phase turn{25};
    Phase tilt{15};
    double zoom = 1;

    static constexpr double leastZoom = 0.4;
    static constexpr double mostZoom = 8;
    friend bool operator==(const Viewpoint &, const Viewpoint &) = default;
};

/// The part of a plot's x axis that is on show, in shares of the whole.
struct Zoom {
    double from = 0;
    double to = 1;

    static constexpr double narrowest = 0.002;

    /// Scales its width, holding still the point at this share of what is on show.
    Zoom scaled(double factor, double about) const
    {
        const double width = std::clamp((to - from) * factor, narrowest, 1.0);
        return placed(from + about * (to - from - width), width);
    }
    Zoom slid(double widths) const { return placed(from + widths * (to - from), to - from); }
    friend bool operator==(const Zoom &, const Zoom &) = default;

private:
    static Zoom placed(double start, double width)
    {
        start = std::clamp(start, 0.0, 1 - width);
        return {.from = start, .to = std::min(start + width, 1.0)};
    }
};

} // namespace pitchsail
