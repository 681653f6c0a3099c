#include "ui/text/i18n.h"
#include "ui/text/installed_folders.h"

#include <QCoreApplication>
#include <QLocale>
#include <QOperatingSystemVersion>
#include <QRegularExpression>
#include <QTranslator>

namespace pitchsail {

QString translated(const Message &message)
{
    const QString pattern = QCoreApplication::translate("", message.pattern.c_str());
    constexpr bool isMac = QOperatingSystemVersion::currentType() == QOperatingSystemVersion::MacOS;
    return qStringOf(substitute((isMac ? withMacKeys(pattern) : pattern).toStdString(), message.arguments));
}

QString withMacKeys(QString text)
{
    static const QRegularExpression control(R"(\bCtrl\b\+?)");
    static const QRegularExpression option(R"(\bAlt\b\+?)");
    return text.replace("Ctrl+Shift+", "⇧⌘").replace("Shift+", "⇧").replace(control, "⌘").replace(option, "⌥");
}

QString translated(std::string_view words)
{
    return translated(Message(std::string(words)));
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

QString inWords(QStringList items)
{
    const QString last = items.isEmpty() ? QString() : items.takeLast();
    return items.isEmpty() ? last : i18n("%1 and %2", items.join(", "), last);
}

void installTranslations()
{
    auto *translator = new QTranslator(QCoreApplication::instance());
    for (const QString &folder : installedFolders("translations")) {
        if (translator->load(QLocale(), "pitchsail", "_", folder)) {
            QCoreApplication::installTranslator(translator);
            return;
        }
    }
}

} // namespace pitchsail
