#include "ui/workspaces/intervals/key_places.h"

#include <array>

namespace pitchsail {
namespace {

constexpr QStringView qwerty = u"ABCDEFGHIJKLMNOPQRSTUVWXYZ";
constexpr QStringView qwertz = u"ABCDEFGHIJKLMNOPQRSTUVWXZY";
constexpr QStringView azerty = u"QBCDEFGHIJKL,NOPARSTUVZXYW";

} // namespace

std::optional<int> qwertyLetterOf(const QKeyEvent &event)
{
#ifdef Q_OS_DARWIN
    // Its virtual keys are places. A dot stands for one that has no letter.
    constexpr std::string_view places = "ASDFHGZXCV.BQWERYT.............OU.IP.LJ.K....NM";
    const auto place = static_cast<std::size_t>(event.nativeVirtualKey());
    const bool isReal = event.spontaneous();
#else
    // By the PC's scan codes, to which X11 and Wayland add 8.
    constexpr std::string_view places = "................QWERTYUIOP....ASDFGHJKL.....ZXCVBNM";
#ifdef Q_OS_WIN
    const std::size_t place = event.nativeScanCode();
#else
    const std::size_t place = event.nativeScanCode() - 8;
#endif
    const bool isReal = event.nativeScanCode() != 0;
#endif
    if (!isReal) // from a screen keyboard
        return event.key() >= Qt::Key_A && event.key() <= Qt::Key_Z ? std::optional(event.key()) : std::nullopt;
    return place < places.size() && places[place] != '.' ? std::optional<int>(places[place]) : std::nullopt;
}

QString usualKeyLetters(const QLocale &locale)
{
    constexpr std::array central{QLocale::German,    QLocale::Czech,     QLocale::Slovak,
                                 QLocale::Hungarian, QLocale::Slovenian, QLocale::Croatian};
    if (locale.territory() == QLocale::Switzerland || std::ranges::count(central, locale.language()) > 0)
        return qwertz.toString();
    return (locale.territory() == QLocale::France || locale.territory() == QLocale::Belgium ? azerty : qwerty)
        .toString();
}

QString correctedKeyLetters(QString letters, int qwertyLetter, QChar typed)
{
    const int place = qwertyLetter - Qt::Key_A;
    if (letters.isEmpty())
        letters = qwerty.toString();
    if (letters[place] == typed)
        return letters;
    for (const QStringView known : {qwerty, qwertz, azerty}) {
        if (known[place] == typed)
            return known.toString();
    }
    letters[place] = typed;
    return letters;
}

} // namespace pitchsail
