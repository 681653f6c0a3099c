#pragma once

#include "core/tuning/scale.h"

#include <string_view>

namespace pitchsail {

// Scala's files, as UTF-8 text with any line ending. The readers throw InputError with the line and the cause.

inline constexpr int largestScalaFile = 1 << 20;

/// Cents if it has a decimal mark, and otherwise a ratio. What follows the value is ignored.
ScaleDegree parseDegree(std::string_view text);
/// Reads back as the same degree.
std::string degreeText(const ScaleDegree &degree);

Scale parseScl(std::string_view text);
std::string sclText(const Scale &scale);

KeyMap parseKbm(std::string_view text);
std::string kbmText(const KeyMap &map);

} // namespace pitchsail
