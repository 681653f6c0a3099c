#include "ui/text/installed_folders.h"

#include <QCoreApplication>

namespace pitchsail {

QStringList installedFolders(const QString &name)
{
    const QString program = QCoreApplication::applicationDirPath();
    const QString underShare = name == "manual" ? "doc/pitchsail" : "pitchsail/" + name;
    return {program + '/' + name, program + "/../share/" + underShare, program + "/../Resources/" + name};
}

} // namespace pitchsail
