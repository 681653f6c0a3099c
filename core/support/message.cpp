#include "core/support/message.h"

namespace pitchsail {

std::string substitute(std::string_view pattern, const std::vector<std::string> &arguments)
{
    std::string result;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const int number = pattern[i] == '%' && i + 1 < pattern.size() ? pattern[i + 1] - '0' : 0;
        if (number >= 1 && number <= 9 && number <= std::ssize(arguments)) {
            result += arguments[number - 1];
            ++i;
        } else {
            result += pattern[i];
        }
    }
    return result;
}

std::string excerpt(std::string_view text)
{
    std::size_t length = 60;
    if (text.size() <= length)
        return std::string(text);
    while (length > 0 && (static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80U)
        --length; // never cut inside a UTF-8 sequence
    return std::string(text.substr(0, length)) + "…";
}

} // namespace pitchsail
