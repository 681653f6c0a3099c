#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace pitchsail {

/// What is known about the decimal mark of the text that a number comes from.
enum class DecimalMark { Unknown, Point, Comma };

/// Trims, and turns typographic spaces and minus signs into their ASCII forms.
std::string plainText(std::string_view text);
std::string lowerCase(std::string_view text);

/// Reads "261.63", "261,63", "1 200,5", "1,200.5" or "2e3". Empty for anything else, and for infinities.
/// Throws InputError for a number such as "1,200" whose mark could be decimal or for thousands.
std::optional<double> parseNumber(std::string_view text, DecimalMark mark = DecimalMark::Unknown);

/// These write a decimal point in every locale.
std::string exactText(double value);
std::string fixedText(double value, int decimals);
std::string shortText(double value, int significantDigits = 6);

} // namespace pitchsail
