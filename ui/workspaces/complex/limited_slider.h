#pragma once

#include "ui/controls/value_slider.h"
#include "ui/text/i18n.h"

namespace pitchsail {

/// A slider for a plain number of the state, which refuses what lies outside the limits.
template <class Field>
SliderSpec limited(SliderSpec spec, SliderRange limits, Field field)
{
    using Value = std::remove_cvref_t<decltype(field(std::declval<State &>()))>;
    spec.get = [field](const State &state) -> double {
        if constexpr (std::is_arithmetic_v<Value>)
            return field(state);
        else
            return field(state).value();
    };
    spec.set = [field, limits, name = spec.name](State &state, double value) {
        if (!(value >= limits.from && value <= limits.to))
            refuse("%1 must be from %2 to %3, not %4", name, limits.from, limits.to, value);
        field(state) = static_cast<Value>(value);
    };
    spec.whole = std::is_integral_v<Value>;
    if (!spec.range)
        spec.range = fixedRange(limits.from, limits.to);
    return spec;
}

} // namespace pitchsail
