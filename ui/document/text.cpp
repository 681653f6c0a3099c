#include "ui/document/text.h"

#include <QCoreApplication>
#include <QLocale>
#include <QRegularExpression>
#include <QStringList>
#include <QTranslator>

namespace pitchsail {

QString translated(const Message &message)
{
    return qStringOf(
        substitute(QCoreApplication::translate("", message.pattern.c_str()).toStdString(), message.arguments));
}

QString translated(std::string_view words)
{
    return translated(Message(std::string(words)));
}

QString translated(const IntervalName &name)
{
    const QString simple = translated(Message(std::string(name.simple)));
    QString text = name.octaves == 1 ? i18n("octave") : i18n("%1 octaves", name.octaves);
    if (name.octaves == 0)
        text = simple;
    else if (name.simple != equalName(0))
        text += " + " + simple;
    return name.falling ? i18n("%1 down", text) : text;
}

double numberFrom(const QString &name, const QString &text)
{
    const std::optional<double> value = parseNumber(text.toStdString());
    if (!value)
        refuse("%1 needs a number, not %2", name, quoted(text));
    return *value;
}

int wholeNumberFrom(const QString &name, const QString &text)
{
    const double value =
        parseNumber(text.toStdString(), text.contains(',') ? DecimalMark::Point : DecimalMark::Comma).value_or(-1);
    if (value != std::floor(value) || value < 0 || value > std::numeric_limits<int>::max())
        refuse("%1 needs a whole number from 0 to 2147483647, not %2", name, quoted(text));
    return static_cast<int>(value);
}

QString fixed(double value, int decimals)
{
    return qStringOf(fixedText(value, decimals)).replace('-', u'−');
}

QString shortNumber(double value, int significantDigits)
{
    return qStringOf(shortText(value, significantDigits)).replace('-', u'−');
}

QString percent(double share, int decimals)
{
    return fixed(100 * share, decimals) + '%';
}

QString quoted(const QString &usersText)
{
    return "“" + qStringOf(excerpt(usersText.toStdString())) + "”";
}

QString withUnitsJoined(QString text)
{
    static const QRegularExpression beforeUnit(R"((?<=\d) (?=(s|ms|Hz|dB|¢)([ .,;:?)]|$)))");
    return text.replace(beforeUnit, QString(QChar::Nbsp));
}

QString timeText(Seconds time)
{
    const int hundredths = nearestInt(time.value() * 100);
    if (hundredths < 6000)
        return fixed(time.value(), 2) + " s";
    return QString::number(hundredths / 6000) + ':' + fixed(hundredths % 6000 / 100.0, 2).rightJustified(5, '0');
}

QString inWords(QStringList items)
{
    const QString last = items.isEmpty() ? QString() : items.takeLast();
    return items.isEmpty() ? last : i18n("%1 and %2", items.join(", "), last);
}

QString namesOf(const std::vector<Note> &notes, const Notation &notation)
{
    QStringList names;
    for (const Note note : notes)
        names << nameOf(note, notation);
    return names.join(' ');
}

QString fullNameOf(Hertz pitch, const Notation &notation)
{
    const PitchUnit second = notation.unit == PitchUnit::InNotes ? PitchUnit::InHertz : PitchUnit::InNotes;
    return nameOf(pitch, notation) + " · " + qStringOf(pitchText(pitch, second, notation));
}

QString roughNameOf(Hertz pitch, const Notation &notation)
{
    return notation.unit == PitchUnit::InHertz ? fixed(pitch.value(), pitch < Hertz(99.95) ? 1 : 0) + " Hz"
                                               : nameOf(pitch, notation);
}

void installTranslations()
{
    auto *translator = new QTranslator(QCoreApplication::instance());
    const QString programFolder = QCoreApplication::applicationDirPath();
    for (const char *folder : {"/translations", "/../share/pitchsail/translations"}) {
        if (translator->load(QLocale(), "pitchsail", "_", programFolder + folder)) {
            QCoreApplication::installTranslator(translator);
            return;
        }
    }
}

} // namespace pitchsail
