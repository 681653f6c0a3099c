#pragma once

#include "core/support/message.h"
#include "core/support/number_text.h"
#include "core/units/interval_names.h"
#include "core/units/notation.h"

#include <QString>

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
QString translated(const IntervalName &name);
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

/// A typed number. Throws InputError, naming what it is for.
double numberFrom(const QString &name, const QString &text);
/// One from 0 up. A mark between groups of three digits can only be for thousands here.
int wholeNumberFrom(const QString &name, const QString &text);

/// For people: with a real minus sign.
QString fixed(double value, int decimals);
QString shortNumber(double value, int significantDigits = 4);
QString percent(double share, int decimals = 1);
QString quoted(const QString &usersText);
/// As in a sentence: "a, b and c".
QString inWords(QStringList items);
/// So that a number stays on one line with its unit.
QString withUnitsJoined(QString text);
QString timeText(Seconds time);

inline QString nameOf(Note note, const Notation &notation)
{
    return qStringOf(noteName(note, notation));
}
QString namesOf(const std::vector<Note> &notes, const Notation &notation);
/// In the unit that the user prefers.
inline QString nameOf(Hertz pitch, const Notation &notation)
{
    return qStringOf(pitchText(pitch, notation.unit, notation));
}
/// In that unit and as a note with cents; or, if that unit is notes, in hertz too.
QString fullNameOf(Hertz pitch, const Notation &notation);

/// A pitch that is heard, which is known to about a hertz: "200 Hz".
QString roughNameOf(Hertz pitch, const Notation &notation);

/// Loads the translation for the user's language from the installed translations folder, if there is one.
void installTranslations();

} // namespace pitchsail
