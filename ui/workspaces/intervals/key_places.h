#pragma once

#include <QKeyEvent>
#include <QLocale>
#include <optional>

namespace pitchsail {

/// The letter that a QWERTY keyboard has where this key is, from Qt::Key_A to Qt::Key_Z. Empty for any other place.
std::optional<int> qwertyLetterOf(const QKeyEvent &event);
/// The letters at the places of A to Z, on the keyboard that is usual in a language.
QString usualKeyLetters(const QLocale &locale);
/// Those letters, put right by what the key at one place has typed.
QString correctedKeyLetters(QString letters, int qwertyLetter, QChar typed);

} // namespace pitchsail
