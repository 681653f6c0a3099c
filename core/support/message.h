#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace pitchsail {

/// Replaces %1 to %9 in one pass, so that an argument containing "%2" stays as it is.
std::string substitute(std::string_view pattern, const std::vector<std::string> &arguments);

/// Marks English text for `./run translations` to collect. Whoever shows it translates it.
constexpr std::string_view forTranslation(std::string_view text)
{
    return text;
}

/// A sentence for the user. The pattern stays apart from its arguments so that it can be translated.
struct Message {
    std::string pattern;
    std::vector<std::string> arguments;

    Message(std::string text, std::vector<std::string> values = {})
        : pattern(std::move(text)), arguments(std::move(values))
    {
    }
    std::string english() const { return substitute(pattern, arguments); }
};

/// Input that cannot be used. The message names the value or file, and the cause.
class InputError : public std::runtime_error {
public:
    explicit InputError(const std::string &pattern, const std::vector<std::string> &arguments = {})
        : std::runtime_error(substitute(pattern, arguments)), m_message(pattern, arguments)
    {
    }
    const Message &message() const { return m_message; }

private:
    Message m_message;
};

/// The start of a user's text, short enough to quote in a message.
std::string excerpt(std::string_view text);

} // namespace pitchsail
