#pragma once

#include "core/support/message.h"
#include "core/support/number_text.h"

#include <QStringList>

namespace pitchsail {

inline QString qStringOf(std::string_view text)
{
    return QString::fromUtf8(text.data(), std::ssize(text));
}

inline std::string argumentText(const QString &text)
{
    return text.toStdString();
}
inline std::string argumentText(const std::string &text)
{
    return text;
}
inline std::string argumentText(double number)
{
    return shortText(number);
}
inline std::string argumentText(std::integral auto number)
{
    return std::to_string(number);
}

QString translated(const Message &message);
inline QString translated(const InputError &error)
{
    return translated(error.message());
}
/// Of words that were marked with forTranslation().
QString translated(std::string_view words);

/// Translates a sentence and fills in %1 to %9. `./run translations` collects these, and core's messages.
template <class... Arguments>
QString i18n(const char *pattern, const Arguments &...arguments)
{
    return translated(Message(pattern, {argumentText(arguments)...}));
}

/// Throws an InputError, taking Qt's strings and numbers as arguments.
template <class... Arguments>
[[noreturn]] void refuse(const char *pattern, const Arguments &...arguments)
{
    throw InputError(pattern, {argumentText(arguments)...});
}

/// Runs the work, and puts a place, such as a file's name, before the message of any InputError.
template <class Work>
auto blaming(const QString &place, const Work &work)
{
    try {
        return work();
    } catch (const InputError &error) {
        refuse("%1: %2", place, translated(error));
    }
}

/// With ⌘, ⌥ and ⇧ for the keys that Qt knows as Ctrl, Alt and Shift.
QString withMacKeys(QString text);

QString quoted(const QString &usersText);
/// As in a sentence: "a, b and c".
QString inWords(QStringList items);
/// So that a number stays on one line with its unit.
QString withUnitsJoined(QString text);

/// Loads the translation for the user's language from the installed translations folder, if there is one.
void installTranslations();

} // namespace pitchsail
