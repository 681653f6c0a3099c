#include "ui/document/tone_names.h"

#include <utility>

namespace pitchsail {
namespace {

thread_local const ToneNames *newestToneNames = nullptr;

} // namespace

ToneNames::ToneNames(QStringList names) : m_names(std::move(names)), m_outer(std::exchange(newestToneNames, this)) {}

ToneNames::~ToneNames()
{
    newestToneNames = m_outer;
}

QString ToneNames::given(int index)
{
    return newestToneNames != nullptr ? newestToneNames->m_names.value(index) : QString();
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

} // namespace pitchsail
