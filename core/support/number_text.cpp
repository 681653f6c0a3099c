#include "core/support/number_text.h"

#include "core/support/message.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <span>

#ifdef PITCHSAIL_FAST_FLOAT
#include <fast_float/fast_float.h>
#endif

namespace pitchsail {
namespace {

bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

/// True for 1 to 3 digits followed by groups of three: "1,200" or "12 345 678".
bool isGrouped(std::string_view digits, char separator)
{
    const std::size_t first = digits.find(separator);
    if (first == 0 || first > 3 || digits[0] == '0' || (digits.size() - first) % 4 != 0)
        return false;
    for (std::size_t i = 0; i < digits.size(); ++i) {
        const bool wantsSeparator = i >= first && (i - first) % 4 == 0;
        if (wantsSeparator ? digits[i] != separator : !isDigit(digits[i]))
            return false;
    }
    return true;
}

char decimalMarkOf(const std::string &digits, DecimalMark mark)
{
    const std::size_t point = digits.rfind('.');
    const std::size_t comma = digits.rfind(',');
    if (point != std::string::npos && comma != std::string::npos)
        return point > comma ? '.' : ',';
    if (comma == std::string::npos) {
        const bool thousands = isGrouped(digits, '.') && (mark == DecimalMark::Comma || digits.find('.') != point);
        return thousands ? ',' : '.';
    }
    if (!isGrouped(digits, ',') || mark == DecimalMark::Comma)
        return ',';
    if (mark == DecimalMark::Point || digits.find(',') != comma)
        return '.';
    std::string whole = digits;
    std::string decimal = digits;
    decimal[comma] = '.';
    throw InputError("“%1” could mean %2 or %3; write one of those", {digits, whole.erase(comma, 1), decimal});
}

template <class... Format>
std::string written(double value, Format... format)
{
    std::array<char, 400> buffer{};
    const auto result = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, format...);
    std::string text(buffer.data(), result.ptr);
    if (text.starts_with('-') && text.find_first_not_of("-0.") == std::string::npos)
        text.erase(0, 1);
    return text;
}

} // namespace

std::string plainText(std::string_view text)
{
    static constexpr std::array<std::pair<std::string_view, char>, 8> forms{{{"\u00A0", ' '},
                                                                             {"\u202F", ' '},
                                                                             {"\u2009", ' '},
                                                                             {"\u3000", ' '},
                                                                             {"\uFEFF", ' '},
                                                                             {"\u2212", '-'},
                                                                             {"\u2013", '-'},
                                                                             {"\u2019", '\''}}};
    std::string plain;
    while (!text.empty()) {
        const std::span known(forms); // an array's iterator is a pointer in some libraries only
        const auto form = std::ranges::find_if(known, [&](const auto &f) { return text.starts_with(f.first); });
        plain += form == known.end() ? text[0] : form->second;
        text.remove_prefix(form == known.end() ? 1 : form->first.size());
    }
    plain.erase(plain.find_last_not_of(" \t\r\n") + 1);
    return plain.erase(0, plain.find_first_not_of(" \t\r\n"));
}

std::string lowerCase(std::string_view text)
{
    std::string lower(text);
    for (char &c : lower)
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return lower;
}

std::optional<double> parseNumber(std::string_view text, DecimalMark mark)
{
    std::string digits = plainText(text);
    const bool negative = digits.starts_with('-');
    if (negative || digits.starts_with('+'))
        digits.erase(0, 1);
    if (digits.empty() || !(isDigit(digits[0]) || digits[0] == '.' || digits[0] == ','))
        return std::nullopt;

    const std::size_t decimal = digits.find(decimalMarkOf(digits, mark));
    std::string whole = digits.substr(0, decimal);
    for (const char separator : {',', '.', ' ', '\''}) {
        if (isGrouped(whole, separator))
            std::erase(whole, separator);
    }
    if (whole.find('.') != std::string::npos)
        return std::nullopt;
    if (decimal != std::string::npos)
        whole += '.' + digits.substr(decimal + 1);

    double value = 0;
    const char *end = whole.data() + whole.size();
#ifdef PITCHSAIL_FAST_FLOAT
    const auto result = fast_float::from_chars(whole.data(), end, value);
#else
    const auto result = std::from_chars(whole.data(), end, value);
#endif
    if (result.ec != std::errc() || result.ptr != end || !std::isfinite(value))
        return std::nullopt;
    return negative ? -value : value;
}

std::string exactText(double value)
{
    return written(value);
}

std::string fixedText(double value, int decimals)
{
    return written(value, std::chars_format::fixed, decimals);
}

std::string shortText(double value, int significantDigits)
{
    const double size = std::abs(value);
    if (size >= std::pow(10.0, significantDigits) - 0.5 && size < 1e10)
        return fixedText(value, 0);
    return written(value, std::chars_format::general, significantDigits);
}

} // namespace pitchsail
