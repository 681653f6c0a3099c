#pragma once

#include "core/units/units.h"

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

} // namespace pitchsail
