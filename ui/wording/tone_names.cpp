#include "ui/wording/tone_names.h"

#include "core/complex/vector_addition.h"
#include "ui/text/i18n.h"

namespace pitchsail {

QString toneLabel(int index, const QStringList &names)
{
    if (!names.value(index).isEmpty())
        return names[index];
    return index == Addition::runningSum ? i18n("sum") : i18n("T%1", index + 1);
}

QStringList toneNamesFrom(const QString &text)
{
    QStringList names{QString()};
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (text[i] == '\\' && i + 1 < text.size() && (text[i + 1] == ',' || text[i + 1] == '\\'))
            names.last() += text[++i];
        else if (text[i] == ',')
            names << QString();
        else
            names.last() += text[i];
    }
    for (QString &name : names)
        name = name.simplified();
    while (!names.isEmpty() && names.last().isEmpty())
        names.removeLast();
    return names;
}

QString toneNamesText(QStringList names)
{
    return names.replaceInStrings("\\", "\\\\").replaceInStrings(",", "\\,").join(',');
}

QStringList harmonicNames(const ComplexState &complex)
{
    QStringList names;
    for (int tone = 0; tone < countOf(complex.tones); ++tone) {
        if (const std::optional<int> number = complex.harmonicOf(tone))
            names << i18n("H%1", *number);
    }
    return names;
}

} // namespace pitchsail
