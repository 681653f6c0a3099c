#pragma once

#include "ui/controls/value_slider.h"

namespace pitchsail {

/// The threshold of the naive and simple methods, in the part of the state that holds one.
template <class Part>
SliderSpec shapeThresholdSlider(Part State::*part)
{
    return {.name = i18n("Heard from"),
            .about = i18n("A cell counts towards a shape from this multiple of μ, the mean amplitude of its moment. "
                          "Lower it and false fundamentals appear; raise it and real notes go too."),
            .get = [part](const State &state) { return (state.*part).shapeThreshold; },
            .set = [part](State &state, double multiple) { (state.*part).shapeThreshold = multiple; },
            .range = fixedRange(leastShapeThreshold, mostShapeThreshold),
            .logarithmic = true,
            .unit = " μ"};
}

} // namespace pitchsail
